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
public record BoostedTrees(int trees, double rate, TreeShape shape, Subsample subsample) {
    /** How much of the table each tree sees. */
    public record Subsample(double shareOfRows, int mostRows, double shareOfColumns) {
        int rows(int available) {
            return Math.min(mostRows, (int) Math.ceil(available * shareOfRows));
        }

        int columns(int available) {
            return (int) Math.ceil(available * shareOfColumns);
        }
    }

    /**
     * The predictions by output and row.
     *
     * @param guides the splits are chosen for the sum of so many of the first outputs
     */
    public double[][] fit(BinnedColumns table, double[] weights, HuberLoss loss, int guides, long seed) {
        Random random = new Random(seed); // its sequence is fixed by its specification
        RowOrder order = new RowOrder(weights, random);
        int size = subsample.rows(order.learnt());
        int width = subsample.columns(table.columns());
        BinnedColumns arranged = table.in(order);
        Sample sample = new Sample(size, new double[weights.length], order.arrange(weights));
        Boosting boosting = new Boosting(new TreeGrower(shape, sample, width), sample, loss.in(order), guides);
        int[] columns = IntStream.range(0, table.columns()).toArray();
        for (int tree = 0; tree < trees && size > 0; tree++) {
            sample.draw(random.nextInt(order.learnt()), order.learnt());
            RowOrder.shuffle(columns, columns.length, random);
            boosting.addTree(arranged.varying(columns, width), rate, shape.penalty());
        }
        return Arrays.stream(boosting.predictions).map(order::restore).toArray(double[][]::new);
    }

    /** The predictions so far, and the residuals that they leave in the next tree's sample. */
    private static final class Boosting {
        private final TreeGrower grower;
        private final Sample sample;
        private final double[] weights;
        private final HuberLoss loss;
        private final int guides;
        private final double[][] predictions;
        private final double[] guiding;

        /** Each output's weighted residuals, and last the weights. */
        private final double[][] summed;

        Boosting(TreeGrower grower, Sample sample, HuberLoss loss, int guides) {
            this.grower = grower;
            this.sample = sample;
            weights = sample.weights();
            this.loss = loss;
            this.guides = guides;
            predictions = new double[loss.outputs()][weights.length];
            guiding = sample.residuals();
            summed = Arrays.copyOf(new double[loss.outputs()][weights.length], loss.outputs() + 1);
            summed[loss.outputs()] = weights;
        }

        private void weighResiduals(int from, int to) {
            Arrays.fill(guiding, from, to, 0);
            for (int output = 0; output < predictions.length; output++) {
                loss.weighResiduals(output, predictions[output], weights, from, to, summed[output]);
                if (output < guides) {
                    guide(summed[output], from, to);
                }
            }
        }

        private void guide(double[] residuals, int from, int to) {
            for (int row = from; row < to; row++) {
                guiding[row] += residuals[row];
            }
        }

        void addTree(byte[][] columns, double rate, double penalty) {
            for (Sample.Stretch stretch : sample.stretches()) {
                weighResiduals(stretch.from(), stretch.to());
            }
            grower.grow(columns);
            double[][] sums = grower.sumByLeaf(summed);
            double[] leafWeights = sums[predictions.length];
            for (int output = 0; output < predictions.length; output++) {
                double[] values = sums[output];
                for (int leaf = 0; leaf < values.length; leaf++) {
                    values[leaf] *= leafWeights[leaf] > 0 ? rate / (leafWeights[leaf] + penalty) : 0;
                }
                grower.add(values, predictions[output]);
            }
        }
    }
}
