package dev.hindcast.score;

import dev.hindcast.model.Interval;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.parallel.InOrder;
import java.util.ArrayList;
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
    private static final int BATCH = RESAMPLES / 20;
    /** A model without any loss would otherwise make every ratio 0 or infinite. */
    private static final double LEAST_RATIO = 1e-12;

    private final int models;
    private final List<double[]> locations;
    private final double[] logTheta;
    private final List<double[]> resampled = new ArrayList<>();

    /** Each of {@code locations} holds {@linkplain #marked marked} pairwise sums. */
    Skill(int models, List<double[]> locations, long seed, int threads) {
        this.models = models;
        this.locations = locations;
        int[] once = new int[locations.size()];
        Arrays.fill(once, 1);
        logTheta = logTheta(once);
        int[][] times = new int[locations.size() < 2 ? 0 : RESAMPLES][locations.size()];
        UniformRandomProvider random = new SplitMix64(seed);
        for (int[] drawn : times) {
            for (int draw = 0; draw < drawn.length; draw++) {
                drawn[random.nextInt(drawn.length)]++;
            }
        }
        InOrder.map(
                threads,
                times.length / BATCH,
                batch -> Arrays.stream(times, batch * BATCH, (batch + 1) * BATCH)
                        .map(this::logTheta)
                        .toList(),
                resampled::addAll);
    }

    /**
     * Makes {@linkplain TargetLosses#pairwise pairwise sums} ready to be added up without a branch: 0 for a pair that
     * shares no target, and at least the least normal number for one that does, even if it scored 0.
     */
    static double[] marked(double[] sums) {
        Arrays.setAll(sums, pair -> Double.isNaN(sums[pair]) ? 0 : sums[pair] + Double.MIN_NORMAL);
        return sums;
    }

    static void accumulate(double[] totals, double times, double[] sums) {
        for (int pair = 0; pair < totals.length; pair++) {
            totals[pair] += times * sums[pair];
        }
    }

    private double[] logTheta(int[] times) {
        double[] sums = new double[models * models];
        for (int location = 0; location < times.length; location++) {
            if (times[location] > 0) {
                accumulate(sums, times[location], locations.get(location));
            }
        }
        return logTheta(models, sums);
    }

    /** For each model, the mean over its opponents of the log of the ratio of their marked sums. */
    static double[] logTheta(int models, double[] sums) {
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
        int shared = 0;
        for (double[] sums : locations) {
            shared += sums[model * models + reference] > 0 ? 1 : 0;
        }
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
