package dev.hindcast.input.layout;

import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table's columns of time and place, and those that are left to hold values.
 *
 * @param location -1 if there is none
 */
record FreeColumns(Table table, TimeColumns time, int location, List<Integer> indices) {
    static FreeColumns of(Table table, RequestedValues wanted) {
        Header header = table.header;
        Arrays.stream(ColumnRole.values()).forEach(header::requireIfNamed);
        header.requireOneRoleEach();
        TimeColumns time = new DateChoice(table).choose();
        int target = wanted.column().map(header::indexOf).orElse(-1);
        int location =
                PlaceChoice.of(table, column -> !time.uses(column) && !header.isNamed(column) && column != target);
        if (target >= 0 && (time.uses(target) || target == location)) {
            throw header.error(
                    Wording.quote(header.name(target)) + " holds the " + (target == location ? "locations" : "dates")
                            + ", and cannot be the target too; give another to --column");
        }
        int population = header.population();
        return new FreeColumns(
                table,
                time,
                location,
                IntStream.range(0, header.width())
                        .filter(column -> !time.uses(column) && column != location && column != population)
                        .boxed()
                        .toList());
    }

    /** Those that hold numbers other than codes, ages and the like. */
    List<Integer> measurements() {
        Header header = table.header;
        return indices.stream()
                .filter(column -> !ColumnWords.isDescriptive(header.name(column)) && table.holdsNumbers(column))
                .filter(column -> !ColumnWords.isRelease(header.name(column)) && !header.isInWhere(column))
                .toList();
    }

    /** Whether two rows of the sample share a date and a value of this column, which may be -1. */
    boolean repeatsADate(int column) {
        return table.sample.stream()
                        .map(row -> List.of(time.text(row), row.cell(column)))
                        .distinct()
                        .count()
                < table.sample.size();
    }
}
