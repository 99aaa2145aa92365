package dev.hindcast.bench.gate;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The ratio that all the readings give together, with a 95% interval: a weighted mean of logarithms, with Student's t.
 * The standard error comes from the scatter of the readings, but is never less than their own errors imply, so a few
 * that agree by luck do not settle anything (the modified Hartung-Knapp interval of meta-analysis).
 */
record Estimate(double ratio, double lower, double upper) {
    /** No two JVMs compile and lay out the same code alike, which a reading's own error cannot show. */
    private static final double BETWEEN_JVMS = 0.02;

    static Estimate of(List<Reading> readings) {
        double weights = readings.stream().mapToDouble(Estimate::weight).sum();
        double mean = readings.stream()
                .mapToDouble(reading -> weight(reading) / weights * Math.log(reading.ratio()))
                .sum();
        int freedom = readings.size() - 1;
        if (freedom < 1) {
            return new Estimate(Math.exp(mean), 0, Double.POSITIVE_INFINITY);
        }
        double scatter = readings.stream()
                .mapToDouble(reading -> weight(reading) * Math.pow(Math.log(reading.ratio()) - mean, 2) / freedom)
                .sum();
        double margin = new TDistribution(null, freedom).inverseCumulativeProbability(0.975)
                * Math.sqrt(Math.max(1, scatter) / weights);
        return new Estimate(Math.exp(mean), Math.exp(mean - margin), Math.exp(mean + margin));
    }

    private static double weight(Reading reading) {
        return 1 / (BETWEEN_JVMS * BETWEEN_JVMS + reading.error() * reading.error());
    }
}
