package dev.hindcast.combine;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.result.Attempt;
import dev.hindcast.series.History;
import dev.hindcast.series.LeastDifference;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Measures one forecast's errors on a scale that locations share. A miss is the error as a share of the change to be
 * expected; an error is a miss over the size that misses have lately had in this location.
 *
 * <p>The scale is linear on purpose. In logarithms, one country's revision becomes another's astronomical bound.
 * New counts and levels, which rise and fall by factors, take the middle way of fourth roots.
 *
 * @param pace the mean size of the last changes from one period to the next
 * @param leastDifference the least difference that matters in this series
 * @param scale the location's usual miss, as known at the origin
 */
record ErrorScale(Attempt.Issued issued, Quantity quantity, double pace, double leastDifference, double scale) {
    /** Stands for a fall in a running total, which no forecast may cover, however wide. */
    static final double UNCOVERABLE = -1e6;

    private static final double LARGEST_ERROR = 20;
    private static final double LARGEST_MISS = 1;
    /** Small counts vary with their root, and by far more than Poisson counts would. */
    private static final double ROOT_WEIGHT = 5;

    // The fourth root of a new count or level moves by a share of its size, and by the noise of small counts.
    private static final double ROOT_SHARE = 0.06;
    private static final double ROOT_NOISE = 0.4;

    private static final int PACE_DAYS = 7;
    private static final int NOISE_DAYS = 14;
    private static final double DAILY_DECAY = 0.85;
    // The miss that the series' own noise suggests, which counts as this many days of real misses.
    private static final double LEAST_PRIOR = 0.15;
    private static final double PRIOR_PER_NOISE = 0.7;
    private static final double PRIOR_DAYS = 10;

    /** False where a team forecast a location of which nothing had been published. */
    static boolean isKnownFor(Attempt.Issued issued) {
        return !Double.isNaN(issued.last());
    }

    /** Returns a scale for each of the only member's forecasts that has one, in order. */
    static List<ErrorScale> along(Combiner.MemberAttempts location, int horizons) {
        Series series = location.series();
        Outcomes known = series.firstPublished();
        // The sum and the weight of the misses that become known on each day still to come.
        NavigableMap<Integer, double[]> coming = new TreeMap<>();
        double sum = 0;
        double weight = 0;
        List<ErrorScale> errorScales = new ArrayList<>();
        for (Attempt attempt : location.members().get(0)) {
            if (!(attempt instanceof Attempt.Issued issued) || !isKnownFor(issued)) {
                continue;
            }
            while (!coming.isEmpty() && coming.firstKey() <= issued.origin()) {
                double[] day = coming.pollFirstEntry().getValue();
                sum = sum * DAILY_DECAY + day[0];
                weight = weight * DAILY_DECAY + day[1];
            }
            History history = series.at(issued.origin()).orElseThrow();
            double leastDifference = LeastDifference.of(history);
            double prior = LEAST_PRIOR + PRIOR_PER_NOISE * noise(history, leastDifference);
            double scale = (sum + prior * PRIOR_DAYS) / (weight + PRIOR_DAYS);
            ErrorScale errorScale = new ErrorScale(issued, series.quantity(), pace(history), leastDifference, scale);
            errorScales.add(errorScale);
            for (int horizon = 1; horizon <= horizons; horizon++) {
                double outcome = known.on(issued.origin() + horizon);
                if (issued.forecast().has(horizon) && !Double.isNaN(outcome)) {
                    double[] day =
                            coming.computeIfAbsent(known.knownAt(issued.origin() + horizon), key -> new double[2]);
                    day[0] += Math.min(LARGEST_MISS, Math.abs(errorScale.miss(horizon, outcome))) / horizons;
                    day[1] += 1.0 / horizons;
                }
            }
        }
        return errorScales;
    }

    private static double pace(History history) {
        int days = Math.min(history.quantity().timeStep().spanning(PACE_DAYS), history.periods() - 1);
        double pace = 0;
        for (int day = history.periods() - days; day < history.periods(); day++) {
            pace += Math.abs(change(history, day)) / days;
        }
        return pace;
    }

    /** How much the daily changes differ from one day to the next, from 0 to 1. */
    private static double noise(History history, double leastDifference) {
        double differences = 0;
        double sizes = leastDifference;
        for (int day = Math.max(2, history.periods() - NOISE_DAYS); day < history.periods(); day++) {
            differences += Math.abs(change(history, day) - change(history, day - 1));
            sizes += Math.abs(change(history, day)) + Math.abs(change(history, day - 1));
        }
        return differences / sizes;
    }

    private static double change(History history, int day) {
        return history.value(day) - history.value(day - 1);
    }

    double error(int horizon, double outcome) {
        return quantity.kind() == Quantity.Kind.TOTAL && outcome < issued.last()
                ? UNCOVERABLE
                : Elementary.clamp(miss(horizon, outcome) / scale, -LARGEST_ERROR, LARGEST_ERROR);
    }

    /** The outcomes that would have these errors. */
    void outcomes(int horizon, double[] errors, double[] out) {
        double unit = scale * expectedChange(horizon);
        double point = issued.forecast().point(horizon);
        Arrays.setAll(out, level -> errors[level] == 0 ? point : unscaled(scaled(point) + errors[level] * unit));
    }

    private double miss(int horizon, double outcome) {
        return (scaled(outcome) - scaled(issued.forecast().point(horizon))) / expectedChange(horizon);
    }

    /** Midway between the forecast's change and the last week's, and never 0.  */
    private double expectedChange(int horizon) {
        double point = issued.forecast().point(horizon);
        if (quantity.accumulates()) {
            double change = (Math.abs(point - issued.last()) + horizon * pace) / 2;
            return 1 + change + ROOT_WEIGHT * Math.sqrt(change);
        }
        double size = scaled((point + Math.abs(issued.last()) + pace) / 2);
        return Math.sqrt(horizon) * (ROOT_SHARE * size + ROOT_NOISE / size);
    }

    private double scaled(double value) {
        return quantity.accumulates() ? value : Math.sqrt(Math.sqrt(1 + Math.max(0, value) / leastDifference));
    }

    private double unscaled(double scaled) {
        if (quantity.accumulates()) {
            return scaled;
        }
        double square = Math.max(1, scaled) * Math.max(1, scaled);
        return (square * square - 1) * leastDifference;
    }
}
