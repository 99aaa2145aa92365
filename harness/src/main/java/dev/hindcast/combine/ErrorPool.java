package dev.hindcast.combine;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.Levels;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;

/** One horizon's scaled errors from every location, and the quantiles that could be drawn from them on each day. */
final class ErrorPool {
    /** The window reaches further back until it holds this many errors. */
    private static final int FEWEST_ERRORS = 200;
    /** Until there are errors, Student's t stands in for them, with the weight of this many. */
    private static final double PRIOR_ERRORS = 20;

    private static final int PRIOR_FREEDOM = 3;
    /** A day's coverage moves the widths fully only once it rests on many more outcomes than this. */
    private static final double TELLING_OUTCOMES = 10;

    private static final double LARGEST_LOG_STRETCH = 1.5;

    /** The errors that became known on one day. Floats, since a large run has tens of millions. */
    private static final class Day {
        int[] origins = new int[4];
        float[] errors = new float[4];
        int count;
    }

    private final NavigableMap<Integer, Day> days = new TreeMap<>();

    void add(int knownOn, int origin, double error) {
        Day day = days.computeIfAbsent(knownOn, key -> new Day());
        if (day.count == day.errors.length) {
            day.origins = Arrays.copyOf(day.origins, 2 * day.count);
            day.errors = Arrays.copyOf(day.errors, 2 * day.count);
        }
        day.origins[day.count] = origin;
        day.errors[day.count++] = (float) error;
    }

    /** Walks through the origins in order, so that each sees only the errors known by then. */
    Map<Integer, double[]> quantilesOn(SortedSet<Integer> origins, int window, double rate) {
        Map<Integer, double[]> issued = new HashMap<>();
        double[] logStretch = new double[Levels.MEDIAN];
        int previous = Integer.MIN_VALUE;
        for (int origin : origins) {
            for (Day day : days.subMap(previous, false, origin, true).values()) {
                adapt(logStretch, day, issued, rate);
            }
            issued.put(origin, stretch(pooled(origin, window), logStretch));
            previous = origin;
        }
        return issued;
    }

    private static void adapt(double[] logStretch, Day day, Map<Integer, double[]> issued, double rate) {
        int[] misses = new int[Levels.MEDIAN];
        for (int i = 0; i < day.count; i++) {
            double[] quantiles = requireNonNull(issued.get(day.origins[i]));
            for (int lower = 0; lower < Levels.MEDIAN; lower++) {
                double error = day.errors[i];
                boolean inside = error >= quantiles[lower] && error <= quantiles[Levels.opposite(lower)];
                misses[lower] += inside && error > ErrorScale.UNCOVERABLE ? 0 : 1;
            }
        }
        for (int lower = 0; lower < Levels.MEDIAN; lower++) {
            double alpha = 2 * Levels.at(lower);
            double excess = (misses[lower] - alpha * day.count) / (day.count + TELLING_OUTCOMES);
            logStretch[lower] = Elementary.clamp(
                    logStretch[lower] + rate * excess / Math.sqrt(alpha * (1 - alpha)),
                    -LARGEST_LOG_STRETCH,
                    LARGEST_LOG_STRETCH);
        }
    }

    private double[] pooled(int origin, int window) {
        List<Day> recent = new ArrayList<>();
        int count = 0;
        for (Map.Entry<Integer, Day> day :
                days.headMap(origin, true).descendingMap().entrySet()) {
            if (day.getKey() <= origin - window && count >= FEWEST_ERRORS) {
                break;
            }
            recent.add(day.getValue());
            count += day.getValue().count;
        }
        double[] errors = new double[count];
        int kept = 0;
        for (Day day : recent) {
            for (int i = 0; i < day.count; i++) {
                errors[kept] = day.errors[i];
                kept += day.errors[i] > ErrorScale.UNCOVERABLE ? 1 : 0;
            }
        }
        double[] quantiles = kept == 0 ? new double[Levels.COUNT] : Quantiles.of(errors, kept, Levels.all());
        StudentQuantiles prior = StudentQuantiles.of(PRIOR_FREEDOM);
        for (int level = 0; level < Levels.COUNT; level++) {
            quantiles[level] = (kept * quantiles[level] + PRIOR_ERRORS * prior.at(level)) / (kept + PRIOR_ERRORS);
        }
        return quantiles;
    }

    /** Stretches each interval about the point, which stays the median, and keeps the intervals nested. */
    private static double[] stretch(double[] quantiles, double[] logStretch) {
        quantiles[Levels.MEDIAN] = 0;
        for (int lower = Levels.MEDIAN - 1; lower >= 0; lower--) {
            int upper = Levels.opposite(lower);
            double stretch = Elementary.exp(logStretch[lower]);
            quantiles[lower] = Math.min(quantiles[lower + 1], quantiles[lower] * stretch);
            quantiles[upper] = Math.max(quantiles[upper - 1], quantiles[upper] * stretch);
        }
        return quantiles;
    }
}
