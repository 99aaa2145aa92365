package dev.hindcast.model.pooled.learn;

import static dev.hindcast.model.pooled.learn.BinnedColumns.BINS;

import dev.hindcast.model.pooled.learn.Sample.Stretch;
import java.util.Arrays;

/**
 * Puts an upper bound on the {@linkplain TreeShape#merit merit} that splitting a node on each column can reach, so that
 * {@link SplitSearch} can pass over most columns and still find the same split.
 *
 * <p>The bounds come from rounded rows. A row becomes one double, whose whole part is its residual and whose fraction is
 * its weight, with so few digits that no sum of rows is ever rounded. One addition then does the work of two, and a
 * node's sums are exactly its parent's less its sibling's.
 *
 * <p>A node's "left sums" hold, for each column and bin, the sum of the node's rounded rows in that bin or a lower one.
 */
final class SplitScreen {
    /** The sizes of a sample's residuals add up to this. */
    private static final double ALL_RESIDUALS = 0x1p26;

    /** A sample's weights add up to this, so that the whole number nearest to a sum is its residual. */
    private static final double ALL_WEIGHTS = 0.49;

    /** Weights are rounded down to a multiple of this, the last digit of the largest sum. */
    private static final double WEIGHT_STEP = 0x1p-26;

    /** Adding this and taking it away again rounds to a whole number, in a form that the JIT can vectorise. */
    private static final double ROUNDER = 0x1.8p52;

    /** A column with less than this share of an earlier one's merit is out of the running, so its bound may be loose. */
    private static final double CONTENDING = 0.95;

    /** Adds a node's rows to the histograms of three columns, which share each reading of a row. */
    private interface Counter {
        void count(byte[] bins0, byte[] bins1, byte[] bins2);
    }

    private final TreeShape shape;
    private final Sample sample;
    private final double[] rounded;
    private final double[][] histograms = new double[3][BINS];
    private final double[] merits;
    private double residualScale;
    private double weightScale;

    SplitScreen(TreeShape shape, Sample sample, int mostColumns) {
        this.shape = shape;
        this.sample = sample;
        rounded = new double[sample.weights().length];
        merits = new double[BINS * mostColumns];
    }

    /** Room for a node's left sums. */
    double[] newLeftSums() {
        return new double[merits.length];
    }

    /** Rounds the sample's rows as they are now, and writes their left sums. */
    void sumRoot(byte[][] columns, double[] leftSums) {
        chooseScales();
        for (Stretch stretch : sample.stretches()) {
            round(stretch.from(), stretch.to());
        }
        sum(columns, leftSums, (bins0, bins1, bins2) -> {
            for (Stretch stretch : sample.stretches()) {
                countStretch(bins0, bins1, bins2, stretch.from(), stretch.to());
            }
        });
    }

    /** Writes the left sums of the sample's rows from place {@code from} up to {@code to}. */
    void sumNode(byte[][] columns, int from, int to, double[] leftSums) {
        sum(columns, leftSums, (bins0, bins1, bins2) -> countListed(bins0, bins1, bins2, from, to));
    }

    private void chooseScales() {
        double[] residuals = sample.residuals();
        double[] weights = sample.weights();
        double allResiduals = 0;
        double allWeights = 0;
        for (int row : sample.rows()) {
            allResiduals += Math.abs(residuals[row]);
            allWeights += weights[row];
        }
        residualScale = ALL_RESIDUALS / allResiduals;
        weightScale = ALL_WEIGHTS / allWeights;
    }

    private void round(int from, int to) {
        double[] residuals = sample.residuals();
        double[] weights = sample.weights();
        double scale = residualScale;
        double stepsPerWeight = weightScale / WEIGHT_STEP;
        for (int row = from; row < to; row++) {
            rounded[row] = Math.rint(scale * residuals[row]) + WEIGHT_STEP * Math.floor(stepsPerWeight * weights[row]);
        }
    }

    /** Where fewer than three columns are left, the last is counted again and ignored. */
    private void sum(byte[][] columns, double[] leftSums, Counter counter) {
        int last = columns.length - 1;
        for (int first = 0; first <= last; first += histograms.length) {
            counter.count(columns[first], columns[Math.min(first + 1, last)], columns[Math.min(first + 2, last)]);
            for (int index = 0; index < histograms.length; index++) {
                if (first + index <= last) {
                    cumulate(histograms[index], leftSums, BINS * (first + index));
                }
                Arrays.fill(histograms[index], 0);
            }
        }
    }

    private void countStretch(byte[] bins0, byte[] bins1, byte[] bins2, int from, int to) {
        double[] histogram0 = histograms[0];
        double[] histogram1 = histograms[1];
        double[] histogram2 = histograms[2];
        for (int row = from; row < to; row++) {
            double added = rounded[row];
            histogram0[bins0[row]] += added;
            histogram1[bins1[row]] += added;
            histogram2[bins2[row]] += added;
        }
    }

    private void countListed(byte[] bins0, byte[] bins1, byte[] bins2, int from, int to) {
        int[] rows = sample.rows();
        double[] histogram0 = histograms[0];
        double[] histogram1 = histograms[1];
        double[] histogram2 = histograms[2];
        for (int index = from; index < to; index++) {
            int row = rows[index];
            double added = rounded[row];
            histogram0[bins0[row]] += added;
            histogram1[bins1[row]] += added;
            histogram2[bins2[row]] += added;
        }
    }

    private static void cumulate(double[] histogram, double[] leftSums, int start) {
        double sum = 0;
        for (int bin = 0; bin < BINS; bin++) {
            sum += histogram[bin];
            leftSums[start + bin] = sum;
        }
    }

    /** Turns a node's left sums into those of one child, given those of the other. */
    static void subtract(double[] leftSums, double[] ofChild) {
        for (int at = 0; at < leftSums.length; at++) {
            leftSums[at] -= ofChild[at];
        }
    }

    /**
     * Writes a bound for each column of a node with so many rows. A negative bound means that no split is allowed.
     *
     * <p>Weights were rounded down, which can only raise a merit. The root of a merit is the length of a vector with an
     * entry for each side, its residual over the root of its penalised weight. Rounding moved a residual by at most half
     * for each row; allowing a whole also covers the far smaller rounding in the exact search.
     */
    void bound(double[] leftSums, int rows, double[] bounds) {
        double all = leftSums[BINS - 1];
        double penalty = weightScale * shape.penalty();
        double least = Math.max(0, weightScale * shape.leastWeight() - WEIGHT_STEP * (rows + 1));
        if (least + penalty == 0) { // a side may have lost all its weight to rounding, so nothing is ruled out
            Arrays.fill(bounds, Double.POSITIVE_INFINITY);
            return;
        }
        double most = all - Math.rint(all) - least;
        double slack = rows * Math.sqrt(2 / (least + penalty));
        double unit = Math.sqrt(weightScale) / residualScale;
        weighSplits(leftSums, all, penalty);
        double floor = -1;
        for (int column = 0; column < bounds.length; column++) {
            double highest = highestMerit(leftSums, BINS * column, least, most, floor);
            floor = Math.max(floor, CONTENDING * highest);
            double root = unit * (Math.sqrt(highest) + slack);
            bounds[column] = highest < 0 ? highest : root * root;
        }
    }

    /** Every column has the same sum of all rows, so one loop without branches serves them all. */
    private void weighSplits(double[] leftSums, double all, double penalty) {
        double allResiduals = Math.rint(all);
        double allWeights = all - allResiduals + penalty;
        for (int at = 0; at < leftSums.length; at++) {
            double left = leftSums[at] + ROUNDER - ROUNDER;
            double leftWeight = leftSums[at] - left;
            double right = allResiduals - left;
            merits[at] = left * left / (leftWeight + penalty) + right * right / (allWeights - leftWeight);
        }
    }

    /**
     * Of a column's splits whose left side weighs from {@code least} to {@code most}, or {@code floor} if that is higher.
     * With a high floor the branch is seldom taken, and so is well predicted.
     */
    private double highestMerit(double[] leftSums, int start, double least, double most, double floor) {
        double highest = floor;
        for (int at = start; at < start + BINS - 1; at++) {
            if (merits[at] > highest) {
                double leftWeight = leftSums[at] - Math.rint(leftSums[at]);
                if (leftWeight >= least && leftWeight <= most) {
                    highest = merits[at];
                }
            }
        }
        return highest;
    }
}
