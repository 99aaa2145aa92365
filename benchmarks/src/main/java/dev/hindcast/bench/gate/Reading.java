package dev.hindcast.bench.gate;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What one pair of JVMs measured.
 *
 * @param micros the benchmark's time in the working tree
 * @param ratio that time as a multiple of its control's
 * @param error the standard error of the ratio's logarithm, which is about its relative error
 */
record Reading(double micros, double ratio, double error) {
    /** A median's standard error is this times the interquartile range over the root of n, for normal data. */
    private static final double MEDIAN_ERROR = 0.93;

    /** From times taken in pairs: a slow spell slows both of a pair, and the median ignores one that hits only one. */
    static Reading ofPairs(double[] own, double[] control) {
        double[] logs = IntStream.range(0, own.length)
                .mapToDouble(i -> Math.log(own[i] / control[i]))
                .toArray();
        double spread = StatUtils.percentile(logs, 75) - StatUtils.percentile(logs, 25);
        return new Reading(
                StatUtils.percentile(own, 50),
                Math.exp(StatUtils.percentile(logs, 50)),
                MEDIAN_ERROR * spread / Math.sqrt(logs.length));
    }

    Reading over(double expected) {
        return new Reading(micros, ratio / expected, error);
    }
}
