package dev.hindcast.score;

import java.util.function.ToDoubleFunction;

/**
 * One row of a slice. Any number that cannot be had is NaN.
 *
 * @param scores on all the model's targets in the group
 * @param missing the targets in the group that the model lacks, and the baseline or another chosen model has
 * @param shared the targets on which both the model and the baseline have the ranking's score
 * @param baselineRatio the model's score over the baseline's, on those shared targets
 * @param skill the relative skill that a ranking of this group alone would give the model
 */
public record SliceRow(
        SliceGroup group,
        ToDoubleFunction<Metric> scores,
        double missing,
        double shared,
        double baselineRatio,
        double skill) {

    /** A row that is not compared with the baseline. */
    public SliceRow(SliceGroup group, ToDoubleFunction<Metric> scores, double missing) {
        this(group, scores, missing, Double.NaN, Double.NaN, Double.NaN);
    }

    public double get(Metric metric) {
        return scores.applyAsDouble(metric);
    }
}
