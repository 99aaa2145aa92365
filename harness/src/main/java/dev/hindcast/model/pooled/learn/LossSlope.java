package dev.hindcast.model.pooled.learn;

/** What a learner minimises, given by its slope. Its curvature should be near 1, as that of half a squared error is. */
public interface LossSlope {
    int outputs();

    /**
     * Writes the weight times the negative gradient of each row from {@code from} up to {@code to}. For a squared error
     * that gradient is the outcome less the prediction. It is 0 if the outcome is unknown.
     */
    void weighResiduals(int output, double[] predictions, double[] weights, int from, int to, double[] out);
}
