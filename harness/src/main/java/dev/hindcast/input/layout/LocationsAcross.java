package dev.hindcast.input.layout;

import dev.hindcast.input.cell.NumberText;
import dev.hindcast.input.table.Row;
import dev.hindcast.text.Wording;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row for each day and a column for each location.
 *
 * @param place holds no location, only the columns that divide each into parts
 */
record LocationsAcross(Table table, TimeColumns time, List<Integer> columns, PlaceColumns place, Contents contents)
        implements Layout {
    @Override
    public DateColumn.Hints dateHints() {
        return time.hints(table.sample);
    }

    @Override
    public int entriesPerRow() {
        return columns.size();
    }

    @Override
    public boolean read(Row row, Entries into) {
        String date = time.text(row);
        int day = into.dates.add(date, row.line());
        if (day < 0) {
            return holdsCount(row) && into.passesOverUndated(date, row);
        }
        Header header = table.header;
        String part = place.part(row);
        for (int column : columns) {
            into.add(into.place(header.name(column), part, header.row().line()), day, row.line(), column + 1);
            into.count(0).add(row.cell(column), row.line());
            if (time.asOf() >= 0) {
                into.publishedOn(row.cell(time.asOf()), row.line());
            }
            into.timeOfDay(date);
        }
        return true;
    }

    @Override
    public boolean holdsCount(Row row) {
        return columns.stream().anyMatch(column -> NumberText.parse(row.cell(column)) != null);
    }

    @Override
    public String whyNotData(Row row) {
        return DateColumn.notADate(time.text(row), time.name());
    }

    @Override
    public List<Integer> otherColumns() {
        return IntStream.range(0, table.header.width())
                .filter(column -> !columns.contains(column))
                .boxed()
                .toList();
    }

    @Override
    public int locationColumn() {
        return -1;
    }

    @Override
    public List<String> partNames() {
        return place.partNames();
    }

    @Override
    public Layout dividedBy(List<Integer> strata) {
        return new LocationsAcross(table, time, columns, place.dividedBy(strata), contents);
    }

    @Override
    public String describe() {
        List<String> names = columns.stream().map(table.header::name).toList();
        return "locations across, of " + contents.name() + ": " + time.describe() + "; locations = "
                + Wording.some(names, 3);
    }
}
