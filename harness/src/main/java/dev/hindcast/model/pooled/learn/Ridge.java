package dev.hindcast.model.pooled.learn;

import dev.hindcast.numerics.Kernels;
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
    public double[][] fit(double[][] columns, double[] weights, LossSlope loss) {
        DecompositionSolver hessian = hessian(columns, weights);
        double[][] predictions = new double[loss.outputs()][weights.length];
        double[] residuals = new double[weights.length];
        for (int output = 0; output < predictions.length; output++) {
            double[] coefficients = new double[columns.length];
            for (int step = 0; step < steps; step++) {
                loss.weighResiduals(output, predictions[output], weights, 0, weights.length, residuals);
                double[] gradient = dots(residuals, columns, columns.length);
                addMultiple(gradient, -penalty, coefficients);
                double[] change = hessian.solve(new ArrayRealVector(gradient)).toArray();
                for (int column = 0; column < columns.length; column++) {
                    coefficients[column] += change[column];
                    addMultiple(predictions[output], change[column], columns[column]);
                }
            }
        }
        return predictions;
    }

    private DecompositionSolver hessian(double[][] columns, double[] weights) {
        double[][] products = new double[columns.length][columns.length];
        double[] weighted = new double[weights.length];
        for (int first = 0; first < columns.length; first++) {
            multiply(weights, columns[first], weighted);
            double[] dots = dots(weighted, columns, first + 1);
            for (int second = 0; second <= first; second++) {
                products[first][second] = dots[second];
                products[second][first] = dots[second];
            }
            products[first][first] += penalty;
        }
        return new LUDecomposition(new Array2DRowRealMatrix(products, false)).getSolver();
    }

    private static void multiply(double[] weights, double[] column, double[] products) {
        for (int row = 0; row < weights.length; row++) {
            products[row] = weights[row] * column[row];
        }
    }

    private static void addMultiple(double[] sums, double factor, double[] column) {
        for (int row = 0; row < sums.length; row++) {
            sums[row] += factor * column[row];
        }
    }

    /** The dot products of the values with each of the first {@code count} columns, summed in the rows' order. */
    private static double[] dots(double[] values, double[][] columns, int count) {
        double[] dots = new double[Kernels.padded(count)];
        for (int first = 0; first < count; first += 4) {
            fourDots(values, columns, first, count - 1, dots);
        }
        return Arrays.copyOf(dots, count);
    }

    /** Four at a time, so that no addition waits for the one before it. Where fewer are left, the last is repeated. */
    private static void fourDots(double[] values, double[][] columns, int first, int last, double[] dots) {
        double[] column0 = columns[first];
        double[] column1 = columns[Math.min(first + 1, last)];
        double[] column2 = columns[Math.min(first + 2, last)];
        double[] column3 = columns[Math.min(first + 3, last)];
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int row = 0; row < values.length; row++) {
            sum0 += values[row] * column0[row];
            sum1 += values[row] * column1[row];
            sum2 += values[row] * column2[row];
            sum3 += values[row] * column3[row];
        }
        dots[first] = sum0;
        dots[first + 1] = sum1;
        dots[first + 2] = sum2;
        dots[first + 3] = sum3;
    }
}
