package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Elementary;

/** How the locations grew together in each period: a mean in which small counts, being noisy, count for less. */
final class CommonTrend {
    static final CommonTrend NONE = new CommonTrend(0, new double[0], new double[0]);

    private static final double LARGEST_GROWTH = 0.8;
    /** How far even a large location's growth strays from the others'. */
    private static final double OWN_VARIANCE = 0.09;

    private static final double PRECISION_OF_NO_GROWTH = 5;

    private final int first;
    private final double[] growth;
    private final double[] breadth;

    private CommonTrend(int first, double[] growth, double[] breadth) {
        this.first = first;
        this.growth = growth;
        this.breadth = breadth;
    }

    static CommonTrend of(Panel panel) {
        int first = panel.firstTime();
        double[] precisions = new double[panel.periods()];
        double[] growth = new double[precisions.length];
        double[] breadth = new double[precisions.length];
        for (PeriodAmounts series : panel.series()) {
            for (int period = 0; period < series.length(); period++) {
                int at = series.time(period) - first;
                double precision = precision(series, period);
                precisions[at] += precision;
                growth[at] += precision * Elementary.clamp(series.growth(period), -LARGEST_GROWTH, LARGEST_GROWTH);
                breadth[at] += precision * Math.signum(series.growth(period));
            }
        }
        for (int at = 0; at < precisions.length; at++) {
            growth[at] /= precisions[at] + PRECISION_OF_NO_GROWTH;
            breadth[at] /= precisions[at] + PRECISION_OF_NO_GROWTH;
        }
        return new CommonTrend(first, growth, breadth);
    }

    private static double precision(PeriodAmounts series, int period) {
        int week = series.periodsInWeek();
        double count = (series.weekMean(period) + series.weekMean(period - week)) * week / 2 / series.leastDifference();
        boolean known = series.isReported(period) && series.isReported(period - week) && count > 0;
        return known ? 1 / (2 / (count + 1) + OWN_VARIANCE) : 0;
    }

    /** The log ratio of the week that ends at a time to the week before. */
    double growth(int time) {
        return at(growth, time);
    }

    /** The share of locations that grew less the share that shrank. */
    double breadth(int time) {
        return at(breadth, time);
    }

    private double at(double[] values, int time) {
        return time >= first && time - first < values.length ? values[time - first] : 0;
    }
}
