package dev.hindcast.input.layout;

import dev.hindcast.input.cell.NumberText;
import dev.hindcast.input.table.Row;
import dev.hindcast.series.Measure;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/** A row for each day and a column for each location. */
final class LocationsAcross implements Layout {
    private final Header header;
    private final int date;
    private final Measure measure;
    private final int[] columns;

    LocationsAcross(Header header, int date, Measure measure) {
        this.header = header;
        this.date = date;
        this.measure = measure;
        // A column without a header is the index that R and pandas write.
        columns = IntStream.range(0, header.width())
                .filter(column -> column != date && !header.name(column).isEmpty())
                .toArray();
    }

    @Override
    public Set<Measure> measures() {
        return Set.of(measure);
    }

    @Override
    public boolean showsDaily() {
        return false;
    }

    @Override
    public int entriesPerRow() {
        return columns.length;
    }

    @Override
    public boolean read(Row row, Entries into) {
        int day = into.dates.add(row.cell(date), row.line());
        if (day < 0) {
            return false;
        }
        for (int column : columns) {
            into.add(into.place(header.name(column), "", header.row().line()), day, row.line(), column + 1);
            into.count(0).add(row.cell(column), row.line());
        }
        return true;
    }

    @Override
    public boolean holdsCount(Row row) {
        return Arrays.stream(columns).anyMatch(column -> NumberText.parse(row.cell(column)) != null);
    }

    @Override
    public String whyNotData(Row row) {
        return DateColumn.notADate(row.cell(date), header.name(date));
    }

    @Override
    public String describe() {
        return "locations across, of " + ColumnRole.of(measure).key() + ": date = " + header.name(date);
    }
}
