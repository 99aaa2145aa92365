package dev.hindcast.model.pooled.learn;

/** What a learner minimises, given by its slope. Its curvature should be near 1, as that of half a squared error is. */
@FunctionalInterface
public interface Loss {
    /** The negative gradient: the outcome less the prediction for a squared error, and 0 if the outcome is unknown. */
    double residual(int output, int row, double prediction);
}
