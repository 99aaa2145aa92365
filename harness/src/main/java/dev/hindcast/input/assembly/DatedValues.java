package dev.hindcast.input.assembly;

import dev.hindcast.series.Reports;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One measure of one place, sorted by day and then by publication. A NaN is a value that is known to be unknown: one
 * that was suppressed, withdrawn or impossible.
 *
 * @param published the same array as {@code days} where there are no vintages
 */
public record DatedValues(int[] days, int[] published, double[] values) {
    /** Makes one value of two that share a day and a release. {@code row} counts the later one's place among all added. */
    public interface Repeats {
        double of(double earlier, double later, int row);
    }

    public static final class Builder {
        private int[] days;
        private int[] published;
        private double[] values;
        private int size;

        public Builder(int capacity) {
            days = new int[Math.max(capacity, 4)];
            published = new int[days.length];
            values = new double[days.length];
        }

        public void add(int day, int release, double value) {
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

        /**
         * Builds the values from rows that were added in any order, and keeps only the rows that change a day's value.
         *
         * @param repeats makes one value of two that a release gives to one day
         * @param snapshots the releases that hold every value from some day on, each with that day. A value that such a
         *     release lacks has been withdrawn
         */
        public DatedValues sorted(Repeats repeats, NavigableMap<Integer, Integer> snapshots) {
            long[] order = new long[size];
            int firstDay = Arrays.stream(days, 0, size).min().orElse(0);
            Arrays.setAll(order, row -> (long) (days[row] - firstDay) << Integer.SIZE | row);
            Arrays.sort(order);
            Builder changes = new Builder(0);
            for (int from = 0, to = 0; from < size; from = to) {
                int day = days[(int) order[from]];
                for (; to < size && days[(int) order[to]] == day; to++) {
                    order[to] = (long) published[(int) order[to]] << Integer.SIZE | (int) order[to];
                }
                Arrays.sort(order, from, to);
                addChanges(day, Arrays.copyOfRange(order, from, to), repeats, snapshots, changes);
            }
            return changes.build(true);
        }

        /** {@code rows} are one day's, ascending, each with its release in the high half. */
        private void addChanges(
                int day, long[] rows, Repeats repeats, NavigableMap<Integer, Integer> snapshots, Builder changes) {
            for (int next = 0; next < rows.length; ) {
                int release = published[(int) rows[next]];
                double value = Double.NaN;
                for (; next < rows.length && published[(int) rows[next]] == release; next++) {
                    int row = (int) rows[next];
                    value = Double.isNaN(values[row])
                            ? value
                            : Double.isNaN(value) ? values[row] : repeats.of(value, values[row], row);
                }
                changes.addIfChanged(day, release, value);
                if (!snapshots.isEmpty()) {
                    int following = next < rows.length ? published[(int) rows[next]] : Integer.MAX_VALUE;
                    snapshots.subMap(release, false, following, false).forEach((lacking, firstDay) -> {
                        if (firstDay <= day) {
                            changes.addIfChanged(day, lacking, Double.NaN);
                        }
                    });
                }
            }
        }

        private void addIfChanged(int day, int release, double value) {
            if (Double.compare(value, standing(day)) != 0) {
                add(day, release, value);
            }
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

    /** Returns these as reports, of the latest values alone if the convention has no vintages; empty if no value stands. */
    public Optional<Reports> reports(Reports.Convention convention) {
        DatedValues latest = latest();
        DatedValues kept = convention.vintages() ? this : latest;
        return latest.size() == 0
                ? Optional.empty()
                : Optional.of(new Reports(kept.days, kept.published, kept.values, convention));
    }
}
