package dev.hindcast.model.pooled.learn;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Stochastic gradient boosting (Friedman 2002). The outputs share each tree's splits and have their own values in its
 * leaves, so that many cost little more than one.
 *
 * @param rate the share of each tree's values that is added
 */
public record BoostedTrees(int trees, double rate, TreeGrower grower, Subsample subsample) {
    /** How much of the table each tree sees. */
    public record Subsample(double shareOfRows, int mostRows, double shareOfColumns) {}

    /**
     * The predictions by output and row.
     *
     * @param guides the splits are chosen for the sum of so many of the first outputs
     */
    public double[][] fit(BinnedColumns table, double[] weights, int outputs, int guides, Loss loss, long seed) {
        double[][] predictions = new double[outputs][table.rows()];
        int[] pool =
                IntStream.range(0, table.rows()).filter(row -> weights[row] > 0).toArray();
        int[] columns = IntStream.range(0, table.columns()).toArray();
        int size = Math.min(subsample.mostRows(), (int) Math.ceil(pool.length * subsample.shareOfRows()));
        int width = (int) Math.ceil(columns.length * subsample.shareOfColumns());
        Random random = new Random(seed); // its sequence is fixed by its specification
        shuffle(pool, random);
        TreeGrower.Sample sample = new TreeGrower.Sample(new int[size], new double[size], new double[size]);
        double[][] residuals = new double[outputs][size];
        for (int tree = 0; tree < trees && size > 0; tree++) {
            draw(pool, random.nextInt(pool.length), weights, sample);
            for (int output = 0; output < outputs; output++) {
                weigh(loss, output, predictions[output], sample, residuals[output]);
            }
            sum(residuals, Math.min(guides, outputs), sample.residuals());
            shuffle(columns, random);
            byte[] leaves = grower.grow(table, Arrays.copyOf(columns, width), sample);
            double[] leafWeights = sumByLeaf(sample.weights(), sample.rows(), leaves);
            for (int output = 0; output < outputs; output++) {
                double[] values = sumByLeaf(residuals[output], sample.rows(), leaves);
                for (int leaf = 0; leaf < values.length; leaf++) {
                    values[leaf] *= leafWeights[leaf] > 0 ? rate / (leafWeights[leaf] + grower.penalty()) : 0;
                }
                add(values, leaves, predictions[output]);
            }
        }
        return predictions;
    }

    /** A stretch of the shuffled pool is a random sample that needs one random number. */
    private static void draw(int[] pool, int from, double[] weights, TreeGrower.Sample sample) {
        for (int index = 0, at = from; index < sample.rows().length; index++) {
            sample.rows()[index] = pool[at];
            sample.weights()[index] = weights[pool[at]];
            at = at + 1 == pool.length ? 0 : at + 1;
        }
    }

    private static void weigh(Loss loss, int output, double[] predicted, TreeGrower.Sample sample, double[] residuals) {
        for (int index = 0; index < residuals.length; index++) {
            int row = sample.rows()[index];
            residuals[index] = sample.weights()[index] * loss.residual(output, row, predicted[row]);
        }
    }

    private static void sum(double[][] residuals, int outputs, double[] sums) {
        Arrays.fill(sums, 0);
        for (int output = 0; output < outputs; output++) {
            for (int index = 0; index < sums.length; index++) {
                sums[index] += residuals[output][index];
            }
        }
    }

    private double[] sumByLeaf(double[] values, int[] rows, byte[] leaves) {
        double[] sums = new double[grower.leaves()];
        for (int index = 0; index < rows.length; index++) {
            sums[leaves[rows[index]]] += values[index];
        }
        return sums;
    }

    private static void add(double[] values, byte[] leaves, double[] predicted) {
        for (int row = 0; row < leaves.length; row++) {
            predicted[row] += values[leaves[row]];
        }
    }

    private static void shuffle(int[] values, Random random) {
        for (int last = values.length - 1; last > 0; last--) {
            int other = random.nextInt(last + 1);
            int value = values[last];
            values[last] = values[other];
            values[other] = value;
        }
    }
}
