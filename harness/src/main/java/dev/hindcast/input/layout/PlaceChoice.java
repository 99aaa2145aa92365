package dev.hindcast.input.layout;

import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks the column that names a table's locations: the one with the most usual header, among those whose cells fit. */
final class PlaceChoice {
    private static final Pattern OUTCOME =
            Pattern.compile("(?i)dead|died|deceased|alive|recovered|released|discharged|isolated");

    private PlaceChoice() {}

    /** Returns -1 if there is none. */
    static int of(Table table, IntPredicate isFree) {
        Header header = table.header;
        if (header.options().columns().containsKey(ColumnRole.LOCATION)) {
            return header.find(ColumnRole.LOCATION);
        }
        int[] headed = Stream.concat(ColumnRole.LOCATION.headers.stream(), ColumnWords.PLACES.stream())
                .mapToInt(header::find)
                .filter(column -> column >= 0 && isFree.test(column) && !isMasked(table.cells(column)))
                .toArray();
        if (headed.length == 0 || !describesPeople(table)) {
            return headed.length == 0 ? -1 : headed[0];
        }
        int[] fitting = Arrays.stream(headed)
                .filter(column -> holdsPlaces(table, column, headed.length > 1))
                .toArray();
        if (fitting.length > 1 && table.isConstant(fitting[0])) {
            Arrays.stream(fitting)
                    .filter(other -> table.distinct(other).size() > 1)
                    .findFirst()
                    .ifPresent(
                            other -> table.assumptions.add("all rows are taken as one location, since they share their "
                                    + header.name(fitting[0]) + "; to divide them, pass "
                                    + Advice.columns(ColumnRole.LOCATION, header.name(other))));
        }
        return fitting.length == 0 ? -1 : fitting[0];
    }

    /** Whether each row is a case, so that a name or a state may be a patient's. */
    private static boolean describesPeople(Table table) {
        Header header = table.header;
        return header.countsRowsAs(ColumnRole.CASES)
                || header.countsRowsAs(ColumnRole.DEATHS)
                || header.matching(name -> !ColumnWords.isDescriptive(name)
                                && !ColumnWords.isRelease(name)
                                && !ColumnWords.isPeriod(name))
                        .noneMatch(column -> table.holdsNumbers(column)
                                || (HeaderWords.namesAMeasure(header.name(column)) && table.mayHoldNumbers(column)));
    }

    private static boolean isMasked(List<String> cells) {
        return !cells.isEmpty()
                && cells.stream().distinct().allMatch(text -> Wording.bare(text).matches("|xxx+|redacted|anonymous"));
    }

    /** Outcomes are no places. A bare "name" is a place's only if its cells recur, and no other column names places. */
    private static boolean holdsPlaces(Table table, int column, boolean hasRival) {
        List<String> cells = table.cells(column);
        boolean personal = table.header.key(column).equals("name")
                && (hasRival || 2 * Set.copyOf(cells).size() > cells.size());
        return !personal && cells.stream().noneMatch(OUTCOME.asMatchPredicate());
    }
}
