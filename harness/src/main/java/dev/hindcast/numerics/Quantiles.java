package dev.hindcast.numerics;

/** Sample quantiles, interpolated between order statistics as in R's default (type 7). */
public final class Quantiles {

    private Quantiles() {}

    /** The quantile of the first {@code count} values, which are in ascending order. */
    public static double ofSorted(double[] sorted, int count, double level) {
        double position = level * (count - 1);
        int below = (int) position;
        double share = position - below;
        return share == 0 ? sorted[below] : between(sorted[below], sorted[below + 1], share);
    }

    private static double between(double lower, double upper, double share) {
        return lower == upper ? lower : lower + share * (upper - lower);
    }

    /** The median of the first {@code count} values. */
    public static double median(double[] values, int count) {
        return at(OrderStatistics.of(values, count), count, 0.5);
    }

    /** Quantiles of the first {@code count} values. */
    public static double[] of(double[] values, int count, double... levels) {
        OrderStatistics ranked = OrderStatistics.of(values, count);
        double[] quantiles = new double[levels.length];
        for (int i = 0; i < levels.length; i++) {
            quantiles[i] = at(ranked, count, levels[i]);
        }
        return quantiles;
    }

    private static double at(OrderStatistics ranked, int count, double level) {
        double position = level * (count - 1);
        int below = (int) position;
        double lower = ranked.at(below);
        return position == below ? lower : between(lower, ranked.at(below + 1), position - below);
    }
}
