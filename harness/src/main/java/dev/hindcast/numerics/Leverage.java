package dev.hindcast.numerics;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The quadratic form g' (J'WJ)^+ g: the variance of a fitted quantity with gradient g, per unit residual variance. */
public final class Leverage {
    /** Rounding in J'WJ swamps any direction weaker than this. */
    private static final double SINGULAR_BELOW = 1e-13;

    private final double[] scale;
    private final double[] strengths;
    private final double[][] directions;

    /** Scales J'WJ to a unit diagonal first, so that a parameter's unit does not decide what counts as singular. */
    public Leverage(double[][] normalMatrix) {
        int size = normalMatrix.length;
        scale = new double[size];
        Arrays.setAll(scale, i -> normalMatrix[i][i] > 0 ? 1 / Math.sqrt(normalMatrix[i][i]) : 0);
        double[][] scaled = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                scaled[i][j] = normalMatrix[i][j] * scale[i] * scale[j];
                if (!Double.isFinite(scaled[i][j])) {
                    throw new ArithmeticException("the curve's derivatives overflow");
                }
            }
        }
        var decomposition = new SingularValueDecomposition(new Array2DRowRealMatrix(scaled, false));
        strengths = decomposition.getSingularValues();
        directions = decomposition.getVT().getData();
    }

    public double of(double[] gradient) {
        double sum = 0;
        for (int k = 0; k < strengths.length && strengths[k] > SINGULAR_BELOW * strengths[0]; k++) {
            double along = 0;
            for (int i = 0; i < scale.length; i++) {
                along += directions[k][i] * scale[i] * gradient[i];
            }
            sum += along * along / strengths[k];
        }
        return sum;
    }
}
