package dev.hindcast.report.summary;

import dev.hindcast.longrange.Accuracy;
import dev.hindcast.longrange.HighestSoFar;
import dev.hindcast.longrange.LongRangeResults.Row;
import dev.hindcast.longrange.PeakLead;
import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.text.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a person reads about the long-range backtest. The baseline is shown beside each model, at that model's origins.
 * Its own rows rest on other origins, and are not shown.
 */
public record LongRangeTables(List<Row> rows) {
    /** A lead with fewer waves says more about them than about the model. */
    private static final int FEWEST_WAVES = 5;

    /** The errors and the models' own intervals. */
    public DisplayTable scores() {
        return table(
                "The long range before and after the peak: median errors, and the models’ own intervals",
                List.of("waves", "withheld", "error", "baseline", "95% held", "at most", "width", "score"),
                shown(),
                row -> {
                    Accuracy accuracy = row.accuracy();
                    Stream<Cell> errors = Stream.of(
                            Cell.count(accuracy.waves()),
                            Cell.percent(accuracy.withheld(), 0),
                            row.quantity() == WaveQuantity.PEAK_PROBABILITY
                                    ? Cell.of("Brier " + error(row.quantity(), accuracy.brier()), accuracy.brier())
                                    : errorCell(row, accuracy.medianError()),
                            errorCell(row, accuracy.baseline().medianError()));
                    return Stream.concat(errors, intervalCells(row, accuracy.own()));
                });
    }

    /** The widened intervals; without rows if no record was known at any origin. */
    public DisplayTable widened() {
        return table(
                "The intervals widened by the shipped record",
                List.of("n finished", "n unfinished", "95% held", "at most", "width", "score", "unwidened"),
                shown().filter(row -> row.accuracy().widened().any()),
                row -> {
                    Accuracy.Intervals widened = row.accuracy().widened();
                    return Stream.of(
                                    Stream.of(Cell.count(widened.n()), Cell.count(widened.unsettled())),
                                    intervalCells(row, widened),
                                    Stream.of(scoreCell(row, row.accuracy().unwidenedScore())))
                            .flatMap(cells -> cells);
                });
    }

    /** The rows before and after the peak, or else the row of all origins, which is all that an older run has. */
    private Stream<Row> shown() {
        return models().stream()
                .flatMap(model -> Stream.of(WaveQuantity.values()).flatMap(quantity -> {
                    List<Row> pooled = of(model, quantity)
                            .filter(row -> row.lead() instanceof PeakLead.Pooled)
                            .toList();
                    return pooled.stream().filter(row -> row.lead() != PeakLead.Pooled.ALL || pooled.size() == 1);
                }));
    }

    private static DisplayTable table(
            String title, List<String> headers, Stream<Row> rows, Function<Row, Stream<Cell>> cells) {
        return new DisplayTable(
                title,
                Stream.concat(Stream.of("model", "figure, origins"), headers.stream())
                        .toList(),
                rows.map(row -> Stream.concat(labels(row), cells.apply(row)).toList())
                        .toList());
    }

    private static Stream<Cell> labels(Row row) {
        return Stream.of(
                Cell.of(row.model()),
                Cell.of(row.quantity().key().replace('_', ' ') + ", "
                        + row.lead().key()));
    }

    private static Stream<Cell> intervalCells(Row row, Accuracy.Intervals intervals) {
        return Stream.of(
                Cell.percent(intervals.coverage(), 0),
                Cell.percent(intervals.coverageAtMost(), 0),
                errorCell(row, intervals.medianWidth()),
                scoreCell(row, intervals.score()));
    }

    private static Cell scoreCell(Row row, double score) {
        return row.quantity() == WaveQuantity.FINAL_SIZE
                ? Cell.of(Format.fixed(score, 1), score)
                : errorCell(row, score);
    }

    private static Cell errorCell(Row row, double error) {
        return Cell.of(error(row.quantity(), error), error);
    }

    static String error(WaveQuantity quantity, double error) {
        if (!Double.isFinite(error)) {
            return Format.significant(error);
        }
        return switch (quantity) {
            case PEAK_DATE -> Format.count(error) + (Math.round(error) == 1 ? " day" : " days");
            case FINAL_SIZE -> Format.percent(error, 0);
            case PEAK_PROBABILITY -> Format.fixed(error, 2);
        };
    }

    /** The rows of one model and quantity that rest on enough waves, by weeks before the peak, the earliest first. */
    public Map<Integer, Accuracy> byWeek(String model, WaveQuantity quantity) {
        int all = of(model, quantity)
                .mapToInt(row -> row.accuracy().waves())
                .max()
                .orElse(0);
        Map<Integer, Accuracy> weeks = new LinkedHashMap<>();
        of(model, quantity).forEach(row -> {
            if (row.lead() instanceof PeakLead.Week week && row.accuracy().waves() >= Math.min(FEWEST_WAVES, all)) {
                weeks.put(week.weeksBefore(), row.accuracy());
            }
        });
        return weeks;
    }

    Stream<Row> of(String model, WaveQuantity quantity) {
        return rows.stream().filter(row -> row.model().equals(model) && row.quantity() == quantity);
    }

    /** Without the baseline. */
    public List<String> models() {
        return rows.stream()
                .map(Row::model)
                .filter(model -> !model.equals(HighestSoFar.ID))
                .distinct()
                .toList();
    }

    public List<String> verdict() {
        return new LongRangeVerdict(this).paragraphs();
    }

    /** A part of README.md; empty if the long range was not backtested. */
    public String markdown() {
        return rows.isEmpty()
                ? ""
                : Stream.concat(
                                tables().map(DisplayTable::markdown),
                                verdict().stream().map(text -> Markdown.escape(text) + "\n"))
                        .collect(Collectors.joining("\n", "\n", ""));
    }

    public String plain() {
        return Stream.concat(
                        tables().map(DisplayTable::plain),
                        verdict().stream().map(text -> Wording.printable(text) + "\n"))
                .collect(Collectors.joining("\n"));
    }

    private Stream<DisplayTable> tables() {
        return Stream.of(scores(), widened()).filter(table -> !table.rows().isEmpty());
    }
}
