package dev.hindcast.model.pooled;

import dev.hindcast.model.pooled.learn.LossSlope;
import dev.hindcast.numerics.Elementary;

/** A Laplace likelihood of the centres' errors. What is predicted is the logarithm of a factor on the prior's spread. */
final class SpreadLoss implements LossSlope {
    /** The mean size of a standard normal error. */
    private static final double MEAN_SIZE = 0.8;

    private static final double LARGEST_SIZE = 4;

    private final Examples examples;
    private final double[][] misses;

    SpreadLoss(Examples examples, double[][] centres) {
        this.examples = examples;
        misses = examples.misses(centres);
    }

    @Override
    public int outputs() {
        return misses.length;
    }

    /** The slope is how much larger than expected an error is. */
    @Override
    public void weighResiduals(int horizon, double[] corrections, double[] weights, int from, int to, double[] out) {
        for (int row = from; row < to; row++) {
            double size = Math.abs(standardError(horizon, row, corrections[row])) / MEAN_SIZE;
            out[row] = Double.isNaN(size) ? 0 : weights[row] * (Math.min(size, LARGEST_SIZE) - 1);
        }
    }

    /** An own row's error in units of its corrected spread, or NaN if it is not known. */
    double standardError(int horizon, int row, double correction) {
        return misses[horizon][row] / spread(horizon, row, correction);
    }

    double spread(int horizon, int row, double correction) {
        return examples.priorSpread(horizon, row) * Elementary.exp(correction);
    }
}
