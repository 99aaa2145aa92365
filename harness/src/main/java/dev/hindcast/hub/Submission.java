package dev.hindcast.hub;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Quantiles;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** What a hub's files say for one location and origin. */
final class Submission {
    /** The slots after the quantiles' own. */
    static final int POINT = Levels.COUNT;

    static final int MEAN = Levels.COUNT + 1;

    private final NavigableMap<Integer, double[]> horizons = new TreeMap<>();

    /** Returns the value that the slot held before, or NaN. */
    double put(int horizon, int slot, double value) {
        double[] slots = horizons.computeIfAbsent(horizon, key -> {
            double[] empty = new double[MEAN + 1];
            Arrays.fill(empty, Double.NaN);
            return empty;
        });
        double before = slots[slot];
        slots[slot] = value;
        return before;
    }

    int firstHorizon() {
        return horizons.firstKey();
    }

    boolean has(int horizon) {
        return horizons.containsKey(horizon);
    }

    double[] quantiles(int horizon) {
        return Arrays.copyOf(requireNonNull(horizons.get(horizon)), Levels.COUNT);
    }

    boolean crosses() {
        return horizons.keySet().stream().anyMatch(horizon -> Levels.sortGiven(quantiles(horizon)));
    }

    /** The point given, or else the median, the mean, or the middle of the quantiles given. */
    double point(int horizon, double[] quantiles) {
        double[] slots = requireNonNull(horizons.get(horizon));
        double[] given = Arrays.stream(quantiles).filter(Double::isFinite).toArray();
        return DoubleStream.of(slots[POINT], quantiles[Levels.MEDIAN], slots[MEAN])
                .filter(Double::isFinite)
                .findFirst()
                .orElseGet(() -> Quantiles.median(given, given.length));
    }
}
