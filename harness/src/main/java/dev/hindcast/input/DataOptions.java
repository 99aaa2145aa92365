package dev.hindcast.input;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a scenario says about its data that the files may not show.
 *
 * @param year the year of the earliest date, where dates have none
 * @param location the name of a single series that has no location column
 */
public record DataOptions(
        Map<Role, String> columns,
        Optional<Counts> counts,
        Optional<Absent> absent,
        Optional<DateFormat> dateFormat,
        OptionalInt year,
        Optional<String> location) {
    public static final DataOptions NONE = new DataOptions(
            Map.of(), Optional.empty(), Optional.empty(), Optional.empty(), OptionalInt.empty(), Optional.empty());

    public enum Counts {
        CUMULATIVE,
        DAILY
    }

    /** What a day without a report is. */
    public enum Absent {
        GAP,
        ZERO
    }
}
