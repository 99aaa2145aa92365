package dev.hindcast.input.layout;

import dev.hindcast.io.table.Limit;
import dev.hindcast.io.table.Row;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that say where a row is from. Rows with the same location but different parts, such as JHU's provinces,
 * are summed.
 *
 * @param location the location's column, or -1 for a single series
 * @param within a column whose value is added to the name, since counties of different states share names; or -1
 * @param isShared the names that it is added to
 * @param fallback the column that names a row whose location is blank, or -1
 */
record PlaceColumns(
        Header header, int location, int within, Predicate<String> isShared, int fallback, List<Integer> parts) {
    /** From the largest kind of place to the smallest. */
    private static final List<List<String>> NESTING = List.of(
            List.of("countryregion", "country"),
            List.of("provincestate", "state", "province"),
            List.of("admin2", "county"));

    static PlaceColumns of(Table table, int location) {
        Header header = table.header;
        int[] nested = NESTING.stream().mapToInt(header::find).toArray();
        int depth = IntStream.range(0, nested.length)
                .filter(level -> location >= 0 && nested[level] == location)
                .findFirst()
                .orElse(-1);
        if (depth < 0) {
            int larger = location < 0 || location == header.find(ColumnRole.LOCATION) ? -1 : larger(header, location);
            Set<String> shared = larger < 0 ? Set.of() : sharedNames(table, location, larger);
            return new PlaceColumns(header, location, shared.isEmpty() ? -1 : larger, shared::contains, -1, List.of());
        }
        List<Integer> parts = Arrays.stream(nested, depth + 1, nested.length)
                .filter(i -> i >= 0)
                .boxed()
                .toList();
        return new PlaceColumns(
                header, location, depth == 2 ? nested[1] : -1, name -> true, depth == 1 ? nested[0] : -1, parts);
    }

    private static int larger(Header header, int location) {
        int rank = ColumnWords.PLACES.indexOf(header.key(location));
        return rank < 0 ? -1 : header.find(ColumnWords.PLACES.subList(rank + 1, ColumnWords.PLACES.size()));
    }

    private static Set<String> sharedNames(Table table, int location, int larger) {
        Map<String, String> homes = new HashMap<>();
        Set<String> shared = new HashSet<>();
        table.scan(row -> {
            if (!homes.computeIfAbsent(row.cell(location), name -> row.cell(larger))
                    .equals(row.cell(larger))) {
                shared.add(row.cell(location));
            }
            return homes.size() <= Limit.PLACES.most;
        });
        return shared;
    }

    /** With these columns, such as age and sex, dividing a location too. */
    PlaceColumns dividedBy(List<Integer> strata) {
        List<Integer> all = Stream.concat(parts.stream(), strata.stream()).toList();
        return new PlaceColumns(header, location, within, isShared, fallback, all);
    }

    /** Empty if the row does not say. */
    String name(Row row) {
        if (location < 0) {
            return single();
        }
        String name = row.cell(location);
        // R writes NA where JHU has no province.
        if (fallback >= 0 && (name.isEmpty() || name.equals("NA"))) {
            return row.cell(fallback).isEmpty() ? "" : row.cell(fallback) + " (no province)";
        }
        return within < 0 || name.isEmpty() || !isShared.test(name) ? name : name + ", " + row.cell(within);
    }

    String part(Row row) {
        String part = parts.isEmpty() ? "" : row.cell(parts.get(0));
        for (int i = 1; i < parts.size(); i++) {
            part = part + Entries.Place.SEPARATOR + row.cell(parts.get(i));
        }
        return part;
    }

    List<String> partNames() {
        return parts.stream().map(header::name).toList();
    }

    private String single() {
        return header.options().location().orElse(DataOptions.SINGLE_SERIES);
    }

    String describe() {
        return (location < 0
                        ? "a single series, called " + Wording.quote(single())
                        : "location = " + header.name(location) + (within < 0 ? "" : " with " + header.name(within)))
                + partNames().stream().map(name -> ", summed over " + name).collect(Collectors.joining());
    }
}
