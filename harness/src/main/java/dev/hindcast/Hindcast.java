package dev.hindcast;

import dev.hindcast.backtest.LocalEngine;
import dev.hindcast.input.BadInputException;
import dev.hindcast.model.Model;
import dev.hindcast.pipeline.Inputs;
import dev.hindcast.pipeline.Listener;
import dev.hindcast.pipeline.Plugins;
import dev.hindcast.pipeline.Run;
import dev.hindcast.report.table.ResultTables;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scorecard;
import dev.hindcast.text.Wording;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tech.tablesaw.api.Table;

/**
 * Runs a scenario from code, as {@code hindcast run} does.
 *
 * <pre>{@code
 * Hindcast.Result result = Hindcast.of(Path.of("study.yaml")).with(new MyModel()).out(folder).run();
 * double error = result.score("my-model", 5, "mean_rel_error");
 * }</pre>
 */
public final class Hindcast {
    private final Path file;
    private final List<Model> models = new ArrayList<>();
    private Optional<Path> out = Optional.empty();
    private Optional<Path> dataFolder = Optional.empty();
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean resume;

    private Hindcast(Path file) {
        this.file = file;
    }

    /** A scenario, or a data file to run the default scenario on. */
    public static Hindcast of(Path file) {
        return new Hindcast(file);
    }

    /** Lets the scenario name this model by its type. A scenario that lists no models runs it beside the presets. */
    public Hindcast with(Model model) {
        models.add(model);
        return this;
    }

    /** The output folder; by default {@code results/<name>}. */
    public Hindcast out(Path folder) {
        out = Optional.of(folder);
        return this;
    }

    /** Where to look for a {@code dataset} before the cache. */
    public Hindcast dataDir(Path folder) {
        dataFolder = Optional.of(folder);
        return this;
    }

    public Hindcast threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + count);
        }
        threads = count;
        return this;
    }

    /** Reuses the fits in the output folder that are still good. */
    public Hindcast resume() {
        resume = true;
        return this;
    }

    /**
     * Runs the backtest and writes its files.
     *
     * @throws BadInputException if the scenario or its data is at fault
     * @throws UncheckedIOException if the results cannot be written
     */
    public Result run() {
        try (Plugins plugins = new Plugins(Optional.empty(), List.copyOf(models))) {
            Inputs inputs = new Inputs(file, Map.of(), dataFolder, plugins);
            return new Result(
                    new Run(inputs, out, new LocalEngine(threads), threads, Run.Options.resuming(resume), Listener.NONE)
                            .execute());
        }
    }

    /** The headline results; the rest are in the {@linkplain #folder() folder}. */
    public static final class Result {
        private final Run.Finished run;

        private Result(Run.Finished run) {
            this.run = run;
        }

        public Path folder() {
            return run.folder();
        }

        /** Who leads, and whether the lead is more than noise. */
        public String verdict() {
            return run.evaluation().verdict();
        }

        /** The ids of the models and the baseline, best first. */
        public List<String> ranking() {
            return run.evaluation().comparison().ranking().stream()
                    .map(Comparison.Standing::model)
                    .toList();
        }

        /** A cell of {@code summary.csv}, by its column's name; NaN where it is empty. */
        public double score(String model, int horizon, String column) {
            Scorecard card = named("model", model, run.evaluation().cards(), Scorecard::model);
            return card.byHorizon()
                    .get(horizon - run.evaluation().results().timeline().horizonNumber(1))
                    .get(named("column", column, List.of(Metric.values()), Metric::column));
        }

        /**
         * Reads one of the run's CSV files from its {@linkplain #folder() folder}. For a part of the run, see {@link Slice}.
         *
         * @param name the file's name without {@code .csv}, such as {@code summary}, {@code ranking} or {@code forecasts}
         * @throws IllegalArgumentException if the run has no such table
         */
        public Table table(String name) {
            return ResultTables.read(run.folder(), name);
        }

        private static <T> T named(String kind, String name, List<T> all, Function<T, String> nameOf) {
            return all.stream()
                    .filter(item -> nameOf.apply(item).equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            Wording.unknown(kind, name, all.stream().map(nameOf).toList())));
        }
    }
}
