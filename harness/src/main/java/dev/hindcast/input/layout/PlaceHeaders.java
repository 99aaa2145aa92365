package dev.hindcast.input.layout;

import dev.hindcast.io.cell.NumberText;
import dev.hindcast.io.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Recognises a table whose headers are places: its columns all hold numbers, and few if any are headed like measures. */
record PlaceHeaders(FreeColumns free, Table table, RequestedValues wanted) {
    private static final Set<String> OF_THE_ROW = HeaderWords.words("year month day week weekday epiweek");

    static Optional<Layout> find(FreeColumns free, RequestedValues wanted) {
        return new PlaceHeaders(free, free.table(), wanted)
                .places()
                .map(columns -> columns.stream()
                        .map(column ->
                                new LocationsAcross.Place(free.table().header.name(column), List.of(column)))
                        .toList())
                .map(places -> new LocationsAcross(
                        free.table(), free.time(), places, PlaceColumns.of(free.table(), -1), Contents.across(wanted)));
    }

    private Optional<List<Integer>> places() {
        List<Integer> places = free.indices().stream().filter(this::mayBeAPlace).toList();
        int location = free.location();
        if (places.isEmpty() || !places.stream().allMatch(this::holdsSomeCount) || areMeasures(places)) {
            return Optional.empty();
        }
        if (location < 0 || areGroupedBy(location, places)) {
            return Optional.of(places);
        }
        // A place may share its name with a kind of place, as Canton does.
        boolean isOneOfThem = location != table.header.find(ColumnRole.LOCATION)
                && places.size() > 2
                && table.holdsNumbers(location)
                && !table.isConstant(location)
                && !free.repeatsADate(-1);
        return isOneOfThem
                ? Optional.of(
                        Stream.concat(places.stream(), Stream.of(location)).toList())
                : Optional.empty();
    }

    /** A column without a header is the index that R and pandas write. */
    private boolean mayBeAPlace(int column) {
        Header header = table.header;
        String name = header.name(column);
        boolean describesTheRow = ColumnWords.isGroup(name)
                || ColumnWords.isRelease(name)
                || ColumnWords.isWeek(name)
                || header.key(column).matches("notes?|comments?");
        return !name.isEmpty()
                && !OF_THE_ROW.contains(header.key(column))
                && !header.isInWhere(column)
                && (!describesTheRow || table.mayHoldNumbers(column));
    }

    private boolean holdsSomeCount(int column) {
        return table.sample.isEmpty()
                || table.sample.stream()
                        .map(row -> row.cell(column))
                        .anyMatch(text -> NumberText.isMissing(text) || Table.standsForNumber(text));
    }

    /** A lone column serves whatever target the scenario names. */
    private boolean areMeasures(List<Integer> places) {
        long measures = places.stream()
                .map(table.header::name)
                .filter(HeaderWords::namesAMeasure)
                .count();
        boolean serves = places.size() == 1 && !wanted.open() && wanted.column().isEmpty();
        return 4 * measures >= places.size() && !serves;
    }

    /** Whether a column only says which region each place lies in: each has its values under one name. */
    private boolean areGroupedBy(int region, List<Integer> places) {
        return places.size() > 1
                && Set.copyOf(table.cells(region)).size() > 1
                && places.stream().allMatch(column -> regionsOf(column, region) <= 1);
    }

    private long regionsOf(int column, int region) {
        return table.sample.stream()
                .filter(row -> !NumberText.isMissing(row.cell(column)))
                .map((Row row) -> row.cell(region))
                .distinct()
                .count();
    }
}
