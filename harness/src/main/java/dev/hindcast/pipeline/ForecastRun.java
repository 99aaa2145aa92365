package dev.hindcast.pipeline;

import static java.util.Objects.requireNonNull;

import dev.hindcast.backtest.Backtest;
import dev.hindcast.backtest.LocalEngine;
import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.backtest.ModelSet;
import dev.hindcast.backtest.Study;
import dev.hindcast.input.BadInputException;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.report.ForecastFiles;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.folder.OutputFolder;
import dev.hindcast.report.summary.LocationForecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.Presets;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.score.Scores;
import dev.hindcast.series.History;
import dev.hindcast.series.Series;
import dev.hindcast.store.Store;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The forecast command. Its forecasts are a backtest's at the last origin, so they are the ones that were scored, and
 * nothing after the origin can reach them or the record beside them.
 */
public record ForecastRun(Inputs inputs, Question question, Optional<Path> out, int threads, Listener listener) {
    private static final int WARNING_EXAMPLES = 3;

    /** With no location it is about all, and with no origin about each one's last day. */
    public record Question(
            Optional<String> location, Optional<LocalDate> origin, Optional<Double> population, double below) {}

    public record Finished(List<LocationForecast> locationForecasts, Path folder) {}

    public Finished execute() {
        Study study = inputs.study(listener);
        listener.status(study.data().summary());
        Scenario scenario = study.scenario();
        ForecastOrigins plans = new ForecastOrigins(study, question);
        List<LocationPlan> shown = plans.shown();
        List<String> warnings = new ArrayList<>(study.with(scenario, shown)
                .warnings(WARNING_EXAMPLES, question.origin().orElse(Series.END_OF_TIME)));
        question.origin().flatMap(origin -> study.hindsightInChoice()).ifPresent(warnings::add);
        warnings.addAll(inputs.ownModelsLeftOut(scenario));
        warnings.forEach(listener::warning);
        Path folder = out.orElse(Path.of("results", scenario.folderName() + "-forecast"));
        return OutputException.guard(folder, () -> {
            // An ensemble learns from every location and origin; a fitted model needs only the days of its record.
            Map<String, Map<String, List<Attempt>>> attempts = new HashMap<>();
            backtest(study, ConfiguredModel.Combined.class, plans.all(), plans, attempts);
            backtest(study, ConfiguredModel.Fitted.class, plans.recent(), plans, attempts);
            Outlooks outlooks = new Outlooks(scenario, question);
            if (scenario.longRange()) {
                int latest =
                        shown.stream().mapToInt(LocationPlan::lastOrigin).max().orElseThrow();
                outlooks.learnFromEarlierWaves(plans.all(), study.timeline(), latest, threads, listener);
            }
            List<LocationForecast> locationForecasts = new ArrayList<>();
            InOrder.map(
                    threads,
                    shown.size(),
                    i -> locationForecast(scenario, shown.get(i), attempts, outlooks),
                    locationForecasts::add);
            refuseIfNoForecast(locationForecasts);
            try (OutputFolder output = OutputFolder.open(folder, OutputFile.OF_FORECAST)) {
                List<String> models =
                        scenario.models().stream().map(ConfiguredModel::id).toList();
                ForecastFiles.write(scenario.name(), models, locationForecasts, warnings, output.staging());
                output.publish();
            }
            return new Finished(locationForecasts, folder);
        });
    }

    /** Adds the recent attempts of the models of one kind, by location and model. */
    private void backtest(
            Study whole,
            Class<?> kind,
            List<LocationPlan> on,
            ForecastOrigins plans,
            Map<String, Map<String, List<Attempt>>> into)
            throws IOException {
        List<ConfiguredModel> models =
                whole.scenario().models().stream().filter(kind::isInstance).toList();
        if (models.isEmpty()) {
            return;
        }
        Study study = whole.with(whole.scenario().withOnly(models), on);
        Path scratch = Files.createTempDirectory("hindcast");
        Store store = new Store(scratch);
        try (ModelSet modelSet = new ModelSet(study, "")) {
            modelSet.notices().forEach(listener::warning);
            Backtest backtest = new Backtest(study, modelSet, store, false);
            Results results = backtest.run(new LocalEngine(threads), threads, List.of(), listener);
            backtest.memberWarnings(threads).forEach(listener::warning);
            for (int location = 0; location < results.locations().size(); location++) {
                String name = results.locations().get(location).location();
                for (String model : plans.isShown(name) ? results.models() : List.<String>of()) {
                    List<Attempt> all = results.attempts(model, location);
                    int since = all.get(all.size() - 1).origin()
                            - LocationForecast.recordLength(study.timeline().period());
                    into.computeIfAbsent(name, key -> new HashMap<>())
                            .put(
                                    model,
                                    all.stream()
                                            .filter(attempt -> attempt.origin() >= since)
                                            .toList());
                }
            }
        } finally {
            store.discard();
            Files.delete(scratch);
        }
    }

    private static LocationForecast locationForecast(
            Scenario scenario, LocationPlan plan, Map<String, Map<String, List<Attempt>>> attempts, Outlooks outlooks) {
        History history = plan.series().at(plan.lastOrigin()).orElseThrow();
        Map<String, List<Attempt>> byModel = requireNonNull(attempts.get(history.location()));
        List<LocationForecast.Row> rows = new ArrayList<>();
        Map<String, Attempt> todays = new HashMap<>();
        for (ConfiguredModel model : scenario.models()) {
            List<Attempt> recent = requireNonNull(byModel.get(model.id()));
            Attempt today = recent.get(recent.size() - 1);
            rows.add(
                    model.id().equals(Presets.recommended(scenario.quantity())) ? 0 : rows.size(),
                    new LocationForecast.Row(
                            model.id(),
                            today,
                            Scores.knownIn(history, plan.series().timeline(), recent, scenario.horizons())));
            todays.put(model.id(), today);
        }
        return new LocationForecast(
                history,
                plan.series().timeline(),
                rows,
                outlooks.of(plan, history, id -> requireNonNull(todays.get(id))));
    }

    private void refuseIfNoForecast(List<LocationForecast> locationForecasts) {
        List<Attempt> attempts = locationForecasts.stream()
                .flatMap(locationForecast -> locationForecast.rows().stream())
                .map(LocationForecast.Row::attempt)
                .toList();
        if (attempts.stream().noneMatch(Attempt.Issued.class::isInstance)) {
            List<String> reasons = attempts.stream()
                    .map(attempt -> ((Attempt.Skipped) attempt).reason())
                    .distinct()
                    .toList();
            throw new BadInputException(inputs.file(), "no model forecast anything: " + Wording.some(reasons, 5));
        }
    }
}
