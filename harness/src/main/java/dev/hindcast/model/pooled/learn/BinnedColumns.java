package dev.hindcast.model.pooled.learn;

import java.util.Arrays;

/** A table whose values are replaced by their bin among their column's quantiles, so that a tree never sorts. */
public final class BinnedColumns {
    static final int BINS = 64;
    private static final int SAMPLE = 1024;

    private final byte[][] bins;
    private final int rows;

    /** Bins the first {@code rows} values of each column; there is at least one. */
    public BinnedColumns(double[][] columns, int rows) {
        this.rows = rows;
        bins = Arrays.stream(columns).map(column -> bin(column, rows)).toArray(byte[][]::new);
    }

    private static byte[] bin(double[] column, int rows) {
        double[] sample = new double[Math.min(rows, SAMPLE)];
        Arrays.setAll(sample, index -> column[(int) ((long) index * rows / sample.length)]);
        Arrays.sort(sample);
        double[] upperEdges = new double[BINS - 1];
        Arrays.setAll(upperEdges, bin -> sample[(bin + 1) * sample.length / BINS]);
        byte[] bins = new byte[rows];
        for (int row = 0; row < rows; row++) {
            int bin = 0;
            for (int half = BINS / 2; half > 0; half /= 2) {
                bin += upperEdges[bin + half - 1] < column[row] ? half : 0;
            }
            bins[row] = (byte) bin;
        }
        return bins;
    }

    int rows() {
        return rows;
    }

    int columns() {
        return bins.length;
    }

    byte[] column(int index) {
        return bins[index];
    }
}
