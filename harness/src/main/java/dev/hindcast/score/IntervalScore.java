package dev.hindcast.score;

/**
 * The weighted interval score in its three parts (Bracher et al. 2021), and the bias, of one forecast. The levels are
 * those from {@code lowest} to its mirror image, around a median in the middle.
 */
record IntervalScore(double dispersion, double overprediction, double underprediction, double bias) {
    /** Every part is NaN if a quantile is. */
    static IntervalScore of(double[] levels, double[] quantiles, int lowest, double outcome) {
        int middle = levels.length / 2;
        double dispersion = 0;
        double over = Math.max(quantiles[middle] - outcome, 0) / 2;
        double under = Math.max(outcome - quantiles[middle], 0) / 2;
        double bias = outcome < quantiles[middle] ? 1 : outcome > quantiles[middle] ? -1 : 0;
        for (int lower = lowest; lower < middle; lower++) {
            double low = quantiles[lower];
            double high = quantiles[levels.length - 1 - lower];
            dispersion += levels[lower] * (high - low);
            over += low > outcome ? low - outcome : 0;
            under += outcome > high ? outcome - high : 0;
            // Going inward, the last interval that holds the outcome has the level nearest to it.
            if (low <= outcome && outcome <= high) {
                bias = Math.signum(bias) * (1 - 2 * levels[lower]);
            }
        }
        if (Double.isNaN(dispersion + over)) {
            return new IntervalScore(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        double divisor = middle - lowest + 0.5;
        return new IntervalScore(dispersion / divisor, over / divisor, under / divisor, bias);
    }

    double total() {
        return dispersion + overprediction + underprediction;
    }
}
