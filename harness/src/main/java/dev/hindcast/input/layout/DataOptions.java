package dev.hindcast.input.layout;

import dev.hindcast.io.cell.DateFormat;
import dev.hindcast.io.cell.WeekNumbering;
import dev.hindcast.io.table.Rows;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a scenario says about its data that the files may not show.
 *
 * @param location the name of a single series that has no location column
 */
public record DataOptions(
        Map<ColumnRole, String> columns,
        Optional<Counts> counts,
        Optional<Absent> absent,
        Dates dates,
        Optional<String> location,
        Selection selection,
        Rows.Choices format) {
    /** The name of a series that has no location column, unless the scenario gives one. */
    public static final String SINGLE_SERIES = "all";

    public static final DataOptions NONE = new DataOptions(
            Map.of(),
            Optional.empty(),
            Optional.empty(),
            Dates.NONE,
            Optional.empty(),
            Selection.NONE,
            Rows.Choices.NONE);

    /**
     * How to read the dates.
     *
     * @param year that of the earliest date, where dates have none
     * @param period what the scenario forecasts by, which settles whether 2019-01 is a week or a month
     */
    public record Dates(
            Optional<DateFormat> format, OptionalInt year, Optional<WeekNumbering> weeks, Optional<TimeStep> period) {
        public static final Dates NONE = new Dates(Optional.empty(), OptionalInt.empty(), Optional.empty());

        public Dates(Optional<DateFormat> format, OptionalInt year, Optional<WeekNumbering> weeks) {
            this(format, year, weeks, Optional.empty());
        }

        public Dates by(Optional<TimeStep> step) {
            return new Dates(format, year, weeks, step);
        }
    }

    /** Which rows count, and for which location. */
    public record Selection(
            Map<String, List<String>> where,
            Optional<Repeats> repeats,
            Optional<Revisions> revisions,
            Map<String, String> rename) {
        public static final Selection NONE = new Selection(Map.of(), Optional.empty(), Optional.empty(), Map.of());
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
    }

    /** What a day without a report is. */
    public enum Absent {
        GAP,
        ZERO
    }

    /** What to make of several rows for one place and day. */
    public enum Repeats {
        SUM,
        LAST
    }

    /** What a row with an {@code as_of} does to the value that was known before it. */
    public enum Revisions {
        REPLACE,
        ADD
    }

    /** Without the columns that belong to the other files. The population is looked for in the target's. */
    public DataOptions forFileOf(Measure measure, boolean isTarget) {
        Map<ColumnRole, String> own = ownColumns();
        Arrays.stream(Measure.values())
                .filter(other -> other != measure)
                .forEach(other -> own.remove(ColumnRole.of(other)));
        if (!isTarget) {
            own.remove(ColumnRole.POPULATION);
        }
        return new DataOptions(own, counts, absent, dates, location, selection, format);
    }

    public DataOptions withColumn(ColumnRole role, String header) {
        Map<ColumnRole, String> own = ownColumns();
        own.put(role, header);
        return new DataOptions(own, counts, absent, dates, location, selection, format);
    }

    public DataOptions with(Dates other) {
        return new DataOptions(columns, counts, absent, other, location, selection, format);
    }

    DataOptions withCondition(String column, String value) {
        Map<String, List<String>> where = new LinkedHashMap<>(selection.where());
        where.put(column, List.of(value));
        Selection narrower = new Selection(where, selection.repeats(), selection.revisions(), selection.rename());
        return new DataOptions(columns, counts, absent, dates, location, narrower, format);
    }

    public boolean addsRevisions() {
        return selection.revisions().equals(Optional.of(Revisions.ADD));
    }

    public boolean repeatsAre(Repeats rule) {
        return selection.repeats().equals(Optional.of(rule));
    }

    private Map<ColumnRole, String> ownColumns() {
        Map<ColumnRole, String> own = new EnumMap<>(ColumnRole.class);
        own.putAll(columns);
        return own;
    }
}
