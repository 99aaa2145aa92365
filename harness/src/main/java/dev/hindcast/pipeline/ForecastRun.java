package dev.hindcast.pipeline;

import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.backtest.Study;
import dev.hindcast.input.BadInputException;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.report.ForecastFiles;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.folder.OutputFolder;
import dev.hindcast.report.summary.LocationForecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.Presets;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.score.Scores;
import dev.hindcast.series.History;
import dev.hindcast.series.Series;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The forecast command: a backtest's forecasts at one origin, as pages for people or as a hub's submission.
 */
public record ForecastRun(Inputs inputs, Question question, Optional<Path> out, int threads, Listener listener) {
    private static final int WARNING_EXAMPLES = 3;

    /**
     * What is asked. With no location it is about all. With no origin it is about each location's last day, or a hub's
     * first round for which the latest data came in time.
     *
     * @param model whose submission to a hub is written, under the name of {@code team}
     * @param targets those of the hub that it holds; empty for all
     */
    public record Question(
            Optional<String> location,
            Optional<LocalDate> origin,
            Optional<Double> population,
            double below,
            boolean longRange,
            Optional<String> model,
            Optional<String> team,
            List<String> targets) {}

    /** Writes a hub's submission, or else the forecast's tables and page. Returns what the terminal should say. */
    public String execute() {
        if (inputs.settings().hub().isPresent()) {
            if (question.population().isPresent() || question.longRange()) {
                throw new BadInputException("--population and --long-range have no place in a hub's submission");
            }
            return new HubSubmission(this).write();
        }
        if (question.model().isPresent() || question.team().isPresent()) {
            throw new BadInputException("--model and --team are for a hub; elsewhere a scenario's models choose");
        }
        if (question.targets().size() > 1 || inputs.overrides().containsKey("samples")) {
            throw new BadInputException("--samples and a second --target are for a hub's submission");
        }
        return writePages((question.longRange() ? inputs.with("long-range", "true") : inputs)
                .with("samples", "false")
                .load(listener)
                .study());
    }

    Path folder(Scenario scenario) {
        return out.orElse(Path.of("results", scenario.folderName() + "-forecast"));
    }

    /** Returns the plans of the locations that the question is about. */
    List<LocationPlan> asked(Study study) {
        List<String> names =
                study.chosen().stream().map(plan -> plan.series().location()).toList();
        question.location().filter(name -> !names.contains(name)).ifPresent(name -> {
            throw new BadInputException(inputs.file(), "--location: " + Wording.unknown("location", name, names));
        });
        return study.chosen().stream()
                .filter(plan -> question.location()
                        .map(plan.series().location()::equals)
                        .orElse(true))
                .toList();
    }

    private String writePages(Study study) {
        listener.status(study.data().summary());
        Scenario scenario = study.scenario();
        ForecastOrigins plans = new ForecastOrigins(study, asked(study), question);
        List<LocationPlan> shown = plans.shown();
        List<String> warnings = new ArrayList<>(study.with(scenario, shown)
                .warnings(WARNING_EXAMPLES, question.origin().orElse(Series.END_OF_TIME)));
        question.origin().flatMap(origin -> study.hindsightInChoice()).ifPresent(warnings::add);
        CovariateNotes covariates = new CovariateNotes(study.with(scenario, shown));
        warnings.addAll(covariates.warnings());
        warnings.addAll(covariates.assumed());
        warnings.addAll(inputs.ownModelsLeftOut(scenario));
        warnings.forEach(listener::warning);
        Path folder = folder(scenario);
        return OutputException.guard(folder, () -> {
            RecentAttempts attempts = new RecentAttempts(
                    study.with(scenario.withOnly(scenario.models()), plans.recent()),
                    LocationForecast.recordLength(study.timeline().period()),
                    threads,
                    listener);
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
            refuseIfNoForecast(locationForecasts.stream()
                    .flatMap(one -> one.rows().stream())
                    .map(LocationForecast.Row::attempt)
                    .toList());
            try (OutputFolder output = OutputFolder.open(folder, OutputFile.OF_FORECAST)) {
                List<String> models =
                        scenario.models().stream().map(ConfiguredModel::id).toList();
                ForecastFiles.write(scenario.name(), models, locationForecasts, warnings, output.staging());
                output.publish();
            }
            return ForecastFiles.forTerminal(locationForecasts) + System.lineSeparator()
                    + "The tables and forecast.html are in " + folder;
        });
    }

    private static LocationForecast locationForecast(
            Scenario scenario, LocationPlan plan, RecentAttempts attempts, Outlooks outlooks) {
        History history = plan.series().at(plan.lastOrigin()).orElseThrow();

        List<LocationForecast.Row> rows = new ArrayList<>();

        for (ConfiguredModel model : scenario.models()) {
            List<Attempt> recent = attempts.of(history.location(), model.id());
            Attempt today = recent.get(recent.size() - 1);
            rows.add(
                    model.id().equals(Presets.recommended(scenario.quantity())) ? 0 : rows.size(),
                    new LocationForecast.Row(
                            model.id(),
                            today,
                            Scores.knownIn(history, plan.series().timeline(), recent, scenario.horizons())));
        }
        return new LocationForecast(
                history,
                plan.series().timeline(),
                rows,
                outlooks.of(plan, history, id -> attempts.last(history.location(), id)));
    }

    void refuseIfNoForecast(List<Attempt> attempts) {
        if (attempts.stream().noneMatch(Attempt.Issued.class::isInstance)) {
            throw new BadInputException(
                    inputs.file(), "no model forecast anything: " + Wording.some(reasons(attempts), 5));
        }
    }

    /** Returns the distinct reasons of the attempts that were skipped. */
    static List<String> reasons(List<Attempt> attempts) {
        return attempts.stream()
                .flatMap(attempt ->
                        attempt instanceof Attempt.Skipped skipped ? Stream.of(skipped.reason()) : Stream.empty())
                .distinct()
                .toList();
    }
}
