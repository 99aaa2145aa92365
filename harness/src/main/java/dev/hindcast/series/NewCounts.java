package dev.hindcast.series;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The new count of each period, from a running total. */
public final class NewCounts {
    private NewCounts() {}

    /**
     * Returns the increases of the periods from {@code first} on. A rise over a gap is shared among the gap's periods, and
     * a fall counts as 0. So does the history's first period, whose increase is unknown.
     */
    public static double[] since(int first, History history, IntToDoubleFunction total) {
        double[] counts = new double[history.periods() - first];
        for (int end = history.periods() - 1, before; end > 0 && end >= first; end = before) {
            before = end - 1;
            while (before > 0 && !history.isReported(before)) {
                before--;
            }
            double each = Math.max(0, total.applyAsDouble(end) - total.applyAsDouble(before)) / (end - before);
            Arrays.fill(counts, Math.max(0, before + 1 - first), end + 1 - first, each);
        }
        return counts;
    }

    /** Returns every period's increase if the values are totals, and else the values themselves, raised to 0. */
    public static double[] orValues(History history, boolean areTotals, IntToDoubleFunction values) {
        return areTotals
                ? since(0, history, values)
                : IntStream.range(0, history.periods())
                        .mapToDouble(period -> Math.max(0, values.applyAsDouble(period)))
                        .toArray();
    }
}
