package dev.hindcast.model.baseline;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.series.History;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * The baseline of the forecast hubs (Cramer et al. 2022). The median is the last value. One step's errors are the
 * series' past changes and their negatives, and each further step adds an independent copy.
 *
 * <p>The hubs draw the steps at random. Here each is the same evenly spaced quantiles in a fixed shuffle, so that a
 * forecast needs no seed and far fewer paths.
 */
final class RandomWalk {
    private static final int PATHS = 2048;
    private static final Map<Integer, int[]> SHUFFLES = new ConcurrentHashMap<>();

    /** The share of outcomes within each central interval, narrowest first. */
    private static final double[] COVERAGES = IntStream.range(Levels.MEDIAN + 1, Levels.COUNT)
            .mapToDouble(upper -> 2 * Levels.at(upper) - 1)
            .toArray();

    private RandomWalk() {}

    static Forecast forecast(History history, int horizons, int mostChanges) {
        double[] changes = symmetricChanges(history, mostChanges);
        double[] steps = evenQuantiles(changes);

        Forecast.Builder forecast = Forecast.builder(horizons);
        double[] walks = steps.clone();
        double[] distances = new double[PATHS];
        double[] quantiles = new double[Levels.COUNT];
        double[] halves = IntStream.range(Levels.MEDIAN + 1, Levels.COUNT)
                .mapToDouble(upper -> Quantiles.ofSorted(changes, changes.length, Levels.at(upper)))
                .toArray();
        for (int horizon = 1; horizon <= horizons; horizon++) {
            if (horizon > 1) {
                advance(walks, steps, SHUFFLES.computeIfAbsent(horizon, RandomWalk::shuffle), distances);
                halves = Quantiles.of(distances, PATHS, COVERAGES);
            }
            quantiles[Levels.MEDIAN] = history.last();
            for (int i = 0; i < halves.length; i++) {
                quantiles[Levels.MEDIAN + 1 + i] = history.last() + halves[i];
                quantiles[Levels.MEDIAN - 1 - i] = history.last() - halves[i];
            }
            forecast.horizon(horizon, history.last(), quantiles);
        }
        return forecast.build();
    }

    private static double[] evenQuantiles(double[] sorted) {
        double[] quantiles = new double[PATHS];
        for (int path = 0; path < PATHS; path++) {
            quantiles[path] = Quantiles.ofSorted(sorted, sorted.length, (path + 0.5) / PATHS);
        }
        return quantiles;
    }

    /** Adds a step to each walk, and writes how far it then is from its start. */
    private static void advance(double[] walks, double[] steps, int[] order, double[] distances) {
        for (int path = 0; path < PATHS; path++) {
            walks[path] += steps[order[path]];
            distances[path] = Math.abs(walks[path]);
        }
    }

    /** Ascending. A change across a gap counts as the step that would make it in a random walk. */
    private static double[] symmetricChanges(History history, int most) {
        double[] changes = new double[2 * Math.min(most, history.periods() - 1)];
        int count = 0;
        for (int later = history.periods() - 1, earlier = later - 1;
                earlier >= 0 && count < changes.length;
                earlier--) {
            if (history.isReported(earlier)) {
                double change = (history.value(later) - history.value(earlier)) / Math.sqrt(later - earlier);
                changes[count++] = change;
                changes[count++] = -change;
                later = earlier;
            }
        }
        changes = Arrays.copyOf(changes, count);
        Arrays.sort(changes);
        return changes;
    }

    private static int[] shuffle(int step) {
        return ArraySampler.shuffle(
                new SplitMix64((long) step), IntStream.range(0, PATHS).toArray());
    }
}
