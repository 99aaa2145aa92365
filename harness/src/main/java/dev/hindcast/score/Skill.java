package dev.hindcast.score;

import dev.hindcast.model.Interval;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.numerics.Elementary;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Relative skill as scoringutils defines it, and how it varies when whole locations are resampled: the origins of one
 * location are not independent. Everything is in logarithms.
 */
final class Skill {
    private static final int RESAMPLES = 1000;
    /** A model without any loss would otherwise make every ratio 0 or infinite. */
    private static final double LEAST_RATIO = 1e-12;

    private final int models;
    private final List<double[]> locations;
    private final double[] logTheta;
    private final double[][] resampled;

    /** Each of {@code locations} holds the sums of {@link PairwiseLosses}. */
    Skill(int models, List<double[]> locations, long seed) {
        this.models = models;
        this.locations = locations;
        int[] times = new int[locations.size()];
        Arrays.fill(times, 1);
        logTheta = logTheta(times);
        resampled = new double[locations.size() < 2 ? 0 : RESAMPLES][];
        UniformRandomProvider random = new SplitMix64(seed);
        for (int resample = 0; resample < resampled.length; resample++) {
            Arrays.fill(times, 0);
            for (int draw = 0; draw < times.length; draw++) {
                times[random.nextInt(times.length)]++;
            }
            resampled[resample] = logTheta(times);
        }
    }

    private double[] logTheta(int[] times) {
        double[] sums = new double[models * models];
        for (int location = 0; location < times.length; location++) {
            double[] local = locations.get(location);
            for (int pair = 0; times[location] > 0 && pair < sums.length; pair++) {
                // The least normal number marks a pair that shares targets, even if it scored 0 on them.
                sums[pair] += Double.isNaN(local[pair]) ? 0 : times[location] * local[pair] + Double.MIN_NORMAL;
            }
        }
        double[] logs = new double[models];
        for (int i = 0; i < models; i++) {
            int compared = 0;
            for (int j = 0; j < models; j++) {
                if (sums[i * models + j] > 0) {
                    logs[i] += Elementary.log(Elementary.clamp(
                            sums[i * models + j] / sums[j * models + i], LEAST_RATIO, 1 / LEAST_RATIO));
                    compared++;
                }
            }
            logs[i] = compared > (models == 1 ? 0 : 1) ? logs[i] / compared : Double.NaN;
        }
        return logs;
    }

    /** The log of one model's skill relative to another's, with its standard error and degrees of freedom. */
    record Contrast(double log, double error, int freedom) {
        /** A bound of the 95% interval: {@code side} is -1 or 1. */
        double bound(int side) {
            return freedom < 1
                    ? Double.NaN
                    : Elementary.exp(
                            log + side * StudentQuantiles.of(freedom).at(Interval.NINETY_FIVE.upper()) * error);
        }

        double pValue() {
            return Significance.pValue(log == 0 ? 0 : log / error, freedom);
        }
    }

    /** Student's t, and not the resamples' own quantiles, which are far too narrow with few locations. */
    Contrast contrast(int model, int reference) {
        int shared = (int) locations.stream()
                .filter(sums -> !Double.isNaN(sums[model * models + reference]))
                .count();
        double log = logTheta[model] - logTheta[reference];
        double squares = 0;
        double sum = 0;
        int count = 0;
        for (double[] logs : resampled) {
            double deviation = logs[model] - logs[reference] - log;
            if (!Double.isNaN(deviation)) {
                sum += deviation;
                squares += deviation * deviation;
                count++;
            }
        }
        double variance = Math.max(0, squares - sum * sum / count) / (count - 1);
        return new Contrast(log, Math.sqrt(variance * shared / (shared - 1)), shared - 1);
    }
}
