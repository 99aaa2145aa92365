package dev.hindcast.hub.submission;

import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.result.QuantileCurve;
import java.util.Arrays;
import java.util.Collections;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** What a file says of one location, origin and horizon. */
public final class Prediction {
    /** For a horizon or a date that the file does not give. */
    public static final int UNSTATED = Integer.MIN_VALUE;

    /** {@code origin} and {@code end} are epoch days; at least one of {@code horizon} and {@code end} is stated. */
    public record Key(String place, int origin, int horizon, int end) {
        // Spelled out, as a record's own methods are slow until the JIT has optimised them, and each row may ask.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && origin == key.origin
                    && horizon == key.horizon
                    && end == key.end
                    && place.equals(key.place);
        }

        @Override
        public int hashCode() {
            return ((place.hashCode() * 1021 + origin) * 1021 + horizon) * 1021 + end;
        }
    }

    /**
     * What only some predictions have.
     *
     * @param otherQuantiles by level, those that are not at one of the {@link Levels}
     * @param samples in the order of their ids
     * @param sampleIds a number for the set of those ids, the same within one file for the same set; or {@link #UNMATCHED}
     * @param probabilities of each category; they need not be valid
     */
    @SuppressWarnings("ArrayRecordComponent") // It owns its arrays, and is compared by saysTheSameAs.
    public record Extras(
            SortedMap<Double, Double> otherQuantiles, double[] samples, int sampleIds, double[] probabilities) {
        /** For samples that have no ids, or that repeat one. */
        public static final int UNMATCHED = -1;

        static final Extras NONE = new Extras(Collections.emptySortedMap(), new double[0], UNMATCHED, new double[0]);

        boolean isEmpty() {
            return otherQuantiles.isEmpty() && samples.length == 0 && probabilities.length == 0;
        }

        private boolean saysTheSameAs(Extras other) {
            return otherQuantiles.equals(other.otherQuantiles)
                    && Arrays.equals(probabilities, other.probabilities)
                    && Arrays.equals(
                            Arrays.stream(samples).sorted().toArray(),
                            Arrays.stream(other.samples).sorted().toArray());
        }
    }

    private final Key key;
    private final double point;
    private final double[] quantiles;
    private final Extras extras;

    /** Takes over the quantiles: one or NaN for each of the {@link Levels}. The point is NaN if the 0.5 quantile serves. */
    Prediction(Key key, double point, double[] quantiles, Extras extras) {
        this.key = key;
        this.point = point;
        this.quantiles = quantiles;
        this.extras = extras;
    }

    public Extras extras() {
        return extras;
    }

    public Key key() {
        return key;
    }

    /** Returns the same numbers under another key. */
    public Prediction with(Key other) {
        return new Prediction(other, point, quantiles, extras);
    }

    /** Not a copy. */
    public double[] quantiles() {
        return quantiles;
    }

    double statedPoint() {
        return point;
    }

    /** The point given, or else the middle of some quantiles: its own, perhaps sorted. */
    public double point(double[] sorted) {
        if (!Double.isNaN(point)) {
            return point;
        }
        if (!Double.isNaN(sorted[Levels.MEDIAN])) {
            return sorted[Levels.MEDIAN];
        }
        if (!extras.otherQuantiles().isEmpty()) {
            return QuantileCurve.of(QuantileCurve.byLevel(sorted, extras.otherQuantiles()))
                    .quantile(Levels.at(Levels.MEDIAN));
        }
        double[] given = Arrays.stream(sorted).filter(Double::isFinite).toArray();
        return Quantiles.median(given, given.length);
    }

    private double[] atEveryLevel() {
        return extras.otherQuantiles().isEmpty()
                ? quantiles
                : QuantileCurve.byLevel(quantiles, extras.otherQuantiles()).values().stream()
                        .mapToDouble(value -> value)
                        .toArray();
    }

    public boolean crosses() {
        double highest = Double.NEGATIVE_INFINITY;
        for (double quantile : atEveryLevel()) {
            if (quantile < highest) {
                return true;
            }
            highest = quantile > highest ? quantile : highest;
        }
        return false;
    }

    public boolean goesBelow(double floor) {
        for (double quantile : atEveryLevel()) {
            if (quantile < floor) {
                return true;
            }
        }
        return point < floor;
    }

    public boolean saysTheSameAs(Prediction other) {
        return Double.compare(point, other.point) == 0
                && Arrays.equals(quantiles, other.quantiles)
                && extras.saysTheSameAs(other.extras);
    }
}
