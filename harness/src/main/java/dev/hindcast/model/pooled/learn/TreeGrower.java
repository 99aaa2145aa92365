package dev.hindcast.model.pooled.learn;

import dev.hindcast.numerics.Kernels;
import java.util.Arrays;

/**
 * Grows one least-squares regression tree after another on a table, and holds the latest. A node's rows lie together
 * in the sample, and the node bears the number of its leftmost leaf.
 */
final class TreeGrower {
    private final TreeShape shape;
    private final int[] rows;
    private final SplitScreen screen;
    private final SplitSearch search;
    private final int[] scratch;
    private final int[] leafStarts;
    private final byte[] leaves;

    /** Room for the {@link SplitScreen}'s left sums of one node of each height. */
    private final double[][] spareSums;

    private byte[][] columns = {};

    TreeGrower(TreeShape shape, Sample sample, int mostColumns) {
        this.shape = shape;
        rows = sample.rows();
        screen = new SplitScreen(shape, sample, mostColumns);
        search = new SplitSearch(shape, sample);
        scratch = new int[rows.length];
        leafStarts = new int[shape.leaves() + 1];
        leaves = new byte[Kernels.padded(sample.weights().length)];
        spareSums = new double[shape.depth() + 1][];
        Arrays.setAll(spareSums, height -> screen.newLeftSums());
    }

    /** Grows a tree on the sample as it is now, which may split on these columns. */
    void grow(byte[][] offered) {
        columns = offered;

        Arrays.fill(leaves, (byte) 0);
        leafStarts[shape.leaves()] = rows.length;
        screen.sumRoot(columns, spareSums[shape.depth()]);
        divide(0, shape.depth(), spareSums[shape.depth()]);
    }

    /** Divides a node's rows among the {@code 1 << height} leaves below it. */
    private void divide(int node, int height, double[] leftSums) {
        int next = node + (1 << height);
        int from = leafStarts[node];
        int to = leafStarts[next];
        Split split = search.best(columns, screen.shortlist(leftSums, to - from, columns.length), from, to);
        if (split == null) {
            Arrays.fill(leafStarts, node + 1, next, to);
            return;
        }
        int right = (node + next) / 2;
        int middle = split.partition(rows, from, to, scratch);
        leafStarts[right] = middle;
        split.sendRight(leaves, node, height - 1);
        if (height > 1) {
            // Only the smaller child is summed. The larger gets what remains of its parent's sums.
            boolean leftIsSmaller = middle - from < to - middle;
            double[] smaller = spareSums[height - 1];
            screen.sumNode(columns, leftIsSmaller ? from : middle, leftIsSmaller ? middle : to, smaller);
            SplitScreen.subtract(leftSums, smaller);
            divide(node, height - 1, leftIsSmaller ? smaller : leftSums);
            divide(right, height - 1, leftIsSmaller ? leftSums : smaller);
        }
    }

    /** The sum over each leaf's sampled rows of each of these terms, by term and leaf. */
    double[][] sumByLeaf(double[][] terms) {
        double[][] sums = new double[terms.length][shape.leaves()];
        int last = terms.length - 1;
        for (int first = 0; first <= last; first += 3) {
            for (int leaf = 0; leaf < shape.leaves(); leaf++) {
                sumThree(terms, first, Math.min(first + 1, last), Math.min(first + 2, last), leaf, sums);
            }
        }
        return sums;
    }

    /** Three sums at a time, so that no addition waits for the one before it. */
    private void sumThree(double[][] terms, int first, int second, int third, int leaf, double[][] sums) {
        double[] term0 = terms[first];
        double[] term1 = terms[second];
        double[] term2 = terms[third];
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        for (int index = leafStarts[leaf]; index < leafStarts[leaf + 1]; index++) {
            sum0 += term0[rows[index]];
            sum1 += term1[rows[index]];
            sum2 += term2[rows[index]];
        }
        sums[first][leaf] = sum0;
        sums[second][leaf] = sum1;
        sums[third][leaf] = sum2;
    }

    /** Adds to the prediction of every row of the table the value of its leaf. */
    void add(double[] leafValues, double[] predictions) {
        for (int row = 0; row < predictions.length; row++) {
            predictions[row] += leafValues[leaves[row] & (leafValues.length - 1)];
        }
    }
}
