package dev.hindcast.model.pooled.learn;

/**
 * Bounds on the true {@linkplain TreeShape#merit merit} of one node's splits, in the units of the {@link SplitScreen}'s
 * rounded rows. A split is given by its left sum.
 *
 * <p>Rounding moved a residual by at most half for each row, and lowered a weight by at most a step. Allowing a whole for
 * each residual, and one step more, also covers the far smaller rounding of the exact search.
 */
final class MeritBounds {
    /** Adding this and taking it away again rounds to a whole number, in a form that the JIT can vectorise. */
    private static final double ROUNDER = 0x1.8p52;

    /** Times the product of two steps of weight, this still exceeds any merit. */
    private static final double BEYOND_ANY_MERIT = 1e100;

    private final double allResiduals;
    private final double allWeights;
    private final double penalty;
    private final double leastWeight;
    private final double residualError;
    private final double weightError;

    /** {@code all} is the sum of the node's rounded rows. */
    MeritBounds(TreeShape shape, double weightScale, double all, int rows) {
        allResiduals = Math.rint(all);
        allWeights = all - allResiduals;
        penalty = weightScale * shape.penalty();
        leastWeight = weightScale * shape.leastWeight();
        residualError = rows;
        weightError = SplitScreen.WEIGHT_STEP * (rows + 1);
    }

    /** Whether the node is sure to weigh too little for two sides. */
    boolean allowsNoSplit() {
        return allWeights < 2 * (leastWeight - weightError);
    }

    /**
     * Writes the merit of each split as the rounded rows give it, or a negative number if a side is sure to weigh too
     * little. A side without weight may make it NaN. The loop has no branch, so that the JIT can vectorise it.
     */
    void estimate(double[] leftSums, double[] merits) {
        double residuals = allResiduals;
        double weights = allWeights + penalty;
        double added = penalty;
        double least = leastWeight - weightError;
        double most = allWeights - least;
        for (int split = 0; split < leftSums.length; split++) {
            double left = leftSums[split] + ROUNDER - ROUNDER;
            double leftWeight = leftSums[split] - left;
            double right = residuals - left;
            double merit = left * left / (leftWeight + added) + right * right / (weights - leftWeight);
            merits[split] = Math.min(merit, BEYOND_ANY_MERIT * (leftWeight - least) * (most - leftWeight));
        }
    }

    /**
     * Returns the least estimate of an allowed split whose true merit is at least this. The root of a merit is the length
     * of a vector with an entry for each side, so rounding shortens it by no more than the length of the errors.
     */
    double leastEstimate(double merit) {
        double lightestSide = Math.max(0, leastWeight - weightError) + penalty;
        double root = Math.sqrt(merit) - residualError * Math.sqrt(2 / lightestSide);
        return root > 0 ? root * root : 0;
    }

    /** Returns 0 unless both sides are sure to weigh enough. */
    double lower(double leftSum) {
        double left = Math.rint(leftSum);
        double leftWeight = leftSum - left;
        double rightWeight = allWeights - leftWeight;
        return leftWeight > leastWeight + weightError && rightWeight > leastWeight + weightError
                ? lowerOfSide(left, leftWeight) + lowerOfSide(allResiduals - left, rightWeight)
                : 0;
    }

    /** Returns a negative number if a side is sure to weigh too little. */
    double upper(double leftSum) {
        double left = Math.rint(leftSum);
        double leftWeight = leftSum - left;
        double rightWeight = allWeights - leftWeight;
        return leftWeight >= leastWeight - weightError && rightWeight >= leastWeight - weightError
                ? upperOfSide(left, leftWeight) + upperOfSide(allResiduals - left, rightWeight)
                : -1;
    }

    /** Returns the most merit that the node can have as a leaf. */
    double upperUnsplit() {
        return upperOfSide(allResiduals, allWeights);
    }

    private double lowerOfSide(double residuals, double weight) {
        double size = Math.abs(residuals) - residualError;
        return size > 0 ? size * size / (weight + weightError + penalty) : 0;
    }

    private double upperOfSide(double residuals, double weight) {
        double size = Math.abs(residuals) + residualError;
        return size * size / (weight + penalty);
    }
}
