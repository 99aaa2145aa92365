package dev.hindcast.numerics;

import static dev.hindcast.numerics.Kernels.BLOCK;

import java.util.Arrays;

/** The weights that each of the sums of {@link Kernels#sumRows} gives to a matrix's rows. Rows with none cost nothing. */
public final class RowWeights {
    /** The rows that have weights, and {@link Kernels#BLOCK} values for each. */
    final int[] rows;

    final double[] values;
    int count;

    private final int[] places;

    /** For rows below {@code limit}, of which at most {@code most} get weights. */
    public RowWeights(int limit, int most) {
        rows = new int[most];
        values = new double[most * BLOCK];
        places = new int[limit];
        Arrays.fill(places, -1);
    }

    public void add(int sum, int row, double weight) {
        if (weight == 0) {
            return;
        }
        if (places[row] < 0) {
            places[row] = count;
            rows[count++] = row;
        }
        values[places[row] * BLOCK + sum] += weight;
    }
}
