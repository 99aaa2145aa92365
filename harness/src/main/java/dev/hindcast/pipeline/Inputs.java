package dev.hindcast.pipeline;

import dev.hindcast.backtest.Build;
import dev.hindcast.backtest.CovariateData;
import dev.hindcast.backtest.PeriodSchedule;
import dev.hindcast.backtest.Settlement;
import dev.hindcast.backtest.Study;
import dev.hindcast.hub.replay.Season;
import dev.hindcast.hub.replay.Submissions;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.catalogue.DataCache;
import dev.hindcast.numerics.Kernels;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.CovariateSource;
import dev.hindcast.scenario.DataFacts;
import dev.hindcast.scenario.Presets;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.scenario.ScenarioReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;

/**
 * What a command is to work on.
 *
 * @param file a scenario, or a data file for the default scenario
 * @param overrides settings that replace the scenario's, by paths such as {@code data.counts}
 */
public record Inputs(Path file, Map<String, String> overrides, Optional<Path> dataFolder, Plugins plugins) {
    /** The same with one more setting replaced. */
    public Inputs with(String path, String value) {
        Map<String, String> all = new LinkedHashMap<>(overrides);
        all.put(path, value);
        return new Inputs(file, all, dataFolder, plugins);
    }

    /** Starts loading what every study needs, and what takes a while from cold. A fault shows again where it is used. */
    public static void warmUp() {
        Future<?> unused = InOrder.aside(() -> List.of(Presets.names(), Build.fingerprint(), Kernels.best()));
    }

    /** Reads the scenario and its data, and joins them. */
    public LoadedStudy load(Listener listener) {

        DataLoader files = new DataLoader(new DataCache(dataFolder, listener::status));
        ScenarioReader reader = settings();
        Optional<Season> season = reader.hub().map(hub -> new HubLoader(reader, hub, files).load(dataFolder));
        DataSet data = season.map(Season::data).orElseGet(() -> files.load(reader.data(), reader.target()));

        DataFacts facts =
                season.map(Season::facts).orElse(DataFacts.of(data.sampling().quantity()));
        List<CovariateData> covariates = covariates(reader, facts, new CovariateLoader(files, data, season));
        Scenario scenario = reader.resolve(
                facts, covariates.stream().map(CovariateData::source).toList(), plugins.types());
        Study study = Study.of(
                scenario,
                data,
                files.training(scenario, data.sampling().timeline()),
                covariates,
                season.isPresent() ? season.get() : new PeriodSchedule(),
                new Submissions(scenario, data, season),
                season.<Settlement>map(Season::scored).orElse(Settlement.BY_THE_SERIES));
        return new LoadedStudy(study, season);
    }

    /** Reads the scenario's covariates. Those that a hub offers unasked are read only if some model would take them. */
    private List<CovariateData> covariates(ScenarioReader reader, DataFacts facts, CovariateLoader loader) {
        if (reader.covariates().isPresent()) {
            return reader.covariates().get().stream().map(loader::load).toList();
        }
        List<CovariateSource> offered = loader.offered(reader);
        boolean wanted = !offered.isEmpty()
                && reader.resolve(facts, offered, plugins.types()).withMembers(ConfiguredModel.Fitted.class).stream()
                        .anyMatch(model -> !model.covariates().isEmpty());
        return wanted
                ? offered.stream()
                        .flatMap(source -> loader.loadIfUsable(source).stream())
                        .toList()
                : List.of();
    }

    /** Reads the scenario as far as it can be without its data. */
    ScenarioReader settings() {
        return ScenarioReader.open(file, overrides);
    }

    /** A warning for each plugin that would have run by default, had it suited the target. */
    List<String> ownModelsLeftOut(Scenario scenario) {
        return scenario.leftOut().entrySet().stream()
                .filter(model -> !Presets.names().contains(model.getKey()))
                .map(model -> model.getKey() + " is left out: " + model.getValue())
                .toList();
    }
}
