package dev.hindcast.cli;

import dev.hindcast.backtest.Engine;
import dev.hindcast.backtest.LocalEngine;
import dev.hindcast.input.BadInputException;
import dev.hindcast.pipeline.Listener;
import dev.hindcast.pipeline.Run;
import dev.hindcast.report.Outputs;
import dev.hindcast.report.summary.LongRangeTables;
import dev.hindcast.report.summary.Markdown;
import dev.hindcast.text.Wording;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Backtest a scenario, print the comparison, and write the tables and report.html.")
final class RunCommand implements Runnable {
    private static final String LOCAL = "local";

    @Spec
    private CommandSpec spec;

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final WorkOptions work = new WorkOptions();

    @Option(
            names = "--resume",
            description = "Reuse the fits in the output folder whose data, settings and program are unchanged.")
    private boolean resume;

    @Option(names = "--long-range", description = "Backtest peaks and final sizes too, and write long-range.csv.")
    private boolean longRange;

    @Option(
            names = "--keep",
            paramLabel = "WHAT",
            description = "What to keep on disk: all (the default), or scores for only the scores and the report.")
    private Outputs.Keep keep = Outputs.Keep.ALL;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "The format of the tables forecasts, fits and skipped: csv (the default) or parquet.")
    private Outputs.Format format = Outputs.Format.CSV;

    @Option(names = "--ignore-space", description = "Start even if the run seems too large for the disk.")
    private boolean ignoreSpace;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "Where to fit the models: local (the default) or spark.")
    private String engine = LOCAL;

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "Spark's master, such as spark://host:7077 or local[4].")
    private @Nullable String master;

    @Override
    public void run() {
        Listener listener = work.listener(spec.commandLine().getErr());
        var options = new Run.Options(resume, new Outputs(keep, format), !ignoreSpace);
        Run.Finished run = input.with(inputs -> new Run(
                        longRange ? inputs.with("long-range", "true") : inputs,
                        work.out(),
                        engine(),
                        work.threads(),
                        options,
                        listener)
                .execute());
        PrintWriter out = spec.commandLine().getOut();
        out.println(Markdown.forTerminal(run.evaluation()));
        if (!run.longRange().isEmpty()) {
            out.println(new LongRangeTables(run.longRange()).plain());
        }
        out.println("The tables and report.html are in " + run.folder());
    }

    private Engine engine() {
        if (engine.equals(LOCAL)) {
            if (master != null) {
                throw new BadInputException("--master needs --engine spark");
            }
            return new LocalEngine(work.threads());
        }
        return ServiceLoader.load(Engine.Provider.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(provider -> provider.name().equals(engine))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        engine.equals("spark")
                                ? "this installation has no Spark engine; docs/runs.md says how to add it"
                                : Wording.unknown("engine", engine, List.of(LOCAL, "spark"))))
                .create(Optional.ofNullable(master));
    }
}
