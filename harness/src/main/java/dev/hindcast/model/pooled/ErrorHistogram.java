package dev.hindcast.model.pooled;

import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Elementary;

/** Weighted quantiles of standardised errors, to a hundredth, in time linear in their number. */
final class ErrorHistogram {
    private static final int LARGEST = 10;
    private static final int BINS_PER_UNIT = 100;
    private static final int ZERO = LARGEST * BINS_PER_UNIT;

    private final double[] bins = new double[2 * ZERO + 1];
    private double weight;

    void add(double error, double itsWeight) {
        bins[ZERO + (int) Math.round(Elementary.clamp(error, -LARGEST, LARGEST) * BINS_PER_UNIT)] += itsWeight;
        weight += itsWeight;
    }

    double weight() {
        return weight;
    }

    /** At each of the {@link Levels}, the least error that has that share of the weight at or below it. */
    double[] quantiles() {
        double[] quantiles = new double[Levels.COUNT];
        double below = 0;
        for (int level = 0, bin = 0; level < quantiles.length; level++) {
            while (bin < bins.length - 1 && below + bins[bin] < Levels.at(level) * weight) {
                below += bins[bin++];
            }
            quantiles[level] = (double) (bin - ZERO) / BINS_PER_UNIT;
        }
        return quantiles;
    }
}
