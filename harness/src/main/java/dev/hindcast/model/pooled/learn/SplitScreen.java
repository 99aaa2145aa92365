package dev.hindcast.model.pooled.learn;

import static dev.hindcast.model.pooled.learn.BinnedColumns.BINS;

import dev.hindcast.model.pooled.learn.Sample.Stretch;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Rules out the splits of a node that cannot have the highest {@linkplain TreeShape#merit merit}. Mostly one split remains.
 * Otherwise {@link SplitSearch} decides among the columns that do, so the tree is always that of an exact search.
 *
 * <p>The merits are bounded from rounded rows. A row becomes one double, whose whole part is its residual and whose fraction is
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
    static final double WEIGHT_STEP = 0x1p-26;

    /** A first look at every so many splits finds a merit that rules out most of the others. */
    private static final int STRIDE = 5;

    /**
     * The columns in which a node's best split may lie.
     *
     * @param lastLeft the last bin on the left of that split, if only one split remains; otherwise {@link #OPEN}
     */
    record Shortlist(BitSet columns, int lastLeft) {
        static final int OPEN = -1;
    }

    /** Adds a node's rows to the histograms of three columns, which share each reading of a row. */
    private interface Counter {
        void count(byte[] bins0, byte[] bins1, byte[] bins2);
    }

    private final TreeShape shape;
    private final Sample sample;
    private final double[] rounded;
    private final double[][] histograms = new double[3][BINS];
    private final double[] merits;
    private final int[] contenders;
    private final double lightest;

    private double weightScale;

    SplitScreen(TreeShape shape, Sample sample, int mostColumns) {
        this.shape = shape;
        this.sample = sample;
        rounded = new double[sample.weights().length];
        merits = new double[BINS * mostColumns];
        contenders = new int[merits.length];
        double least = Double.POSITIVE_INFINITY;
        for (double weight : sample.weights()) {
            least = weight > 0 && weight < least ? weight : least;
        }
        lightest = least;
    }

    /** Room for a node's left sums. */
    double[] newLeftSums() {
        return new double[merits.length];
    }

    /** Rounds the sample's rows as they are now, and writes their left sums. */
    void sumRoot(byte[][] columns, double[] leftSums) {
        double residualScale = chooseScales();
        for (Stretch stretch : sample.stretches()) {
            round(residualScale, stretch.from(), stretch.to());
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

    /** Sets the weights' scale, and returns the residuals'. */
    private double chooseScales() {
        double[] residuals = sample.residuals();
        double[] weights = sample.weights();
        double allResiduals = 0;
        double allWeights = 0;
        for (int row : sample.rows()) {
            allResiduals += Math.abs(residuals[row]);
            allWeights += weights[row];
        }
        weightScale = ALL_WEIGHTS / allWeights;
        return ALL_RESIDUALS / allResiduals;
    }

    private void round(double scale, int from, int to) {
        double[] residuals = sample.residuals();
        double[] weights = sample.weights();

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

    /** Screens the splits of a node with so many rows, on so many columns. */
    Shortlist shortlist(double[] leftSums, int rows, int columns) {
        MeritBounds bounds = new MeritBounds(shape, weightScale, leftSums[BINS - 1], rows);
        if (bounds.allowsNoSplit()) {
            return new Shortlist(new BitSet(), Shortlist.OPEN);
        }
        int splits = BINS * columns;
        bounds.estimate(leftSums, merits);
        int count = listFrom(bounds.leastEstimate(firstLook(leftSums, splits, bounds)), leftSums, splits);
        double toBeat = 0;
        for (int i = 0; i < count; i++) {
            toBeat = merits[contenders[i]] > toBeat ? Math.max(toBeat, bounds.lower(leftSums[contenders[i]])) : toBeat;
        }
        BitSet remaining = new BitSet(columns);
        int distinct = 0;
        int found = 0;
        for (int i = 0; i < count; i++) {
            int split = contenders[i];
            if (bounds.upper(leftSums[split]) >= toBeat) {
                remaining.set(split / BINS);
                found = split;
                distinct++;
            }
        }
        boolean decided = distinct == 1 && toBeat > bounds.upperUnsplit();
        return new Shortlist(remaining, decided ? found % BINS : Shortlist.OPEN);
    }

    /** Returns a merit that some split is sure to reach, or 0. */
    private double firstLook(double[] leftSums, int splits, MeritBounds bounds) {
        int best = 0;
        for (int split = STRIDE; split < splits; split += STRIDE) {
            best = merits[split] > merits[best] ? split : best;
        }
        return bounds.lower(leftSums[best]);
    }

    /** Lists the distinct splits whose estimated merit is at least {@code least}, and returns their number. */
    private int listFrom(double least, double[] leftSums, int splits) {
        int count = 0;
        for (int split = 0; split < splits; split++) {
            // An estimate of NaN rules nothing out.
            if (!(merits[split] < least) && !repeatsTheOneBefore(leftSums, split)) {
                contenders[count++] = split;
            }
        }
        return count;
    }

    /** Whether the split's last bin on the left is empty. The sums show that only if no row's weight was rounded to 0. */
    private boolean repeatsTheOneBefore(double[] leftSums, int split) {
        return split % BINS > 0 && leftSums[split] == leftSums[split - 1] && weightScale * lightest >= 2 * WEIGHT_STEP;
    }
}
