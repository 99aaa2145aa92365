package dev.hindcast.cli;

import dev.hindcast.input.BadInputException;
import dev.hindcast.pipeline.FinishedRun;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Write a finished run's forecasts and target data as a forecast hub.")
final class ExportCommand implements Runnable {

    private static final String HUBVERSE = "hubverse";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The run's output folder.")
    private Path folder;

    @Option(names = "--format", paramLabel = "NAME", description = "hubverse, the default and only one.")
    private String format = HUBVERSE;

    @Option(names = "--team", paramLabel = "NAME", description = "The team in <team>-<model>; by default hindcast.")
    private String team = FinishedRun.DEFAULT_TEAM;

    @Option(names = "--out", paramLabel = "HUB", description = "The hub's folder; by default DIR.")
    private @Nullable Path hub;

    @Override
    public void run() {
        if (!format.equals(HUBVERSE)) {
            throw new BadInputException(Wording.unknown("format", format, List.of(HUBVERSE)));
        }
        for (Path written : FinishedRun.export(folder, team, hub == null ? folder : hub)) {
            spec.commandLine().getOut().println("Wrote " + written);
        }
    }
}
