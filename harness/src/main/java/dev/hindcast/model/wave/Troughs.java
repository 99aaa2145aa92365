package dev.hindcast.model.wave;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the troughs between waves, in one pass forward over each period's count for the week that it ends. A wave is
 * falling once that count is below 0.8 of its highest. The next began after the lowest count since, once the count is
 * above 1.25 times that low plus 1% of the last peak. Every limit is a ratio, so the series' scale plays no part, and no
 * later count moves a trough that has been found.
 */
final class Troughs {
    private static final double FALL = 0.8;
    private static final double RISE = 1.25;
    /** Without it, any stray count after a run of zeros would begin a wave. */
    private static final double SHARE_OF_PEAK = 0.01;

    private static final int NONE = -1;

    private Troughs() {}

    /** The last period of each trough in a running total, earliest first. */
    static List<Integer> of(double[] totals, int periodsPerWeek) {
        List<Integer> troughs = new ArrayList<>();
        double peak = 0;
        double low = 0;
        int lowAt = NONE;
        for (int at = periodsPerWeek; at < totals.length; at++) {
            double count = Math.max(0, totals[at] - totals[at - periodsPerWeek]);
            if (lowAt == NONE ? count < FALL * peak : count <= low) {
                low = count;
                lowAt = at;
            } else if (lowAt == NONE) {
                peak = Math.max(peak, count);
            } else if (count > RISE * low + SHARE_OF_PEAK * peak) {
                troughs.add(lowAt);
                peak = count;
                lowAt = NONE;
            }
        }
        return troughs;
    }
}
