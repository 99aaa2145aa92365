package dev.hindcast.model.pooled;

import dev.hindcast.model.Levels;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.model.pooled.learn.Ridge;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.TimeStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * How far outcomes fall from the {@link MedianForecast}, learnt from its recent held-out errors in the study's own series. A
 * regression corrects the prior's spread, and the errors in units of that spread give the distribution's shape. With
 * few errors, the prior's spread and Student's t remain.
 */
final class Uncertainty {
    private static final Ridge SPREAD_REGRESSION = new Ridge(50, 4);
    private static final List<Feature> FEATURES =
            List.of(Feature.CONSTANT, Feature.POISSON_NOISE, Feature.NOISE, Feature.VOLATILITY, Feature.PRIOR_SPREAD);
    private static final List<Feature> DAILY_FEATURES =
            List.of(Feature.SHARE_OF_ZEROS, Feature.WEEK_MEDIAN, Feature.WEEK_GEOMETRIC_MEAN);
    private static final List<Feature> MONTHLY_FEATURES = List.of(Feature.SCATTER, Feature.SHARE_OF_ZEROS);

    /** Errors are lopsided near 0, so monthly forecasts have a shape for each class of size. These logs are the bounds. */
    private static final double[] MONTHLY_SIZES = {0.1, 0.4, 1, 2, 3.5};

    private static final double HALF_LIFE_WEEKS = 15;
    private static final double HALF_LIFE_DAYS = 30;
    private static final double HALF_LIFE_MONTHS = 36;
    /** With few locations the half-life is longer, so that it holds so many rows. */
    private static final double HALF_LIFE_ROWS = 400;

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
    private final SpreadLoss loss;
    private final double[][] corrections;
    private final boolean monthly;

    /** By horizon, class of size and level. */
    private final double[][][] shapes;

    Uncertainty(Examples examples, double[][] centres, ModelPart without) {
        this.examples = examples;
        this.centres = centres;
        monthly = examples.step() == TimeStep.MONTH;
        double halfLife = Math.max(
                switch (examples.step()) {
                    case DAY -> HALF_LIFE_DAYS;
                    case WEEK -> HALF_LIFE_WEEKS;
                    case MONTH -> HALF_LIFE_MONTHS;
                },
                HALF_LIFE_ROWS / examples.own().series().size());
        double[] recencies = examples.recencies(halfLife);
        weights = new double[examples.ownRows()];
        if (without != ModelPart.CALIBRATION) {
            Arrays.setAll(weights, row -> recencies[row] * examples.importance(row));
        }
        List<Feature> features = new ArrayList<>(FEATURES);
        features.addAll(
                switch (examples.step()) {
                    case DAY -> DAILY_FEATURES;
                    case WEEK -> List.of();
                    case MONTH -> MONTHLY_FEATURES;
                });
        loss = new SpreadLoss(examples, centres);
        corrections = SPREAD_REGRESSION.fit(examples.columns(features), weights, loss);
        shapes = new double[examples.horizons()][][];
        Arrays.setAll(shapes, this::shapes);
    }

    private int sizeClass(int horizon, int row) {
        if (!monthly) {
            return 0;
        }
        double size = Elementary.log(examples.priorSize(horizon, row)) + centres[horizon][row];
        int found = Arrays.binarySearch(MONTHLY_SIZES, size);
        return found < 0 ? -found - 1 : found;
    }

    private double[][] shapes(int horizon) {
        List<ErrorHistogram> errors = Stream.generate(ErrorHistogram::new)
                .limit(monthly ? MONTHLY_SIZES.length + 1 : 1)
                .toList();
        for (int row = 0; row < weights.length; row++) {
            double error = loss.standardError(horizon, row, corrections[horizon][row]);
            if (!Double.isNaN(error)) {
                errors.get(sizeClass(horizon, row)).add(error, weights[row]);
            }
        }
        return errors.stream().map(this::shape).toArray(double[][]::new);
    }

    /** The standard errors' quantiles, less their median as a recent bias seldom lasts. Months keep it: their bias is due to size. */
    private double[] shape(ErrorHistogram errors) {
        double[] observed = errors.quantiles();
        double trust = errors.weight() / (errors.weight() + STUDENT_WEIGHT);
        double widening = 1 + INEXPERIENCE / (examples.own().periods() + INEXPERIENCE_PERIODS);
        StudentQuantiles student = StudentQuantiles.of(TAIL_FREEDOM);
        double[] shape = new double[Levels.COUNT];
        for (int level = 0; level < shape.length; level++) {
            double learnt = observed[level] - (monthly ? 0 : observed[Levels.MEDIAN]);
            shape[level] = widening * (trust * learnt + (1 - trust) * STUDENT_SCALE * student.at(level));
        }
        return shape;
    }

    /** The quantiles of a row's departure, allowing for the variance of revisions still to come. */
    double[] quantiles(int horizon, int row, double revisionVariance) {
        double learnt = Math.min(LARGEST_SPREAD, loss.spread(horizon, row, corrections[horizon][row]));
        double spread = Math.sqrt(learnt * learnt + revisionVariance);
        return Arrays.stream(shapes[horizon][sizeClass(horizon, row)])
                .map(standard -> centres[horizon][row] + Math.min(spread * standard, LARGEST_DEVIATION))
                .toArray();
    }
}
