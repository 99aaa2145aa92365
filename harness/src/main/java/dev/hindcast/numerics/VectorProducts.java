package dev.hindcast.numerics;

import static dev.hindcast.numerics.Kernels.BLOCK;
import static dev.hindcast.numerics.VectorWidth.LANES;
import static dev.hindcast.numerics.VectorWidth.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** {@link Kernels#sumRows} and {@link Kernels#dots} on the Vector API. In both, several sums share each read. */
final class VectorProducts {
    private VectorProducts() {}

    /** One vector of columns, from {@code column} on. */
    static void sumRows(double[] matrix, int column, RowWeights weights, double[] out) {
        DoubleVector sum0 = DoubleVector.zero(SPECIES);
        DoubleVector sum1 = sum0;
        DoubleVector sum2 = sum0;
        DoubleVector sum3 = sum0;
        DoubleVector sum4 = sum0;
        DoubleVector sum5 = sum0;
        DoubleVector sum6 = sum0;
        DoubleVector sum7 = sum0;
        double[] values = weights.values;
        for (int j = 0; j < weights.count; j++) {
            DoubleVector row = fromArray(SPECIES, matrix, weights.rows[j] * BLOCK + column);
            sum0 = sum0.add(row.mul(broadcast(SPECIES, values[j * BLOCK])));
            sum1 = sum1.add(row.mul(broadcast(SPECIES, values[j * BLOCK + 1])));
            sum2 = sum2.add(row.mul(broadcast(SPECIES, values[j * BLOCK + 2])));
            sum3 = sum3.add(row.mul(broadcast(SPECIES, values[j * BLOCK + 3])));
            sum4 = sum4.add(row.mul(broadcast(SPECIES, values[j * BLOCK + 4])));
            sum5 = sum5.add(row.mul(broadcast(SPECIES, values[j * BLOCK + 5])));
            sum6 = sum6.add(row.mul(broadcast(SPECIES, values[j * BLOCK + 6])));
            sum7 = sum7.add(row.mul(broadcast(SPECIES, values[j * BLOCK + 7])));
        }
        sum0.intoArray(out, column);
        sum1.intoArray(out, BLOCK + column);
        sum2.intoArray(out, 2 * BLOCK + column);
        sum3.intoArray(out, 3 * BLOCK + column);
        sum4.intoArray(out, 4 * BLOCK + column);
        sum5.intoArray(out, 5 * BLOCK + column);
        sum6.intoArray(out, 6 * BLOCK + column);
        sum7.intoArray(out, 7 * BLOCK + column);
    }

    static void dots(double[] x, double[][] others, int count, int length, DotProducts out) {
        for (int first = 0; first < count; first += DotProducts.AT_ONCE) {
            for (int part = 0; part < BLOCK; part += LANES) {
                fourDots(x, others, first, count - 1, part, Kernels.padded(length), out.parts);
            }
        }
    }

    /** Where fewer than four are left, the last is repeated. */
    private static void fourDots(
            double[] x, double[][] others, int first, int last, int part, int end, double[] parts) {
        double[] other0 = others[first];
        double[] other1 = others[Math.min(first + 1, last)];
        double[] other2 = others[Math.min(first + 2, last)];
        double[] other3 = others[Math.min(first + 3, last)];
        DoubleVector sum0 = DoubleVector.zero(SPECIES);
        DoubleVector sum1 = sum0;
        DoubleVector sum2 = sum0;
        DoubleVector sum3 = sum0;
        for (int i = part; i < end; i += BLOCK) {
            DoubleVector values = fromArray(SPECIES, x, i);
            sum0 = sum0.add(values.mul(fromArray(SPECIES, other0, i)));
            sum1 = sum1.add(values.mul(fromArray(SPECIES, other1, i)));
            sum2 = sum2.add(values.mul(fromArray(SPECIES, other2, i)));
            sum3 = sum3.add(values.mul(fromArray(SPECIES, other3, i)));
        }
        sum0.intoArray(parts, first * BLOCK + part);
        sum1.intoArray(parts, (first + 1) * BLOCK + part);
        sum2.intoArray(parts, (first + 2) * BLOCK + part);
        sum3.intoArray(parts, (first + 3) * BLOCK + part);
    }
}
