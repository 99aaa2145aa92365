package dev.hindcast.report;

import dev.hindcast.parallel.InOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Future;

/** Writes what a run leaves for people and programs to read. */
public final class RunFiles {
    private RunFiles() {}

    /** Starts loading the slow libraries on another thread, so that they are ready when the fits are. */
    public static Future<String> prepare() {
        return InOrder.aside(ScoreTables::load);
    }

    /** Every file of a run but its manifest. */
    public static void write(Findings findings, Path folder, int threads) throws IOException {
        AttemptTables.write(findings.results(), folder, threads);
        ScoreTables.write(findings, folder);
        Files.writeString(OutputFile.README.in(folder), Markdown.readme(findings));
        writeReport(findings, folder, threads);
    }

    public static void writeReport(Findings findings, Path folder, int threads) throws IOException {
        Html.write("report.jte", ReportPage.of(findings, threads), OutputFile.REPORT.in(folder));
    }
}
