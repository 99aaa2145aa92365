package dev.hindcast.score;

import dev.hindcast.model.Interval;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.result.Attempt;
import dev.hindcast.series.Quantity;
import java.util.Arrays;

/** Running scores of a group of targets. A score that is undefined for a target leaves it out of that mean alone. */
public final class ScoreSums {
    private static final Metric[] METRICS = Metric.values();

    private final double[] sums = new double[METRICS.length];
    private final long[] counts = new long[METRICS.length];
    private final long[] covered = new long[Levels.MEDIAN];
    private final long[] bounded = new long[Levels.MEDIAN];
    private final Values errors = new Values();
    private final Values increaseErrors = new Values();
    private final boolean onIncreases;
    private final Wis wis;
    private long targets;

    /** Scores on the increase since the origin make sense only for running totals and active cases. */
    ScoreSums(Quantity quantity, Wis wis) {
        this.wis = wis;
        onIncreases = quantity.accumulates();
    }

    private static final class Values {
        double[] values = new double[0];
        int count;

        void add(double[] more, int length) {
            reserve(length);
            System.arraycopy(more, 0, values, count, length);
            count += length;
        }

        void add(double value) {
            if (!Double.isNaN(value)) {
                reserve(1);
                values[count++] = value;
            }
        }

        private void reserve(int more) {
            if (count + more > values.length) {
                values = Arrays.copyOf(values, 16 + (count + more) * 3 / 2);
            }
        }

        double median() {
            return count == 0 ? Double.NaN : Quantiles.median(values, count);
        }
    }

    void add(Attempt.Issued issued, int horizon, double outcome) {
        add(issued, horizon, outcome, wis.ofLogs(issued.forecast(), horizon, outcome));
    }

    /** For a caller that has the log score already: it costs more than all the others. */
    void add(Attempt.Issued issued, int horizon, double outcome, double logWis) {
        double[] quantiles = issued.forecast().quantiles(horizon);
        IntervalScore score = wis.parts(issued.forecast(), horizon, outcome);
        double error = Math.abs(issued.forecast().point(horizon) - outcome);
        double size = outcome == 0 ? Double.NaN : Math.abs(outcome);
        double increase = !onIncreases || outcome == issued.last() ? Double.NaN : Math.abs(outcome - issued.last());
        targets++;
        errors.add(error / size);
        increaseErrors.add(error / increase);
        add(Metric.MEAN_REL_ERROR, error / size);
        add(Metric.MAE, error);
        add(Metric.WIS, score.total());
        add(Metric.MEAN_REL_WIS, score.total() / size);
        add(Metric.LOG_WIS, logWis);
        add(Metric.DISPERSION, score.dispersion());
        add(Metric.OVERPREDICTION, score.overprediction());
        add(Metric.UNDERPREDICTION, score.underprediction());
        add(Metric.REL_DISPERSION, score.dispersion() / size);
        add(Metric.REL_OVERPREDICTION, score.overprediction() / size);
        add(Metric.REL_UNDERPREDICTION, score.underprediction() / size);
        add(Metric.BIAS, score.bias());
        add(Metric.WIDTH_50, width(quantiles, Interval.FIFTY));
        add(Metric.WIDTH_95, width(quantiles, Interval.NINETY_FIVE));
        add(Metric.WIDTH_99, width(quantiles, Interval.NINETY_NINE));
        add(Metric.REL_WIDTH_95, width(quantiles, Interval.NINETY_FIVE) / size);
        add(Metric.MEAN_INCREASE_ERROR, error / increase);
        add(Metric.MEAN_INCREASE_WIS, score.total() / increase);
        for (int lower = 0; lower < Levels.MEDIAN; lower++) {
            double upper = quantiles[Levels.opposite(lower)];
            bounded[lower] += Double.isNaN(upper - quantiles[lower]) ? 0 : 1;
            covered[lower] += quantiles[lower] <= outcome && outcome <= upper ? 1 : 0;
        }
    }

    private static double width(double[] quantiles, Interval interval) {
        return quantiles[interval.upper()] - quantiles[interval.lower()];
    }

    private void add(Metric metric, double value) {
        if (!Double.isNaN(value)) {
            sums[metric.ordinal()] += value;
            counts[metric.ordinal()]++;
        }
    }

    ScoreSums add(ScoreSums other) {
        targets += other.targets;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += other.sums[i];
            counts[i] += other.counts[i];
        }
        for (int i = 0; i < covered.length; i++) {
            covered[i] += other.covered[i];
            bounded[i] += other.bounded[i];
        }
        errors.add(other.errors.values, other.errors.count);
        increaseErrors.add(other.increaseErrors.values, other.increaseErrors.count);
        return this;
    }

    Scores scores() {
        double[] coverage = new double[covered.length];
        Arrays.setAll(coverage, lower -> (double) covered[lower] / (double) bounded[lower]);
        double[] values = new double[METRICS.length];
        for (Metric metric : METRICS) {
            values[metric.ordinal()] = switch (metric) {
                case N -> (double) targets;
                case N_ZERO -> (double) (targets - errors.count);
                case N_NO_INCREASE -> onIncreases ? (double) (targets - increaseErrors.count) : Double.NaN;
                case MEDIAN_REL_ERROR -> errors.median();
                case MEDIAN_INCREASE_ERROR -> increaseErrors.median();
                case COVERAGE_50 -> coverage[Interval.FIFTY.lower()];
                case COVERAGE_95 -> coverage[Interval.NINETY_FIVE.lower()];
                case COVERAGE_99 -> coverage[Interval.NINETY_NINE.lower()];
                default -> sums[metric.ordinal()] / (double) counts[metric.ordinal()];
            };
        }
        return new Scores(values, coverage);
    }
}
