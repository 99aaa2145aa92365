package dev.hindcast.model.pooled.learn;

import java.util.Arrays;

/** Half the squared error up to a limit, and linear beyond it, so that no outlier pulls harder than its limit. */
public final class HuberLoss implements LossSlope {
    private final double[][] outcomes;
    private final double[][] limits;

    private HuberLoss(double[][] outcomes, double[][] limits) {
        this.outcomes = outcomes;
        this.limits = limits;
    }

    /** Both tables are by output and row. An outcome that is not known is NaN. */
    public static HuberLoss of(double[][] outcomes, double[][] limits) {
        double[][] knownOutcomes = new double[outcomes.length][];
        double[][] knownLimits = new double[outcomes.length][];
        // An unknown outcome gets a limit of 0, which spares the hot loop a branch.
        Arrays.setAll(knownOutcomes, output -> zeroWhereUnknown(outcomes[output], outcomes[output]));
        Arrays.setAll(knownLimits, output -> zeroWhereUnknown(limits[output], outcomes[output]));
        return new HuberLoss(knownOutcomes, knownLimits);
    }

    private static double[] zeroWhereUnknown(double[] values, double[] outcomes) {
        double[] known = new double[outcomes.length];
        for (int row = 0; row < known.length; row++) {
            known[row] = Double.isNaN(outcomes[row]) ? 0 : values[row];
        }
        return known;
    }

    @Override
    public int outputs() {
        return outcomes.length;
    }

    @Override
    public void weighResiduals(int output, double[] predictions, double[] weights, int from, int to, double[] out) {
        double[] outcome = outcomes[output];
        double[] limit = limits[output];
        for (int row = from; row < to; row++) {
            out[row] = weights[row] * Math.max(-limit[row], Math.min(outcome[row] - predictions[row], limit[row]));
        }
    }

    HuberLoss in(RowOrder order) {
        return new HuberLoss(order.arrange(outcomes), order.arrange(limits));
    }
}
