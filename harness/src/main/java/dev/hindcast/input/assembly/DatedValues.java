package dev.hindcast.input.assembly;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One measure of one place, sorted by day and then by publication. A NaN is a value that is known to be unknown: one
 * that was suppressed, withdrawn or impossible.
 *
 * @param published the same array as {@code days} where there are no vintages
 */
record DatedValues(int[] days, int[] published, double[] values) {
    static final class Builder {
        private int[] days;
        private int[] published;
        private double[] values;
        private int size;

        Builder(int capacity) {
            days = new int[Math.max(capacity, 4)];
            published = new int[days.length];
            values = new double[days.length];
        }

        void add(int day, int release, double value) {
            if (size == days.length) {
                days = Arrays.copyOf(days, 2 * size);
                published = Arrays.copyOf(published, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            days[size] = day;
            published[size] = release;
            values[size++] = value;
        }

        /** The last value added if it is of this day, or else NaN. */
        double standing(int day) {
            return size > 0 && days[size - 1] == day ? values[size - 1] : Double.NaN;
        }

        DatedValues build(boolean vintages) {
            int[] keptDays = size == days.length ? days : Arrays.copyOf(days, size);
            return new DatedValues(
                    keptDays,
                    vintages ? Arrays.copyOf(published, size) : keptDays,
                    size == values.length ? values : Arrays.copyOf(values, size));
        }
    }

    int size() {
        return days.length;
    }

    int firstDay() {
        return days[0];
    }

    int lastDay() {
        return days[days.length - 1];
    }

    boolean hasUnknown() {
        for (double value : values) {
            if (Double.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    /** Each day's last revision, where that is a value. */
    DatedValues latest() {
        return published == days && !hasUnknown()
                ? this
                : keeping(i -> (i + 1 == size() || days[i + 1] != days[i]) && !Double.isNaN(values[i]));
    }

    private DatedValues keeping(IntPredicate kept) {
        Builder builder = new Builder(size());
        IntStream.range(0, size()).filter(kept).forEach(i -> builder.add(days[i], days[i], values[i]));
        return builder.build(false);
    }

    /** NaN if there is none; for values without vintages. */
    double on(int day) {
        int at = Arrays.binarySearch(days, day);
        return at < 0 ? Double.NaN : values[at];
    }
}
