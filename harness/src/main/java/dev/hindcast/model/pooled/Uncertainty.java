package dev.hindcast.model.pooled;

import dev.hindcast.model.Levels;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.model.pooled.learn.Ridge;
import dev.hindcast.numerics.Elementary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How far outcomes fall from the {@link Centre}, learnt from its recent held-out errors in the study's own series. A
 * regression corrects the prior's spread, and the errors in units of that spread give the distribution's shape. With
 * few errors, the prior's spread and Student's t remain.
 */
final class Uncertainty {
    private static final Ridge SPREAD_REGRESSION = new Ridge(50, 4);
    private static final List<Feature> FEATURES =
            List.of(Feature.CONSTANT, Feature.POISSON_NOISE, Feature.NOISE, Feature.VOLATILITY, Feature.PRIOR_SPREAD);
    private static final List<Feature> DAILY_FEATURES =
            List.of(Feature.SHARE_OF_ZEROS, Feature.WEEK_MEDIAN, Feature.WEEK_GEOMETRIC_MEAN);
    private static final double HALF_LIFE_WEEKS = 15;
    private static final double HALF_LIFE_DAYS = 30;
    /** With few locations the half-life is longer, so that it holds so many rows. */
    private static final double HALF_LIFE_ROWS = 400;
    /** The mean size of a standard normal error. */
    private static final double MEAN_SIZE = 0.8;

    private static final double LARGEST_SIZE = 4;
    private static final double LARGEST_SPREAD = 1.5;
    private static final double LARGEST_DEVIATION = 5;
    private static final int TAIL_FREEDOM = 5;
    private static final double STUDENT_SCALE = 0.9;
    /** Student's t counts as so many errors. */
    private static final double STUDENT_WEIGHT = 100;
    /** A short history has shown only some of what a series can do, so the spread grows by this over its periods. */
    private static final double INEXPERIENCE = 2;

    private static final int INEXPERIENCE_PERIODS = 4;

    private final Examples examples;
    private final double[][] centres;
    private final double[] weights;
    private final double[][] corrections;
    private final double[][] shapes;

    Uncertainty(Examples examples, double[][] centres, Ingredient without) {
        this.examples = examples;
        this.centres = centres;
        double halfLife = Math.max(
                examples.isWeekly() ? HALF_LIFE_WEEKS : HALF_LIFE_DAYS,
                HALF_LIFE_ROWS / examples.own().series().size());
        double[] recencies = examples.recencies(halfLife);
        weights = new double[examples.ownRows()];
        if (without != Ingredient.CALIBRATION) {
            Arrays.setAll(weights, row -> recencies[row] * examples.importance(row));
        }
        List<Feature> features = new ArrayList<>(FEATURES);
        features.addAll(examples.isWeekly() ? List.of() : DAILY_FEATURES);
        corrections = SPREAD_REGRESSION.fit(examples.columns(features), weights, examples.horizons(), this::excess);
        shapes = new double[examples.horizons()][];
        Arrays.setAll(shapes, this::shape);
    }

    /** How much larger than expected an error is: the slope of a Laplace likelihood in the logarithm of its spread. */
    private double excess(int horizon, int row, double correction) {
        double size = Math.abs(standardError(horizon, row, correction)) / MEAN_SIZE;
        return Double.isNaN(size) ? 0 : Math.min(size, LARGEST_SIZE) - 1;
    }

    private double standardError(int horizon, int row, double correction) {
        return (examples.departure(horizon, row) - centres[horizon][row]) / spread(horizon, row, correction);
    }

    private double spread(int horizon, int row, double correction) {
        return examples.priorSpread(horizon, row) * Elementary.exp(correction);
    }

    /** The standard errors' quantiles less their median, as a recent bias seldom lasts. */
    private double[] shape(int horizon) {
        ErrorHistogram errors = new ErrorHistogram();
        for (int row = 0; row < weights.length; row++) {
            double error = standardError(horizon, row, corrections[horizon][row]);
            if (!Double.isNaN(error)) {
                errors.add(error, weights[row]);
            }
        }
        double[] observed = errors.quantiles();
        double trust = errors.weight() / (errors.weight() + STUDENT_WEIGHT);
        double widening = 1 + INEXPERIENCE / (examples.own().periods() + INEXPERIENCE_PERIODS);
        StudentQuantiles student = StudentQuantiles.of(TAIL_FREEDOM);
        double[] shape = new double[Levels.COUNT];
        for (int level = 0; level < shape.length; level++) {
            double learnt = observed[level] - observed[Levels.MEDIAN];
            shape[level] = widening * (trust * learnt + (1 - trust) * STUDENT_SCALE * student.at(level));
        }
        return shape;
    }

    /** The quantiles of a row's departure, allowing for the variance of revisions still to come. */
    double[] quantiles(int horizon, int row, double revisionVariance) {
        double learnt = Math.min(LARGEST_SPREAD, spread(horizon, row, corrections[horizon][row]));
        double spread = Math.sqrt(learnt * learnt + revisionVariance);
        return Arrays.stream(shapes[horizon])
                .map(standard -> centres[horizon][row] + Math.min(spread * standard, LARGEST_DEVIATION))
                .toArray();
    }
}
