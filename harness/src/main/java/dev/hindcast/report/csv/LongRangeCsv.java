package dev.hindcast.report.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.hindcast.input.BadInputException;
import dev.hindcast.longrange.Accuracy;
import dev.hindcast.longrange.Bounds;
import dev.hindcast.longrange.Estimate;
import dev.hindcast.longrange.LongRangeResults;
import dev.hindcast.longrange.ObservedWave;
import dev.hindcast.longrange.ScoredEstimate;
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
import java.util.OptionalInt;

/** The tables of the long-range backtest. The report is drawn from long-range.csv, so that it can be drawn again. */
public final class LongRangeCsv {
    private static final String ALL_LEADS = "all";

    private LongRangeCsv() {}

    public static void write(LongRangeResults results, Path folder) throws IOException {
        scores(results.rows()).write(OutputFile.LONG_RANGE.in(folder));
        waves(results.waves()).write(OutputFile.LONG_RANGE_WAVES.in(folder));
        try (OutputStream out = OutputFile.LONG_RANGE_FORECASTS.createWithHeader(folder)) {
            results.scored().forEach(scored -> forecast(scored).writeTo(out));
        }
    }

    private static SmallTable<LongRangeResults.Row> scores(List<LongRangeResults.Row> rows) {
        return new SmallTable<>(rows)
                .names("model", LongRangeResults.Row::model)
                .words("quantity", row -> row.quantity().key())
                .words(
                        "lead",
                        row -> row.lead().isPresent()
                                ? Integer.toString(row.lead().getAsInt())
                                : ALL_LEADS)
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
                .numbers("unfinished_waves", LongRangeResults.Row::unfinishedWaves);
    }

    private static SmallTable<ObservedWave> waves(List<ObservedWave> waves) {
        return new SmallTable<>(waves)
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

    private static CsvText forecast(ScoredEstimate scored) {
        Estimate estimate = scored.estimate();
        Bounds widened = scored.widened().orElse(Bounds.NONE);
        CsvText cells = new CsvText()
                .add(scored.model())
                .add(scored.wave().location())
                .add(estimate.origin().toString())
                .add(estimate.quantity().key())
                .add(scored.wave().number())
                .add(scored.lead())
                .add(Wording.name(estimate.stage()));
        OutlookCsv.add(
                        cells,
                        estimate.quantity().unit(),
                        scored.outcome(),
                        estimate.value(),
                        estimate.bounds().lower(),
                        estimate.bounds().upper(),
                        widened.lower(),
                        widened.upper())
                .add(estimate.note())
                .endRow();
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
        String lead = line.getField("lead");
        double coverage = number(line, "coverage_95");
        return new LongRangeResults.Row(
                Formulas.restore(line.getField("model")),
                WaveQuantity.of(line.getField("quantity")),
                lead.equals(ALL_LEADS) ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(lead)),
                new Accuracy(
                        count(line, "n"),
                        count(line, "waves"),
                        number(line, "withheld"),
                        number(line, "median_error"),
                        number(line, "bias"),
                        number(line, "brier"),
                        new Accuracy.Intervals(
                                Double.isNaN(coverage) ? 0 : count(line, "n"), coverage, number(line, "median_width")),
                        new Accuracy.Intervals(
                                count(line, "widened_n"),
                                number(line, "widened_coverage_95"),
                                number(line, "widened_median_width"))),
                count(line, "unfinished_waves"));
    }

    private static int count(NamedCsvRecord line, String column) {
        return Integer.parseInt(line.getField(column));
    }

    private static double number(NamedCsvRecord line, String column) {
        String text = line.getField(column);
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace("Inf", "Infinity"));
    }
}
