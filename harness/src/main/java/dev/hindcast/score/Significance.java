package dev.hindcast.score;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/** Tests of whether two models differ by more than noise. */
final class Significance {
    private Significance() {}

    /**
     * The Diebold-Mariano statistic of the first {@code n} loss differences, with the correction of Harvey, Leybourne
     * and Newbold. It is NaN where the variance comes out as no more than 0.
     */
    static double dieboldMariano(double[] differences, int n, int horizon) {
        double mean = 0;
        double largest = 0;
        for (int i = 0; i < n; i++) {
            mean += differences[i] / n;
            largest = Math.max(largest, Math.abs(differences[i]));
        }
        double variance = 0;
        for (int lag = 0; lag < horizon; lag++) {
            double sum = 0;
            for (int i = lag; i < n; i++) {
                sum += (differences[i] - mean) * (differences[i - lag] - mean);
            }
            variance += (lag == 0 ? 1 : 2) * sum / n / n;
        }
        // With no more differences than lags, or all alike, the variance is 0 but for rounding.
        if (n <= horizon || !(variance > 1e-28 * largest * largest)) {
            return Double.NaN;
        }
        return mean / Math.sqrt(variance) * Math.sqrt((n + 1 - 2.0 * horizon + horizon * (horizon - 1.0) / n) / n);
    }

    /** Two-sided, against Student's t. */
    static double pValue(double statistic, int degreesOfFreedom) {
        if (Double.isNaN(statistic) || degreesOfFreedom < 1) {
            return Double.NaN;
        }
        return 2 * new TDistribution(null, degreesOfFreedom).cumulativeProbability(-Math.abs(statistic));
    }

    /** Holm's adjustment for making all these tests at once. NaN is no test, and stays NaN. */
    static double[] holm(double[] pValues) {
        List<Integer> order = IntStream.range(0, pValues.length)
                .filter(i -> !Double.isNaN(pValues[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pValues[i]))
                .toList();
        double[] adjusted = pValues.clone();
        double highest = 0;
        for (int rank = 0; rank < order.size(); rank++) {
            highest = Math.max(highest, Math.min(1, (order.size() - rank) * pValues[order.get(rank)]));
            adjusted[order.get(rank)] = highest;
        }
        return adjusted;
    }
}
