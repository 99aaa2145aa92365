package dev.hindcast.numerics;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** The quadratic form g' (J'WJ)^+ g: the variance of a fitted quantity with gradient g, per unit residual variance. */
public final class Leverage {
    /**
     * Relative to the strongest direction. A parameter that has barely begun to act within the data would otherwise
     * get a variance far beyond its bounds, and widen an interval a billionfold.
     */
    private static final double SINGULAR_BELOW = 1e-10;

    private final double[] strengths;
    private final double[][] directions;

    /** The parameters should be on like scales, such as logarithms, since their units decide what is singular. */
    public Leverage(double[][] normalMatrix) {
        for (double[] row : normalMatrix) {
            if (!Arrays.stream(row).allMatch(Double::isFinite)) {
                throw new ArithmeticException("the curve's derivatives overflow");
            }
        }
        var decomposition = new EigenDecomposition(new Array2DRowRealMatrix(normalMatrix, false));
        strengths = decomposition.getRealEigenvalues(); // descending, as the matrix is symmetric
        directions = decomposition.getVT().getData();
    }

    public double of(double[] gradient) {
        double sum = 0;
        for (int k = 0; k < strengths.length && strengths[k] > SINGULAR_BELOW * strengths[0]; k++) {
            double along = 0;
            for (int i = 0; i < gradient.length; i++) {
                along += directions[k][i] * gradient[i];
            }
            sum += along * along / strengths[k];
        }
        return sum;
    }

    /** (J'WJ)^+ g. */
    public double[] solve(double[] gradient) {
        double[] solution = new double[gradient.length];
        for (int k = 0; k < strengths.length && strengths[k] > SINGULAR_BELOW * strengths[0]; k++) {
            double along = 0;
            for (int i = 0; i < gradient.length; i++) {
                along += directions[k][i] * gradient[i];
            }
            for (int i = 0; i < gradient.length; i++) {
                solution[i] += directions[k][i] * along / strengths[k];
            }
        }
        return solution;
    }
}
