package dev.hindcast.report;

import dev.hindcast.longrange.LongRangeResults;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.report.csv.AttemptCsv;
import dev.hindcast.report.csv.ForecastColumns;
import dev.hindcast.report.csv.LongRangeCsv;
import dev.hindcast.report.csv.ScoreCsv;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.page.Html;
import dev.hindcast.report.page.ReportPage;
import dev.hindcast.report.parquet.AttemptParquet;
import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.report.summary.LongRangeTables;
import dev.hindcast.report.summary.Markdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;

/** Writes what a run leaves for people and programs to read. */
public final class RunFiles {
    private RunFiles() {}

    /** Every file of a run but its manifest. */
    public static void write(Evaluation evaluation, Outputs outputs, Path folder, int threads) throws IOException {
        if (outputs.writes(Outputs.Format.CSV)) {
            AttemptCsv.write(evaluation.results(), new ForecastColumns(evaluation), folder, threads);
        } else if (outputs.writes(Outputs.Format.PARQUET)) {
            AttemptParquet.write(evaluation.results(), new ForecastColumns(evaluation), folder);
        }
        List<LongRangeResults.Row> longRange = LongRangeCsv.read(folder);
        // The tables and the page each take one thread, so they are written side by side.
        Future<Path> tables = InOrder.aside(() -> {
            ScoreCsv.write(evaluation, folder);
            return Files.writeString(
                    OutputFile.README.in(folder),
                    Markdown.readme(evaluation) + new LongRangeTables(longRange).markdown());
        });
        try {
            writeReport(evaluation, longRange, folder, threads);
        } finally {
            InOrder.await(tables);
        }
    }

    public static void writeReport(
            Evaluation evaluation, List<LongRangeResults.Row> longRange, Path folder, int threads) throws IOException {
        Html.write("report.jte", ReportPage.of(evaluation, longRange, threads), OutputFile.REPORT.in(folder));
    }
}
