package dev.hindcast.input.layout;

import dev.hindcast.input.cell.DateFormat;
import dev.hindcast.series.Measure;
import java.util.Arrays;
import java.util.HashMap;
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
        Map<ColumnRole, String> columns,
        Optional<Counts> counts,
        Optional<Absent> absent,
        Optional<DateFormat> dateFormat,
        OptionalInt year,
        Optional<String> location) {
    public static final DataOptions NONE = new DataOptions(
            Map.of(), Optional.empty(), Optional.empty(), Optional.empty(), OptionalInt.empty(), Optional.empty());

    /** Without the columns that belong to the other files. The population is looked for in the target's. */
    public DataOptions forFileOf(Measure measure, boolean isTarget) {
        Map<ColumnRole, String> own = new HashMap<>(columns);
        Arrays.stream(Measure.values())
                .filter(other -> other != measure)
                .forEach(other -> own.remove(ColumnRole.of(other)));
        if (!isTarget) {
            own.remove(ColumnRole.POPULATION);
        }
        return new DataOptions(own, counts, absent, dateFormat, year, location);
    }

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
