package dev.hindcast.input.layout;

import dev.hindcast.io.cell.DateText;
import dev.hindcast.io.cell.NumberText;
import dev.hindcast.io.table.Row;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A row for each day and location, with a column for each measure, as most agencies publish; or a row for each case. */
final class RowPerDay implements Layout {
    private final Table table;
    private final Header header;
    private final TimeColumns time;
    private final PlaceColumns place;
    private final Contents contents;
    private final int population;
    private final int clock;
    private final int[] counts;
    private final int[][] twins;
    private final int needed;

    RowPerDay(Table table, TimeColumns time, PlaceColumns place, Contents contents) {
        this.table = table;
        this.time = time;
        this.place = place;
        this.contents = contents;
        header = table.header;
        population = header.population();
        clock = time.clock();
        counts = contents.columns().stream().mapToInt(Contents.Column::index).toArray();
        twins = Arrays.stream(counts).mapToObj(header::twins).toArray(int[][]::new);
        needed = Math.max(Math.max(time.date(), place.location()), counts[0]) + 1;
    }

    @Override
    public Table table() {
        return table;
    }

    @Override
    public Contents contents() {
        return contents;
    }

    @Override
    public DateColumn.Hints dateHints() {
        return time.hints(table.sample);
    }

    @Override
    public int entriesPerRow() {
        return 1;
    }

    @Override
    public boolean read(Row row, Entries into) {
        String date = time.text(row);
        int day = into.dates.add(date, row.line());
        if (isShort(row)) {
            return false;
        }
        if (day < 0) {
            boolean isData = counts[0] < 0 ? row.width() > 1 : holdsCount(row);
            return isData && into.passesOverUndated(date, row);
        }
        String label = row.cell(contents.assumedLabel());
        if (!label.isEmpty() && !label.equals(contents.name())) {
            into.hasOtherLabels = true;
            return true;
        }
        String name = place.name(row);
        if (name.isEmpty()) {
            into.unplaced.add(row.line());
            return true;
        }
        int where = into.place(name, place.part(row), row.line());
        into.add(where, day, row.line(), 0);
        for (int i = 0; i < counts.length; i++) {
            into.count(i).add(counts[i] < 0 ? "1" : row.cell(counts[i]), row.line());
            for (int twin : twins[i]) {
                if (!row.cell(twin).equals(row.cell(counts[i]))) {
                    throw into.error(
                            row.line(),
                            "columns " + (counts[i] + 1) + " and " + (twin + 1) + " are both headed "
                                    + Wording.quote(header.name(twin)) + " and disagree; give one another header");
                }
            }
        }
        if (time.asOf() >= 0) {
            into.publishedOn(row.cell(time.asOf()), row.line());
        }
        into.timeOfDay(clock < 0 ? date : row.cell(clock));
        into.population(where, row.cell(population));
        return true;
    }

    /** A workbook stores no empty cells at the end of a row. */
    private boolean isShort(Row row) {
        return row.cells().size() < needed && table.reading.sheet().isEmpty();
    }

    @Override
    public boolean holdsCount(Row row) {
        return DateText.isPlainly(time.text(row))
                || (counts[0] < 0 && row.width() == header.width() && row.width() > 1)
                || Arrays.stream(counts).anyMatch(column -> NumberText.parse(row.cell(column)) != null);
    }

    @Override
    public String whyNotData(Row row) {
        return isShort(row)
                ? "the row has " + Wording.count(row.cells().size(), "cell") + ", but the header has " + header.width()
                        + "; complete it, or begin it with '# ' to pass it over"
                : DateColumn.notADate(time.text(row), time.name());
    }

    @Override
    public List<Integer> otherColumns() {
        return IntStream.range(0, header.width())
                .filter(column -> !contents.uses(column) && column != population)
                .boxed()
                .toList();
    }

    @Override
    public int locationColumn() {
        return place.location();
    }

    @Override
    public List<String> partNames() {
        return place.partNames();
    }

    @Override
    public Layout dividedBy(List<Integer> strata) {
        return new RowPerDay(table, time, place.dividedBy(strata), contents);
    }

    @Override
    public String describe() {
        boolean lineList = contents.subject() == Contents.Subject.LINE_LIST;
        StringJoiner text = new StringJoiner(
                "; ", lineList ? "a line list, with a row for each case: " : "one row per date and location: ", "");
        text.add(time.describe()).add(place.describe());
        for (Contents.Column column : lineList ? List.<Contents.Column>of() : contents.columns()) {
            boolean measure = contents.subject() == Contents.Subject.MEASURE;
            text.add((measure ? ColumnRole.of(column.measure()).key() : "values") + " = " + column.name());
        }
        if (population >= 0) {
            text.add("population = " + header.name(population));
        }
        return text.toString();
    }
}
