package dev.hindcast.input.layout;

import dev.hindcast.io.cell.NumberText;
import dev.hindcast.io.table.Row;
import dev.hindcast.text.Wording;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row for each day and a column for each location, or for each location and measure.
 *
 * @param place holds no location, only the columns that divide each into parts
 */
record LocationsAcross(Table table, TimeColumns time, List<Place> places, PlaceColumns place, Contents contents)
        implements Layout {
    /** A location, and its column for each measure of the contents; -1 where it has none. */
    record Place(String name, List<Integer> columns) {}

    @Override
    public DateColumn.Hints dateHints() {
        return time.hints(table.sample);
    }

    @Override
    public int entriesPerRow() {
        return places.size();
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
        for (Place own : places) {
            into.add(
                    into.place(own.name(), part, header.row().line()),
                    day,
                    row.line(),
                    own.columns().get(0) + 1);
            for (int i = 0; i < own.columns().size(); i++) {
                into.count(i).add(row.cell(own.columns().get(i)), row.line());
            }
            if (time.asOf() >= 0) {
                into.publishedOn(row.cell(time.asOf()), row.line());
            }
            into.timeOfDay(date);
        }
        return true;
    }

    @Override
    public boolean holdsCount(Row row) {
        return columns().anyMatch(column -> NumberText.parse(row.cell(column)) != null);
    }

    private Stream<Integer> columns() {
        return places.stream().flatMap(own -> own.columns().stream());
    }

    @Override
    public String whyNotData(Row row) {
        return DateColumn.notADate(time.text(row), time.name());
    }

    @Override
    public List<Integer> otherColumns() {
        Set<Integer> counts = columns().collect(Collectors.toSet());
        return IntStream.range(0, table.header.width())
                .filter(column -> !counts.contains(column))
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
        return new LocationsAcross(table, time, places, place.dividedBy(strata), contents);
    }

    @Override
    public String describe() {
        List<String> names = places.stream().map(Place::name).toList();
        return "locations across, of " + contents.name() + ": " + time.describe() + "; locations = "
                + Wording.some(names, 3);
    }
}
