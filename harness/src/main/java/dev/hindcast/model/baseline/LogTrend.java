package dev.hindcast.model.baseline;

import dev.hindcast.model.Levels;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.numerics.Elementary;
import java.util.Arrays;

/**
 * A damped trend in the logarithm of a series, for weekly data and for levels. The growth rate is believed less the
 * noisier the series is, and the spread is that of the rule's own recent errors.
 */
final class LogTrend {
    /** Added to each value, in least differences, so that a step from 1 case to 3 is not a trend. */
    private static final double OFFSET = 4;

    private static final double NOISE_PENALTY = 0.25;
    private static final int NOISE_PERIODS = 8;
    private static final int ERRORS = 30;
    private static final double ERROR_DECAY = 0.9;

    // The mean error of one step that stands in for missing ones, and its weight.
    private static final double PRIOR_ERROR = 0.2;
    private static final double PRIOR_WEIGHT = 1.5;

    private final double[] logs;
    private final double offset;
    private final int span;
    private final double trust;
    private final double damping;

    /** {@code values} are the latest, oldest first; the growth rate is measured over {@code span} periods. */
    LogTrend(double[] values, double leastDifference, int span, double trust, double damping) {
        offset = OFFSET * leastDifference;
        logs = Arrays.stream(values)
                .map(value -> Elementary.log(Math.max(0, value) + offset))
                .toArray();
        this.span = span;
        this.trust = trust;
        this.damping = damping;
    }

    /** The most values that a forecast depends on. */
    static int reach(int span, int horizons) {
        return ERRORS + horizons + span + NOISE_PERIODS;
    }

    double growth() {
        return growth(logs.length - 1);
    }

    private double growth(int at) {
        int back = Math.min(span, at);
        double measured = back == 0 ? 0 : (logs[at] - logs[at - back]) / back;
        double noise = noise(at) / Math.max(1, back);
        return trust
                * measured
                * measured
                * measured
                / (measured * measured + NOISE_PENALTY * noise * noise + Double.MIN_NORMAL);
    }

    /** The mean size of the recent second differences. */
    private double noise(int at) {
        int count = Math.min(NOISE_PERIODS, at - 1);
        double noise = 0;
        for (int i = at; i > at - count; i--) {
            noise += Math.abs(logs[i] - 2 * logs[i - 1] + logs[i - 2]) / count;
        }
        return noise;
    }

    private double predicted(int at, int horizon) {
        double log = logs[at];
        double rate = growth(at);
        for (int step = 0; step < horizon; step++, rate *= damping) {
            log += rate;
        }
        return log;
    }

    /** The value at each of Student's quantiles. */
    double[] quantiles(int horizon, StudentQuantiles student) {
        int last = logs.length - 1;
        double sum = PRIOR_WEIGHT * PRIOR_ERROR * Math.sqrt(horizon);
        double weights = PRIOR_WEIGHT;
        double weight = 1;
        for (int at = last - horizon; at > Math.max(0, last - horizon - ERRORS); at--, weight *= ERROR_DECAY) {
            sum += weight * Math.abs(logs[at + horizon] - predicted(at, horizon));
            weights += weight;
        }
        // The mean size of Student's t with 4 degrees of freedom is 1, so the mean error is its scale.
        double[] quantiles = student.around(predicted(last, horizon), sum / weights, new double[Levels.COUNT]);
        Arrays.setAll(quantiles, level -> Math.max(0, Elementary.exp(quantiles[level]) - offset));
        return quantiles;
    }
}
