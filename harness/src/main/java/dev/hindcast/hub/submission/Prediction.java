package dev.hindcast.hub.submission;

import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Quantiles;
import java.util.Arrays;

/** What a file says of one location, origin and horizon. */
public final class Prediction {
    /** For a horizon or a date that the file does not give. */
    public static final int UNSTATED = Integer.MIN_VALUE;

    /** {@code origin} and {@code end} are epoch days; at least one of {@code horizon} and {@code end} is stated. */
    public record Key(String place, int origin, int horizon, int end) {}

    private final Key key;
    private final double point;
    private final double[] quantiles;

    /** Takes over the quantiles: one or NaN for each of the {@link Levels}. The point is NaN if the 0.5 quantile serves. */
    Prediction(Key key, double point, double[] quantiles) {
        this.key = key;
        this.point = point;
        this.quantiles = quantiles;
    }

    public Key key() {
        return key;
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
        double[] given = Arrays.stream(sorted).filter(Double::isFinite).toArray();
        return Quantiles.median(given, given.length);
    }

    public boolean crosses() {
        double highest = Double.NEGATIVE_INFINITY;
        for (double quantile : quantiles) {
            if (quantile < highest) {
                return true;
            }
            highest = quantile > highest ? quantile : highest;
        }
        return false;
    }

    public boolean goesBelow(double floor) {
        for (double quantile : quantiles) {
            if (quantile < floor) {
                return true;
            }
        }
        return point < floor;
    }

    public boolean saysTheSameAs(Prediction other) {
        return Double.compare(point, other.point) == 0 && Arrays.equals(quantiles, other.quantiles);
    }
}
