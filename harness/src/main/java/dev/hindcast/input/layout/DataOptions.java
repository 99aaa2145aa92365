package dev.hindcast.input.layout;

import dev.hindcast.input.cell.DateFormat;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TargetChoice;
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

    /** A target's own column stands in for that of its measure, and holds its kind unless {@code counts} says otherwise. */
    public DataOptions with(TargetChoice choice) {
        if (choice.column().isEmpty()) {
            return this;
        }
        Map<ColumnRole, String> own = new HashMap<>(columns);
        own.put(ColumnRole.of(choice.target().measure()), choice.column().get());
        Optional<Counts> held = counts.or(() -> choice.kind().map(Counts::of));
        return new DataOptions(own, held, absent, dateFormat, year, location);
    }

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
        CUMULATIVE(Quantity.Kind.TOTAL),
        NEW(Quantity.Kind.NEW),
        LEVEL(Quantity.Kind.LEVEL),
        DAILY(Quantity.Kind.NEW);

        public final Quantity.Kind kind;

        Counts(Quantity.Kind kind) {
            this.kind = kind;
        }

        static Counts of(Quantity.Kind kind) {
            return Arrays.stream(values())
                    .filter(counts -> counts.kind == kind)
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** What a day without a report is. */
    public enum Absent {
        GAP,
        ZERO
    }
}
