package dev.hindcast.series;

import java.io.Serializable;
import java.util.Locale;

/**
 * What a series counts, and how often.
 *
 * @param name as a scenario writes it, such as {@code new-cases}, or else the header of its column
 * @param target the released target that it is made from; {@link Target#CASES} stands for any other column
 */
public record Quantity(String name, Kind kind, Period period, Target target) implements Serializable {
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

    /** Whether {@link #target} alone describes it: a daily running total, or daily active cases. */
    public boolean isDailyTarget() {
        return period == Period.DAY && (kind == Kind.TOTAL || target == Target.ACTIVE);
    }

    /** Whether each value builds on the one before, as running totals and daily active cases do. */
    public boolean accumulates() {
        return kind == Kind.TOTAL || isDailyTarget();
    }
}
