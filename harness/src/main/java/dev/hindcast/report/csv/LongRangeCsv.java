package dev.hindcast.report.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.hindcast.input.BadInputException;
import dev.hindcast.io.write.CsvTable;
import dev.hindcast.io.write.CsvText;
import dev.hindcast.longrange.Accuracy;
import dev.hindcast.longrange.Bounds;
import dev.hindcast.longrange.IssuedFigure;
import dev.hindcast.longrange.LongRangeResults;
import dev.hindcast.longrange.ObservedWave;
import dev.hindcast.longrange.PeakLead;
import dev.hindcast.longrange.ScoredFigure;
import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.text.Formulas;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;

/** The tables of the long-range backtest. The report is drawn from long-range.csv, so that it can be drawn again. */
public final class LongRangeCsv {
    private LongRangeCsv() {}

    public static void write(LongRangeResults results, Path folder) throws IOException {
        scores().write(results.rows(), OutputFile.LONG_RANGE.in(folder));
        waves().write(results.waves(), OutputFile.LONG_RANGE_WAVES.in(folder));
        try (OutputStream settled = OutputFile.LONG_RANGE_FORECASTS.createWithHeader(folder);
                OutputStream unsettled = OutputFile.LONG_RANGE_UNFINISHED.createWithHeader(folder)) {
            results.figures().forEach(figure -> forecast(figure).writeTo(figure.settled() ? settled : unsettled));
        }
    }

    private static CsvTable<LongRangeResults.Row> scores() {
        return new CsvTable<LongRangeResults.Row>()
                .names("model", LongRangeResults.Row::model)
                .words("quantity", row -> row.quantity().key())
                .words("lead", row -> row.lead().key())
                .numbers("n", row -> row.accuracy().n())
                .numbers("median_error", row -> row.accuracy().medianError())
                .numbers("coverage_95", row -> row.accuracy().own().coverage())
                .numbers("withheld", row -> row.accuracy().withheld())
                .numbers("bias", row -> row.accuracy().bias())
                .numbers("brier", row -> row.accuracy().brier())
                .numbers("median_width", row -> row.accuracy().own().medianWidth())
                .numbers("widened_n", row -> row.accuracy().widened().n())
                .numbers("widened_coverage_95", row -> row.accuracy().widened().coverage())
                .numbers("widened_median_width", row -> row.accuracy().widened().medianWidth())
                .numbers("waves", row -> row.accuracy().waves())
                .numbers("unfinished_waves", LongRangeResults.Row::unfinishedWaves)
                .numbers(
                        "widened_coverage_95_at_most",
                        row -> row.accuracy().widened().coverageAtMost())
                .numbers("widened_unfinished_n", row -> row.accuracy().widened().unsettled())
                .numbers("coverage_95_at_most", row -> row.accuracy().own().coverageAtMost())
                .numbers("unfinished_n", row -> row.accuracy().own().unsettled())
                .numbers("interval_score", row -> row.accuracy().own().score())
                .numbers(
                        "widened_interval_score",
                        row -> row.accuracy().widened().score())
                .numbers("unwidened_interval_score", row -> row.accuracy().unwidenedScore())
                .numbers(
                        "baseline_median_error",
                        row -> row.accuracy().baseline().medianError())
                .numbers("waves_won", row -> row.accuracy().baseline().wavesWon())
                .numbers("waves_lost", row -> row.accuracy().baseline().wavesLost());
    }

    private static CsvTable<ObservedWave> waves() {
        return new CsvTable<ObservedWave>()
                .names("location", ObservedWave::location)
                .numbers("wave", ObservedWave::number)
                .words("status", wave -> wave.finished() ? "finished" : "unfinished")
                .words("onset", wave -> wave.onset().toString())
                .words("peak", wave -> wave.finished() ? wave.peak().toString() : "")
                .words("end", wave -> wave.finished() ? wave.end().toString() : "")
                .numbers("size", wave -> wave.finished() ? wave.size() : Double.NaN)
                .numbers("final_total", wave -> wave.finished() ? wave.finalTotal() : Double.NaN)
                .words(
                        "active_peak",
                        wave -> wave.activePeak()
                                .filter(peak -> wave.finished())
                                .map(LocalDate::toString)
                                .orElse(""));
    }

    private static CsvText forecast(ScoredFigure scored) {
        IssuedFigure issued = scored.issued();
        Bounds widened = scored.widened().orElse(Bounds.NONE);
        CsvText cells = new CsvText()
                .add(scored.model())
                .add(scored.wave().location())
                .add(issued.origin().toString())
                .add(issued.quantity().key())
                .add(scored.wave().number())
                .add(scored.lead())
                .add(Wording.name(issued.stage()));
        OutlookCsv.add(
                        cells,
                        issued.quantity().unit(),
                        scored.outcome(),
                        issued.value(),
                        issued.bounds().lower(),
                        issued.bounds().upper(),
                        widened.lower(),
                        widened.upper())
                .add(issued.note());
        OutlookCsv.add(cells, issued.quantity().unit(), issued.baseline()).endRow();
        return cells;
    }

    /** The rows of a folder's long-range.csv; none if it has no such file. */
    public static List<LongRangeResults.Row> read(Path folder) throws IOException {
        Path file = OutputFile.LONG_RANGE.in(folder);
        List<LongRangeResults.Row> rows = new ArrayList<>();
        if (Files.exists(file)) {
            try (CsvReader<NamedCsvRecord> lines = CsvReader.builder().ofNamedCsvRecord(file)) {
                lines.forEach(line -> rows.add(row(line)));
            } catch (CsvParseException | IllegalArgumentException | NoSuchElementException e) {
                throw new BadInputException(
                        file, rows.size() + 2, "is damaged: " + e.getMessage() + "; run it again with --resume");
            }
        }
        return rows;
    }

    private static LongRangeResults.Row row(NamedCsvRecord line) {
        double coverage = number(line, "coverage_95");
        return new LongRangeResults.Row(
                Formulas.restore(line.getField("model")),
                WaveQuantity.of(line.getField("quantity")),
                PeakLead.of(line.getField("lead")),
                new Accuracy(
                        count(line, "n"),
                        count(line, "waves"),
                        number(line, "withheld"),
                        number(line, "median_error"),
                        number(line, "bias"),
                        number(line, "brier"),
                        new Accuracy.AgainstBaseline(
                                added(line, "baseline_median_error"),
                                addedCount(line, "waves_won"),
                                addedCount(line, "waves_lost")),
                        new Accuracy.Intervals(
                                Double.isNaN(coverage) ? 0 : count(line, "n"),
                                coverage,
                                number(line, "median_width"),
                                added(line, "interval_score"),
                                addedCount(line, "unfinished_n"),
                                added(line, "coverage_95_at_most")),
                        new Accuracy.Intervals(
                                count(line, "widened_n"),
                                number(line, "widened_coverage_95"),
                                number(line, "widened_median_width"),
                                added(line, "widened_interval_score"),
                                addedCount(line, "widened_unfinished_n"),
                                added(line, "widened_coverage_95_at_most")),
                        added(line, "unwidened_interval_score")),
                count(line, "unfinished_waves"));
    }

    /** Reads a column that the runs of earlier versions lack; NaN in such a run. */
    static double added(NamedCsvRecord line, String column) {
        return line.getHeader().contains(column) ? number(line, column) : Double.NaN;
    }

    private static int addedCount(NamedCsvRecord line, String column) {
        return line.getHeader().contains(column) ? count(line, column) : 0;
    }

    private static int count(NamedCsvRecord line, String column) {
        return Integer.parseInt(line.getField(column));
    }

    private static double number(NamedCsvRecord line, String column) {
        String text = line.getField(column);
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace("Inf", "Infinity"));
    }
}
