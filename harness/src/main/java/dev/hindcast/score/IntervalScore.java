package dev.hindcast.score;

/**
 * The weighted interval score in its three parts (Bracher et al. 2021), and the bias, of one forecast. The levels lie
 * symmetrically around a median.
 */
record IntervalScore(double total, double dispersion, double overprediction, double underprediction, double bias) {
    /** Every part is NaN if a quantile is. */
    static IntervalScore of(double[] levels, double[] quantiles, double outcome) {
        int middle = levels.length / 2;
        double dispersion = 0;
        double over = Math.max(quantiles[middle] - outcome, 0) / 2;
        double under = Math.max(outcome - quantiles[middle], 0) / 2;
        double bias = outcome < quantiles[middle] ? 1 : outcome > quantiles[middle] ? -1 : 0;
        for (int lower = 0; lower < middle; lower++) {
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
            return undivided(Double.NaN);
        }
        double divisor = middle + 0.5;
        dispersion /= divisor;
        over /= divisor;
        under /= divisor;
        return new IntervalScore(dispersion + over + under, dispersion, over, under, bias);
    }

    static IntervalScore undivided(double total) {
        return new IntervalScore(total, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
}
