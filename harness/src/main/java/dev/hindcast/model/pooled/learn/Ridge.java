package dev.hindcast.model.pooled.learn;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Linear regression whose coefficients are drawn toward 0. Every step is Newton's with the Hessian of the squared
 * error, so one factorisation serves all steps and outputs, and a squared error needs a single step.
 *
 * @param penalty on the sum of the squared coefficients, in the units of the rows' weights
 */
public record Ridge(double penalty, int steps) {
    /** The predictions by output and row, for as many rows as there are weights. */
    public double[][] fit(double[][] columns, double[] weights, int outputs, Loss loss) {
        DecompositionSolver hessian = hessian(columns, weights);
        double[][] predictions = new double[outputs][weights.length];
        double[] residuals = new double[weights.length];
        double[] gradient = new double[columns.length];
        for (int output = 0; output < outputs; output++) {
            double[] predicted = predictions[output];
            double[] coefficients = new double[columns.length];
            for (int step = 0; step < steps; step++) {
                for (int row = 0; row < weights.length; row++) {
                    residuals[row] = weights[row] == 0 ? 0 : weights[row] * loss.residual(output, row, predicted[row]);
                }
                Arrays.setAll(gradient, column -> dot(residuals, columns[column]) - penalty * coefficients[column]);
                double[] change = hessian.solve(new ArrayRealVector(gradient)).toArray();
                for (int column = 0; column < columns.length; column++) {
                    coefficients[column] += change[column];
                    addMultiple(predicted, change[column], columns[column]);
                }
            }
        }
        return predictions;
    }

    private DecompositionSolver hessian(double[][] columns, double[] weights) {
        double[][] products = new double[columns.length][columns.length];
        double[] weighted = new double[weights.length];
        for (int first = 0; first < columns.length; first++) {
            for (int row = 0; row < weights.length; row++) {
                weighted[row] = weights[row] * columns[first][row];
            }
            for (int second = 0; second <= first; second++) {
                products[first][second] = dot(weighted, columns[second]);
                products[second][first] = products[first][second];
            }
            products[first][first] += penalty;
        }
        return new LUDecomposition(new Array2DRowRealMatrix(products, false)).getSolver();
    }

    private static void addMultiple(double[] sums, double factor, double[] column) {
        for (int row = 0; row < sums.length; row++) {
            sums[row] += factor * column[row];
        }
    }

    private static double dot(double[] values, double[] column) {
        double sum = 0;
        for (int row = 0; row < values.length; row++) {
            sum += values[row] * column[row];
        }
        return sum;
    }
}
