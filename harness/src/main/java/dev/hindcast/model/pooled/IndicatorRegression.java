package dev.hindcast.model.pooled;

import dev.hindcast.model.pooled.learn.HuberLoss;
import dev.hindcast.model.pooled.learn.Ridge;
import java.util.Arrays;

/**
 * Corrects the {@link MedianForecast} with a covariate, by a ridge regression of its held-out errors under Huber's loss.
 * The regression is itself judged on rows that it did not see, against no correction and against a placebo that knows
 * only the target. A covariate that does not beat both changes nothing.
 */
final class IndicatorRegression {
    private static final double PENALTY = 3;
    private static final double PENALTY_PER_WEIGHT = 0.0005;
    private static final int STEPS = 4;
    /** The share of the error that a covariate must remove to be believed at all, and to be believed in full. */
    private static final double LEAST_GAIN = 0.005;

    private static final double FULL_GAIN = 0.015;
    /** Luck removes more of a few errors, so the least gain grows by this over the number of rows. */
    private static final double LUCKY_ROWS = 5;

    private final Examples examples;
    private final double[][] centres;
    private final double[][] misses;
    private final double[] weights;

    /** {@code centres} are by horizon and row, and are corrected in place. */
    IndicatorRegression(Examples examples, double[][] centres) {
        this.examples = examples;
        this.centres = centres;
        misses = examples.misses(centres);
        weights = Arrays.copyOf(MedianForecast.weights(examples), examples.ownRows());
    }

    /** Returns whether the covariate changed the centres. */
    boolean correct(Indicator indicator) {
        double[][] columns = IndicatorFeatures.columns(indicator, examples);
        double toBeat = Math.min(
                error(new double[weights.length]),
                heldOutError(IndicatorFeatures.columns(indicator.placebo(), examples)));
        double gain = toBeat > 0 ? 1 - heldOutError(columns) / toBeat : 0;
        double trust = Math.min(1, (gain - LEAST_GAIN - LUCKY_ROWS / weights.length) / (FULL_GAIN - LEAST_GAIN));
        if (trust <= 0) {
            return false;
        }
        double[][] corrections = fit(columns, weights, examples.lossOf(misses));
        for (int horizon = 0; horizon < centres.length; horizon++) {
            for (int row = 0; row < weights.length; row++) {
                centres[horizon][row] += trust * corrections[horizon][row];
            }
        }
        return true;
    }

    /** The first horizon judges: a covariate says most about it, and it is the same however many are asked for. */
    private double heldOutError(double[][] columns) {
        HuberLoss loss = examples.lossOf(misses[0]);
        double[] corrections = new double[weights.length];
        for (int fold = 0; fold < Examples.FOLDS; fold++) {
            int heldOut = fold;
            double[] kept = new double[weights.length];
            Arrays.setAll(kept, row -> examples.fold(row) == heldOut ? 0 : weights[row]);
            double[] fitted = fit(columns, kept, loss)[0];
            Arrays.setAll(corrections, row -> examples.fold(row) == heldOut ? fitted[row] : corrections[row]);
        }
        return error(corrections);
    }

    private double error(double[] corrections) {
        double sum = 0;
        for (int row = 0; row < weights.length; row++) {
            double miss = misses[0][row] - corrections[row];
            sum += Double.isNaN(miss) ? 0 : weights[row] * Math.abs(miss);
        }
        return sum;
    }

    private static double[][] fit(double[][] columns, double[] kept, HuberLoss loss) {
        return new Ridge(PENALTY + PENALTY_PER_WEIGHT * Arrays.stream(kept).sum(), STEPS).fit(columns, kept, loss);
    }
}
