package dev.hindcast.model;

import java.util.Arrays;

/** The levels of every forecast's quantiles: the 23 of the forecast hubs, with 0.005 before and 0.995 after. */
public final class Levels {
    public static final int COUNT = 25;
    /** The index of level 0.5. */
    public static final int MEDIAN = 12;

    private static final double ROUNDING = 1e-6;
    private static final double[] LEVELS = {
        0.005, 0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8,
        0.85, 0.9, 0.95, 0.975, 0.99, 0.995
    };

    private Levels() {}

    public static double at(int index) {
        return LEVELS[index];
    }

    /** A copy of the levels, ascending. */
    public static double[] all() {
        return LEVELS.clone();
    }

    /** The index of a level, allowing for rounding, or -1 if it is none of them. */
    public static int indexOf(double level) {
        for (int index = 0; index < COUNT; index++) {
            if (Math.abs(LEVELS[index] - level) < ROUNDING) {
                return index;
            }
        }
        return -1;
    }

    /** Sorts the quantiles that are given, leaving each NaN where it is, and says whether any were out of order. */
    public static boolean sortGiven(double[] quantiles) {
        boolean crossed = false;
        double highest = Double.NEGATIVE_INFINITY;
        for (double quantile : quantiles) {
            crossed |= quantile < highest;
            highest = quantile > highest ? quantile : highest;
        }
        if (crossed) {
            double[] sorted = quantiles.clone();
            Arrays.sort(sorted); // NaN goes last
            for (int index = 0, next = 0; index < quantiles.length; index++) {
                quantiles[index] = Double.isNaN(quantiles[index]) ? Double.NaN : sorted[next++];
            }
        }
        return crossed;
    }

    /** The index of the other end of the central interval that has one end at {@code index}. */
    public static int opposite(int index) {
        return COUNT - 1 - index;
    }
}
