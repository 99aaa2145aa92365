package dev.hindcast.score;

import dev.hindcast.model.Interval;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.result.Attempt;
import dev.hindcast.series.Outcomes;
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
    private final Scorer scorer;
    private long targets;

    /** Scores on the increase since the origin make sense only for running totals and active cases. */
    ScoreSums(Quantity quantity, Scorer scorer) {
        this.scorer = scorer;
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

    /** Adds a target. The caller gives the log score, which it has already, as that costs more than all the others. */
    void add(Attempt.Issued issued, int horizon, Outcomes outcomes, double logWis) {
        targets++;
        add(Metric.LOG_WIS, logWis);
        scorer.measure(issued, horizon, outcomes, this);
    }

    boolean onIncreases() {
        return onIncreases;
    }

    /** Adds a point's error relative to the outcome, and relative to the increase since the origin. */
    void addErrors(double ofOutcome, double ofIncrease) {
        errors.add(ofOutcome);
        increaseErrors.add(ofIncrease);
        add(Metric.MEAN_REL_ERROR, ofOutcome);
        add(Metric.MEAN_INCREASE_ERROR, ofIncrease);
    }

    /** Counts whether the central interval whose lower bound has this index in {@link Levels} held the outcome. */
    void addInterval(int level, double lower, double upper, double outcome) {
        bounded[level] += Double.isNaN(upper - lower) ? 0 : 1;
        covered[level] += lower <= outcome && outcome <= upper ? 1 : 0;
    }

    void add(Metric metric, double value) {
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
                case N_ZERO -> (double) (counts[Metric.MAE.ordinal()] - errors.count);
                case N_CAPPED -> sums[metric.ordinal()];
                case N_CRPS -> (double) counts[Metric.CRPS.ordinal()];
                case N_ENERGY -> (double) counts[Metric.ENERGY.ordinal()];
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
