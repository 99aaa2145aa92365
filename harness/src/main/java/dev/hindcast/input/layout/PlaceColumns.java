package dev.hindcast.input.layout;

import dev.hindcast.input.table.Row;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The columns that say where a row is from. Rows with the same location but different parts, such as JHU's provinces,
 * are summed.
 *
 * @param location the location's column, or -1 for a single series
 * @param within a column whose value is added to the name, since counties of different states share names; or -1
 * @param fallback the column that names a row whose location is blank, or -1
 */
record PlaceColumns(Header header, int location, int within, int fallback, List<Integer> parts, String single) {
    /** From the largest kind of place to the smallest. */
    private static final List<List<String>> NESTING = List.of(
            List.of("countryregion", "country"),
            List.of("provincestate", "state", "province"),
            List.of("admin2", "county"));

    static PlaceColumns of(Header header, int location, DataOptions options) {
        int[] nested = NESTING.stream().mapToInt(header::find).toArray();
        int depth = IntStream.range(0, nested.length)
                .filter(level -> location >= 0 && nested[level] == location)
                .findFirst()
                .orElse(-1);
        List<Integer> parts = depth < 0
                ? List.of()
                : Arrays.stream(nested, depth + 1, nested.length)
                        .filter(i -> i >= 0)
                        .boxed()
                        .toList();
        return new PlaceColumns(
                header,
                location,
                depth == 2 ? nested[1] : -1,
                depth == 1 ? nested[0] : -1,
                parts,
                options.location().orElse("all"));
    }

    String name(Row row) {
        if (location < 0) {
            return single;
        }
        String name = row.cell(location);
        // R writes NA where JHU has no province.
        if (fallback >= 0 && (name.isEmpty() || name.equals("NA"))) {
            return row.cell(fallback) + " (no province)";
        }
        return within < 0 || name.isEmpty() ? name : name + ", " + row.cell(within);
    }

    String part(Row row) {
        String part = "";
        for (int column : parts) {
            part = part.isEmpty() ? row.cell(column) : part + ", " + row.cell(column);
        }
        return part;
    }

    String describe() {
        if (location < 0) {
            return "a single series, called " + Wording.quote(single);
        }
        return "location = " + header.name(location) + (within < 0 ? "" : " with " + header.name(within))
                + parts.stream()
                        .map(column -> ", summed over " + header.name(column))
                        .collect(Collectors.joining());
    }
}
