package dev.hindcast.series;

import java.util.Arrays;

/**
 * One measure's values as they stood on one day: the first {@code count} of {@code times}, ascending, and {@code values}.
 *
 * @param provisional whether later releases may follow
 */
record Release(int[] times, double[] values, int count, Reports.Convention convention, boolean provisional) {
    boolean isEmpty() {
        return count == 0;
    }

    int first() {
        return times[0];
    }

    int last() {
        return times[count - 1];
    }

    int length() {
        return last() - first() + 1;
    }

    /** The value of each period from the first to the last; NaN where none was reported. */
    double[] asReported() {
        double[] laidOut = new double[length()];
        Arrays.fill(laidOut, convention.absentIsZero() ? 0 : Double.NaN);
        for (int i = 0; i < count; i++) {
            laidOut[times[i] - first()] = values[i];
        }
        return laidOut;
    }

    /** The running total in each of {@code length} periods from {@code from}; NaN where none was reported. */
    double[] totals(int from, int length) {
        double[] totals = new double[length];
        Arrays.fill(totals, Double.NaN);
        boolean adds = convention.kind() == Quantity.Kind.NEW;
        double total = 0;
        for (int i = 0; i < count; i++) {
            int at = times[i] - from;
            boolean afterHole = i > 0 && times[i - 1] < times[i] - 1;
            // A hole in a run of new counts may yet be filled, which leaves every later total unknown.
            if (afterHole
                    && adds
                    && provisional
                    && !convention.absentIsZero()
                    && i > 1
                    && times[i - 1] - times[i - 2] == 1) {
                break;
            }
            if (afterHole && convention.absentIsZero()) {
                Arrays.fill(totals, clamp(times[i - 1] + 1 - from, length), clamp(at, length), total);
            }
            total = adds ? total + values[i] : values[i];
            if (at >= 0 && at < length) {
                totals[at] = total;
            }
        }
        return totals;
    }

    private static int clamp(int index, int length) {
        return Math.max(0, Math.min(index, length));
    }

    /** How many periods up to the last report have none, and so count as zeros. */
    int absentZeros() {
        return isEmpty() || !convention.absentIsZero() ? 0 : length() - count;
    }
}
