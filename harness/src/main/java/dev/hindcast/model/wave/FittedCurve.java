package dev.hindcast.model.wave;

import dev.hindcast.numerics.Leverage;
import java.util.List;

/**
 * A curve fitted to running totals by weighted least squares. The curve and its slopes run on past the totals.
 *
 * @param slopes the curve's derivative by each parameter; the parameters should be on like scales
 */
public record FittedCurve(double[] totals, double[] weights, double[] curve, List<double[]> slopes) {
    public Leverage leverage() {
        double[][] matrix = new double[slopes.size()][slopes.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                double[] one = slopes.get(i);
                double[] other = slopes.get(j);
                double sum = 0;
                for (int t = 0; t < totals.length; t++) {
                    sum += weights[t] * one[t] * other[t];
                }
                matrix[i][j] = sum;
                matrix[j][i] = sum;
            }
        }
        return new Leverage(matrix);
    }

    /** The curve's new count in period t, from 1 on; 0 where it falls. */
    public double increase(int t) {
        return Math.max(0, curve[t] - curve[t - 1]);
    }
}
