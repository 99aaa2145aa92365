package dev.hindcast.report.summary;

import dev.hindcast.input.BadInputException;
import dev.hindcast.model.Interval;
import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.score.Metric;
import dev.hindcast.score.SliceKey;
import dev.hindcast.score.SliceRow;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The main scores of a slice, for the terminal. A column without any value is left out. */
public final class SliceTable {
    /** Aligning a table needs all its rows at once. */
    private static final int MOST_ROWS = 20_000;

    private record Column(String heading, Function<SliceRow, Cell> cell) {}

    private final RunInfo info;
    private final List<SliceKey> keys;
    private final List<SliceRow> rows = new ArrayList<>();

    public SliceTable(RunInfo info, List<SliceKey> keys) {
        this.info = info;
        this.keys = keys;
    }

    public void add(SliceRow row) {
        if (rows.size() == MOST_ROWS) {
            throw new BadInputException("this slice has more than " + Wording.count(MOST_ROWS, "row")
                    + "; add --format csv, or group by fewer keys");
        }
        rows.add(row);
    }

    public String plain() {
        List<Column> columns = new ArrayList<>();
        keys.forEach(key -> columns.add(new Column(key.column(), row -> label(row, key))));
        add(columns, "targets", row -> row.get(Metric.N), Format::count);
        if (rows.stream().anyMatch(row -> row.missing() > 0)) {
            add(columns, "missing", SliceRow::missing, Format::count);
            add(columns, "shared", SliceRow::shared, Format::count);
            add(columns, "ratio", SliceRow::baselineRatio, Format::skill);
        }
        add(columns, "skill", SliceRow::skill, Format::skill);
        metrics().forEach(shown -> add(columns, shown.heading(), row -> row.get(shown.metric()), shown.format()));
        return new DisplayTable(
                        "Scores of " + info.name() + " by "
                                + keys.stream().map(SliceKey::column).collect(Collectors.joining(", ")),
                        columns.stream().map(Column::heading).toList(),
                        rows.stream()
                                .map(row -> columns.stream()
                                        .map(column -> column.cell().apply(row))
                                        .toList())
                                .toList())
                .plain();
    }

    private List<ShownMetric> metrics() {
        List<ShownMetric> metrics = new ArrayList<>(
                info.quantity().accumulates()
                        ? List.of(ShownMetric.RELATIVE_ERROR, ShownMetric.RELATIVE_WIS)
                        : List.of(ShownMetric.LOG_WIS, ShownMetric.WIS, ShownMetric.MAE));
        metrics.addAll(ShownMetric.OF_OTHER_KINDS);
        metrics.add(ShownMetric.coverage(Interval.FIFTY));
        metrics.add(ShownMetric.coverage(Interval.NINETY_FIVE));
        return metrics;
    }

    private Cell label(SliceRow row, SliceKey key) {
        String label = row.group().label(key);
        return Cell.of(key == SliceKey.LOCATION ? info.label(label) : label);
    }

    private void add(
            List<Column> columns, String heading, ToDoubleFunction<SliceRow> value, DoubleFunction<String> format) {
        if (rows.stream().anyMatch(row -> !Double.isNaN(value.applyAsDouble(row)))) {
            columns.add(new Column(heading, row -> {
                double number = value.applyAsDouble(row);
                return Cell.of(format.apply(number), number);
            }));
        }
    }
}
