package dev.hindcast.model.pooled.learn;

import static dev.hindcast.model.pooled.learn.BinnedColumns.BINS;

import java.util.Arrays;

/**
 * Grows least-squares regression trees level by level, from histograms.
 *
 * @param depth at most 7, as a leaf's number is a byte
 * @param leastWeight of the rows on either side of a split
 * @param penalty is added to a leaf's weight, which draws small leaves toward 0
 */
public record TreeGrower(int depth, double leastWeight, double penalty) {
    /** The rows that a tree learns from, with their weights and their weighted residuals. */
    record Sample(int[] rows, double[] weights, double[] residuals) {}

    /** Rows in a bin above {@code lastLeft} go right. */
    private record Split(int column, int lastLeft, double gain) {
        static final Split NONE = new Split(0, BINS, 0);
    }

    int leaves() {
        return 1 << depth;
    }

    /** Grows a tree that may split on the given columns, and returns the leaf of every row of the table. */
    byte[] grow(BinnedColumns table, int[] columns, Sample sample) {
        byte[] nodes = new byte[table.rows()];
        int[] offsets = new int[sample.rows().length];
        for (int level = 0; level < depth; level++) {
            Split[] splits = new Split[1 << level];
            Arrays.fill(splits, Split.NONE);
            double[] histograms = new double[2 * BINS * splits.length];
            for (int index = 0; index < offsets.length; index++) {
                offsets[index] = BINS * nodes[sample.rows()[index]];
            }
            for (int column : columns) {
                count(table.column(column), sample, offsets, histograms);
                for (int node = 0; node < splits.length; node++) {
                    splits[node] = better(splits[node], column, histograms, 2 * BINS * node);
                }
            }
            descend(table, splits, nodes);
        }
        return nodes;
    }

    /** Sums the residuals and the weights, side by side, for each node and bin. */
    private static void count(byte[] bins, Sample sample, int[] offsets, double[] histograms) {
        Arrays.fill(histograms, 0);
        int[] rows = sample.rows();
        double[] residuals = sample.residuals();
        double[] weights = sample.weights();
        for (int index = 0; index < rows.length; index++) {
            int cell = 2 * (offsets[index] + bins[rows[index]]);
            histograms[cell] += residuals[index];
            histograms[cell + 1] += weights[index];
        }
    }

    private Split better(Split best, int column, double[] histograms, int from) {
        double sum = 0;
        double weight = 0;
        for (int bin = 0; bin < BINS; bin++) {
            sum += histograms[from + 2 * bin];
            weight += histograms[from + 2 * bin + 1];
        }
        double unsplit = merit(sum, weight);
        double leftSum = 0;
        double leftWeight = 0;
        for (int bin = 0; bin < BINS - 1; bin++) {
            leftSum += histograms[from + 2 * bin];
            leftWeight += histograms[from + 2 * bin + 1];
            if (leftWeight >= leastWeight && weight - leftWeight >= leastWeight) {
                double gain = merit(leftSum, leftWeight) + merit(sum - leftSum, weight - leftWeight) - unsplit;
                best = gain > best.gain() ? new Split(column, bin, gain) : best;
            }
        }
        return best;
    }

    private double merit(double sum, double weight) {
        return sum * sum / (weight + penalty);
    }

    private static void descend(BinnedColumns table, Split[] splits, byte[] nodes) {
        byte[][] bins = new byte[splits.length][];
        int[] lastLeft = new int[splits.length];
        Arrays.setAll(bins, node -> table.column(splits[node].column()));
        Arrays.setAll(lastLeft, node -> splits[node].lastLeft());
        for (int row = 0; row < nodes.length; row++) {
            int node = nodes[row];
            // The sign bit in place of a branch, which would be mispredicted half the time.
            nodes[row] = (byte) (2 * node + ((lastLeft[node] - bins[node][row]) >>> 31));
        }
    }
}
