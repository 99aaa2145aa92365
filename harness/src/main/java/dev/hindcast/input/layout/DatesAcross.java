package dev.hindcast.input.layout;

import dev.hindcast.input.cell.NumberText;
import dev.hindcast.input.table.Row;
import dev.hindcast.series.Measure;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row for each place and a column for each day, as JHU publishes. */
final class DatesAcross implements Layout {
    private final Header header;
    private final Measure measure;
    private final PlaceColumns place;
    private final int population;
    private final int[] columns;
    private int @Nullable [] days;

    DatesAcross(Header header, DataOptions options, Measure measure) {
        this.header = header;
        this.measure = measure;
        header.requireIfNamed(ColumnRole.LOCATION);
        columns = IntStream.range(0, header.width())
                .filter(column -> DateColumn.parse(header.name(column), options) != null)
                .toArray();
        for (int i = 1; i < columns.length; i++) {
            if (columns[i] != columns[i - 1] + 1
                    && !header.name(columns[i - 1] + 1).isEmpty()) {
                throw header.error(
                        DateColumn.notADate(header.name(columns[i - 1] + 1), "column " + (columns[i - 1] + 2)));
            }
        }
        int named = header.find(ColumnRole.LOCATION);
        place = PlaceColumns.of(header, named >= 0 ? named : columns[0] > 0 ? 0 : -1, options);
        population = header.find(ColumnRole.POPULATION);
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
        boolean allMissing = row.width() > 1
                && row.cells().size() > columns[columns.length - 1]
                && Arrays.stream(columns).allMatch(column -> NumberText.isMissing(row.cell(column)));
        boolean footnote = row.width() < header.width() && row.beginsLikeAFooter();
        if (!(allMissing || holdsCount(row)) || footnote || place.name(row).isEmpty()) {
            return false;
        }
        if (days == null) {
            days = Arrays.stream(columns)
                    .map(column ->
                            into.dates.add(header.name(column), header.row().line()))
                    .toArray();
        }
        int where = into.place(place.name(row), place.part(row), row.line());
        for (int i = 0; i < columns.length; i++) {
            into.add(where, days[i], row.line(), columns[i] + 1);
            into.count(0).add(row.cell(columns[i]), row.line());
        }
        into.population(where, row.cell(population));
        return true;
    }

    @Override
    public boolean holdsCount(Row row) {
        return Arrays.stream(columns).anyMatch(column -> NumberText.parse(row.cell(column)) != null);
    }

    @Override
    public String whyNotData(Row row) {
        return holdsCount(row) ? "the location is blank" : "the row has no counts";
    }

    @Override
    public String describe() {
        return "dates across, of " + ColumnRole.of(measure).key() + ": " + place.describe();
    }
}
