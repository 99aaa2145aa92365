package dev.hindcast.hub.submission;

import static java.util.Objects.requireNonNullElse;

import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.result.QuantileCurve;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rows of one prediction, as they are read. */
final class PredictionRows {
    /** The slots after the quantiles' own. */
    static final int POINT = Levels.COUNT;

    static final int MEAN = Levels.COUNT + 1;

    private final double[] slots = new double[MEAN + 1];
    private boolean hasQuantiles;
    private SortedMap<Double, Double> otherQuantiles = Collections.emptySortedMap();
    private @Nullable SampleRows samples;
    private double @Nullable [] probabilities;
    private boolean hasStrayCategory;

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

    /** The same for a quantile that is not at one of the {@link Levels}. */
    double putOther(double level, double value) {
        otherQuantiles = otherQuantiles.isEmpty() ? new TreeMap<>() : otherQuantiles;
        hasQuantiles = true;
        return requireNonNullElse(otherQuantiles.put(QuantileCurve.rounded(level), value), Double.NaN);
    }

    void addSample(int id, double value) {
        samples = samples == null ? new SampleRows() : samples;
        samples.add(id, value);
    }

    /** {@code category} is an index among so many, or negative for one that the hub does not list. */
    void addProbability(int category, int categories, double value) {
        if (probabilities == null) {
            probabilities = new double[categories];
            Arrays.fill(probabilities, Double.NaN);
        }
        if (category < 0) {
            hasStrayCategory |= value != 0;
        } else {
            hasStrayCategory |= !Double.isNaN(probabilities[category]) && probabilities[category] != value;
            probabilities[category] = value;
        }
    }

    boolean isFromSamples() {
        return !hasQuantiles && samples != null;
    }

    /** Empty if no row had a value. The point is the one given or the median, or else the mean. */
    Optional<Prediction> build(Prediction.Key key, SampleRows.Ids ids) {
        Prediction.Extras extras = extras(ids);
        double[] quantiles = isFromSamples()
                ? Quantiles.of(extras.samples(), extras.samples().length, Levels.all())
                : Arrays.copyOf(slots, Levels.COUNT);
        double point =
                Double.isNaN(slots[POINT]) && Double.isNaN(quantiles[Levels.MEDIAN]) ? slots[MEAN] : slots[POINT];
        return hasQuantiles || !extras.isEmpty() || !Double.isNaN(point)
                ? Optional.of(new Prediction(key, point, quantiles, extras))
                : Optional.empty();
    }

    private Prediction.Extras extras(SampleRows.Ids ids) {
        Prediction.Extras none = Prediction.Extras.NONE;
        if (samples != null) {
            return samples.build(otherQuantiles, ids);
        }
        return probabilities == null && otherQuantiles.isEmpty()
                ? none
                : new Prediction.Extras(
                        otherQuantiles,
                        none.samples(),
                        none.sampleIds(),
                        probabilities == null ? none.probabilities() : whole(probabilities));
    }

    /** A category without a row has no chance. All are NaN if a row's category is unknown, or has two probabilities. */
    private double[] whole(double[] given) {
        return Arrays.stream(given)
                .map(own -> hasStrayCategory ? Double.NaN : Double.isNaN(own) ? 0 : own)
                .toArray();
    }
}
