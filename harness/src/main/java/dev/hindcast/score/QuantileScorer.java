package dev.hindcast.score;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Interval;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.result.QuantileCurve;
import dev.hindcast.series.Outcomes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Scores a point and quantiles, by the weighted interval score over a run's levels or those that two forecasts share. */
public final class QuantileScorer implements Scorer {
    /** The index of the first hub level; the one before it, and its mirror image, serve only the 99% interval. */
    public static final int FIRST_LEVEL = 1;

    public static final int LAST_LEVEL = Levels.COUNT - 2;
    /** One bit stands for all the levels that are not among {@link Levels}: a forecast has them all, or is compared without. */
    private static final int OTHER_LEVELS = Levels.COUNT;

    /** Over all 23 hub levels. */
    public static final QuantileScorer STANDARD =
            new QuantileScorer(Arrays.copyOfRange(Levels.all(), FIRST_LEVEL, LAST_LEVEL + 1), 1);

    private final double[] levels;

    /** Each level's index in {@link Levels}, or {@link #OTHER_LEVELS}. */
    private final int[] indices;

    /** A bit for each of those indices. */
    private final int required;

    /** Whether the levels are a median and central intervals, without which the score has no parts. */
    private final boolean central;

    /** The c of log(x + c). */
    private final double logOffset;

    private QuantileScorer(double[] levels, double logOffset) {
        this.levels = levels;
        this.logOffset = logOffset;
        indices = Arrays.stream(levels)
                .mapToInt(Levels::indexOf)
                .map(index -> index < 0 ? OTHER_LEVELS : index)
                .toArray();
        required = Arrays.stream(indices).reduce(0, (bits, index) -> bits | 1 << index);
        central = levels.length % 2 == 1
                && IntStream.range(0, levels.length)
                        .allMatch(i -> QuantileCurve.rounded(levels[i] + levels[levels.length - 1 - i]) == 1);
    }

    /** Over the listed levels, or over the 23 hub levels if none is. */
    public static QuantileScorer over(List<Double> levels) {
        return levels.isEmpty()
                ? STANDARD
                : new QuantileScorer(
                        levels.stream().mapToDouble(level -> level).sorted().toArray(), 1);
    }

    public QuantileScorer withLogOffset(double offset) {
        return new QuantileScorer(levels, offset);
    }

    /** Returns those of its levels that are not among {@link Levels}. */
    public double[] otherLevels() {
        return Arrays.stream(levels).filter(level -> Levels.indexOf(level) < 0).toArray();
    }

    private double quantile(Attempt.Issued issued, int horizon, int level) {
        return indices[level] == OTHER_LEVELS
                ? issued.otherQuantile(horizon, levels[level])
                : issued.forecast().quantile(horizon, indices[level]);
    }

    /** NaN unless the forecast has every level. */
    public double score(Attempt.Issued issued, int horizon, double outcome) {
        return parts(issued, horizon, outcome).total();
    }

    IntervalScore parts(Attempt.Issued issued, int horizon, double outcome) {
        if (!central) {
            return IntervalScore.undivided(on(required, issued, horizon, outcome, false));
        }
        double[] quantiles = new double[levels.length];
        for (int level = 0; level < levels.length; level++) {
            quantiles[level] = quantile(issued, horizon, level);
        }
        return IntervalScore.of(levels, quantiles, outcome);
    }

    @Override
    public boolean areAll(int someLevels) {
        return someLevels == required;
    }

    private double scaled(double value, boolean logs) {
        return logs && !Double.isNaN(value) ? Elementary.log(logOffset + Math.max(0, value)) : value;
    }

    /** The parts are the levels, with a bit for each index of {@link Levels}. */
    @Override
    public int partsOf(Loss loss, Attempt.Issued issued, int horizon) {
        if (!loss.usesQuantiles()) {
            return 0;
        }
        int lacking = 0;
        for (int level = 0; level < levels.length; level++) {
            lacking |= Double.isNaN(quantile(issued, horizon, level)) ? 1 << indices[level] : 0;
        }
        return required & ~lacking;
    }

    @Override
    public double loss(Loss loss, int someLevels, Attempt.Issued issued, int horizon, Outcomes outcomes) {
        double outcome = outcomes.of(issued.origin(), horizon);
        double score = on(someLevels, issued, horizon, outcome, loss == Loss.LOG_WIS);
        return !loss.isRelative() ? score : outcome == 0 ? Double.NaN : score / Math.abs(outcome);
    }

    /** Returns the mean quantile score on some levels, or the point's absolute error if there are no levels. */
    private double on(int someLevels, Attempt.Issued issued, int horizon, double outcome, boolean logs) {
        double truth = scaled(outcome, logs);
        if (someLevels == 0) {
            return Math.abs(scaled(issued.forecast().point(horizon), logs) - truth);
        }
        double sum = 0;
        int count = 0;
        for (int level = 0; level < levels.length; level++) {
            if ((someLevels >> indices[level] & 1) != 0) {
                double excess = scaled(quantile(issued, horizon, level), logs) - truth;
                sum += ((excess >= 0 ? 1 : 0) - levels[level]) * excess;
                count++;
            }
        }
        return 2 * sum / count;
    }

    @Override
    public void measure(Attempt.Issued issued, int horizon, Outcomes outcomes, ScoreSums into) {
        double outcome = outcomes.of(issued.origin(), horizon);
        Forecast forecast = issued.forecast();
        IntervalScore score = parts(issued, horizon, outcome);
        double error = Math.abs(forecast.point(horizon) - outcome);
        double size = outcome == 0 ? Double.NaN : Math.abs(outcome);
        double increase =
                !into.onIncreases() || outcome == issued.last() ? Double.NaN : Math.abs(outcome - issued.last());
        into.addErrors(error / size, error / increase);
        into.add(Metric.MAE, error);
        into.add(Metric.WIS, score.total());
        into.add(Metric.MEAN_REL_WIS, score.total() / size);
        into.add(Metric.MEAN_INCREASE_WIS, score.total() / increase);
        into.add(Metric.DISPERSION, score.dispersion());
        into.add(Metric.OVERPREDICTION, score.overprediction());
        into.add(Metric.UNDERPREDICTION, score.underprediction());
        into.add(Metric.REL_DISPERSION, score.dispersion() / size);
        into.add(Metric.REL_OVERPREDICTION, score.overprediction() / size);
        into.add(Metric.REL_UNDERPREDICTION, score.underprediction() / size);
        into.add(Metric.BIAS, score.bias());
        into.add(Metric.WIDTH_50, width(forecast, horizon, Interval.FIFTY));
        into.add(Metric.WIDTH_95, width(forecast, horizon, Interval.NINETY_FIVE));
        into.add(Metric.WIDTH_99, width(forecast, horizon, Interval.NINETY_NINE));
        into.add(Metric.REL_WIDTH_95, width(forecast, horizon, Interval.NINETY_FIVE) / size);
        for (int lower = 0; lower < Levels.MEDIAN; lower++) {
            into.addInterval(
                    lower,
                    forecast.quantile(horizon, lower),
                    forecast.quantile(horizon, Levels.opposite(lower)),
                    outcome);
        }
    }

    private static double width(Forecast forecast, int horizon, Interval interval) {
        return forecast.quantile(horizon, interval.upper()) - forecast.quantile(horizon, interval.lower());
    }
}
