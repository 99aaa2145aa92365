package dev.hindcast.hub.submission;

import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Quantiles;
import java.util.Arrays;
import java.util.Optional;

/** The rows of one prediction, as they are read. */
final class PredictionRows {
    /** The slots after the quantiles' own. */
    static final int POINT = Levels.COUNT;

    static final int MEAN = Levels.COUNT + 1;

    private static final double[] NO_SAMPLES = {};

    private final double[] slots = new double[MEAN + 1];
    private boolean hasQuantiles;
    private double[] samples = NO_SAMPLES;
    private int sampleCount;

    PredictionRows() {
        Arrays.fill(slots, Double.NaN);
    }

    /** Returns the value that the slot held before, or NaN. */
    double put(int slot, double value) {
        double before = slots[slot];
        slots[slot] = value;
        hasQuantiles |= slot < POINT;
        return before;
    }

    void addSample(double value) {
        if (sampleCount == samples.length) {
            samples = Arrays.copyOf(samples, Math.max(16, 2 * sampleCount));
        }
        samples[sampleCount++] = value;
    }

    boolean isFromSamples() {
        return !hasQuantiles && sampleCount > 0;
    }

    /** Empty if no row had a value. The point is the one given or the median, or else the mean. */
    Optional<Prediction> build(Prediction.Key key) {
        double[] quantiles =
                isFromSamples() ? Quantiles.of(samples, sampleCount, Levels.all()) : Arrays.copyOf(slots, Levels.COUNT);
        double point =
                Double.isNaN(slots[POINT]) && Double.isNaN(quantiles[Levels.MEDIAN]) ? slots[MEAN] : slots[POINT];
        return hasQuantiles || sampleCount > 0 || !Double.isNaN(point)
                ? Optional.of(new Prediction(key, point, quantiles))
                : Optional.empty();
    }
}
