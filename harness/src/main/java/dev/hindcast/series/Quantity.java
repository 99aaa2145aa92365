package dev.hindcast.series;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a series counts, and how often.
 *
 * @param name as a scenario writes it, such as {@code new-cases}, or else the header of its column
 * @param period null for months, since a new constant would break a switch over the two; see {@link #timeStep}
 * @param target the source column; {@link Target#CASES} for custom columns
 */
public record Quantity(String name, Kind kind, @Nullable Period period, Target target) implements Serializable {
    /** What a value is. */
    public enum Kind {
        /** A running total, which a forecast may not take below its last value. */
        TOTAL,
        /** The count of one period. */
        NEW,
        /** An amount at a time, such as beds in use, a rate or a share. */
        LEVEL
    }

    /** The time from one value to the next. */
    public enum Period {
        DAY(1),
        WEEK(7);

        private final int days;

        Period(int days) {
            this.days = days;
        }

        public int days() {
            return days;
        }

        /** The fewest periods that last so many days. */
        public int spanning(int someDays) {
            return (someDays + days - 1) / days;
        }
    }

    /** Daily cases, deaths or active cases. */
    public static Quantity of(Target target) {
        return new Quantity(
                target.name().toLowerCase(Locale.ROOT),
                target.isCumulative() ? Kind.TOTAL : Kind.LEVEL,
                Period.DAY,
                target);
    }

    /** A quantity by any of the time steps. */
    public static Quantity of(String name, Kind kind, TimeStep step, Target target) {
        return new Quantity(name, kind, step == TimeStep.MONTH ? null : Period.valueOf(step.name()), target);
    }

    /** The time from one value to the next. */
    public TimeStep timeStep() {
        return period == null ? TimeStep.MONTH : period == Period.DAY ? TimeStep.DAY : TimeStep.WEEK;
    }

    /**
     * The same for days and weeks.
     *
     * @throws IllegalStateException for months, which a model is handed only if it asks
     */
    @Override
    public Period period() {
        if (period == null) {
            throw new IllegalStateException("months have no Period; use timeStep()");
        }
        return period;
    }

    /** Whether {@link #target} alone describes it: a daily running total, or daily active cases. */
    public boolean isDailyTarget() {
        return period == Period.DAY && (kind == Kind.TOTAL || target == Target.ACTIVE);
    }

    /** Whether each value builds on the one before, as running totals and daily active cases do. */
    public boolean accumulates() {
        return kind == Kind.TOTAL || isDailyTarget();
    }
}
