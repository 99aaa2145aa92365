package dev.hindcast.cli;

import dev.hindcast.pipeline.FinishedRun;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Rebuild report.html from a finished run.")
final class ReportCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The run's output folder.")
    private Path folder;

    @Override
    public void run() {
        Path report = FinishedRun.rebuildReport(folder, Runtime.getRuntime().availableProcessors());
        spec.commandLine().getOut().println("Wrote " + report);
    }
}
