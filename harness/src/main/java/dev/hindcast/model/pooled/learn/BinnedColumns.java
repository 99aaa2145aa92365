package dev.hindcast.model.pooled.learn;

import dev.hindcast.numerics.Kernels;
import dev.hindcast.numerics.OrderStatistics;
import java.util.Arrays;

/** A table whose values are replaced by their bin among their column's quantiles, so that a tree never sorts. */
public final class BinnedColumns {
    static final int BINS = 64;
    private static final int SAMPLE = 1024;

    private final byte[][] bins;
    private final boolean[] varies;

    private BinnedColumns(byte[][] bins, boolean[] varies) {
        this.bins = bins;
        this.varies = varies;
    }

    /** Bins the first {@code rows} values of each column; there is at least one. */
    public static BinnedColumns of(double[][] columns, int rows) {
        byte[][] bins = new byte[columns.length][];
        boolean[] varies = new boolean[columns.length];
        for (int column = 0; column < columns.length; column++) {
            bins[column] = bin(columns[column], rows, upperEdges(columns[column], rows));
            varies[column] = !Arrays.equals(bins[column], 0, rows - 1, bins[column], 1, rows);
        }
        return new BinnedColumns(bins, varies);
    }

    private static double[] upperEdges(double[] column, int rows) {
        double[] sample = new double[Math.min(rows, SAMPLE)];
        for (int index = 0; index < sample.length; index++) {
            sample[index] = column[(int) ((long) index * rows / sample.length)];
        }
        OrderStatistics ranked = OrderStatistics.of(sample, sample.length);
        double[] upperEdges = new double[BINS - 1];
        for (int bin = 0; bin < upperEdges.length; bin++) {
            upperEdges[bin] = ranked.at((bin + 1) * sample.length / BINS);
        }
        return upperEdges;
    }

    private static byte[] bin(double[] column, int rows, double[] upperEdges) {
        byte[] bins = new byte[Kernels.padded(rows)];
        for (int half = BINS / 2; half > 0; half /= 2) {
            bisect(column, rows, upperEdges, half, bins);
        }
        return bins;
    }

    /** One step of every row's binary search, so that no comparison waits for the one before it. */
    private static void bisect(double[] column, int rows, double[] upperEdges, int half, byte[] bins) {
        for (int row = 0; row < rows; row++) {
            int bin = bins[row];
            bins[row] = (byte) (bin + (upperEdges[bin + half - 1] < column[row] ? half : 0));
        }
    }

    BinnedColumns in(RowOrder order) {
        return new BinnedColumns(Arrays.stream(bins).map(order::arrange).toArray(byte[][]::new), varies);
    }

    int columns() {
        return bins.length;
    }

    /**
     * The {@linkplain Kernels#padded padded} bins of the first {@code count} of these columns, less any column whose rows
     * all share one bin, since no tree can split on it.
     */
    byte[][] varying(int[] indices, int count) {
        byte[][] chosen = new byte[count][];
        int found = 0;
        for (int index = 0; index < count; index++) {
            if (varies[indices[index]]) {
                chosen[found++] = bins[indices[index]];
            }
        }
        return Arrays.copyOf(chosen, found);
    }
}
