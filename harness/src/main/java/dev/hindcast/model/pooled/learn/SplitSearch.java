package dev.hindcast.model.pooled.learn;

import static dev.hindcast.model.pooled.learn.BinnedColumns.BINS;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Finds the split of a node that most lowers its squared error. Of equal splits it takes the first. */
final class SplitSearch {
    /** Rows in a bin above {@code lastLeft} go right. The gain is the merit less that of the node unsplit. */
    private record Candidate(int column, int lastLeft, double gain) {}

    private final TreeShape shape;
    private final Sample sample;
    private final double[] residuals = new double[BINS];
    private final double[] weights = new double[BINS];

    SplitSearch(TreeShape shape, Sample sample) {
        this.shape = shape;
        this.sample = sample;
    }

    /** The best split of the sample's rows from place {@code from} up to {@code to}, or null if none gains. */
    @Nullable
    Split best(byte[][] columns, SplitScreen.Shortlist shortlist, int from, int to) {
        BitSet listed = shortlist.columns();
        if (shortlist.lastLeft() != SplitScreen.Shortlist.OPEN) {
            return new Split(columns[listed.nextSetBit(0)], shortlist.lastLeft());
        }
        Candidate best = new Candidate(-1, BINS, 0);
        for (int column = listed.nextSetBit(0); column >= 0; column = listed.nextSetBit(column + 1)) {
            count(columns[column], from, to);
            Candidate candidate = bestCounted(column);
            best = candidate.gain() > best.gain() ? candidate : best;
        }
        return best.gain() > 0 ? new Split(columns[best.column()], best.lastLeft()) : null;
    }

    private void count(byte[] bins, int from, int to) {
        Arrays.fill(residuals, 0);
        Arrays.fill(weights, 0);
        int[] rows = sample.rows();
        double[] rowResiduals = sample.residuals();
        double[] rowWeights = sample.weights();
        for (int index = from; index < to; index++) {
            int row = rows[index];
            int bin = bins[row];
            residuals[bin] += rowResiduals[row];
            weights[bin] += rowWeights[row];
        }
    }

    private Candidate bestCounted(int column) {
        double sum = 0;
        double weight = 0;
        for (int bin = 0; bin < BINS; bin++) {
            sum += residuals[bin];
            weight += weights[bin];
        }
        double unsplit = shape.merit(sum, weight);
        double leftSum = 0;
        double leftWeight = 0;
        int lastLeft = BINS;
        double gain = 0;
        for (int bin = 0; bin < BINS - 1; bin++) {
            leftSum += residuals[bin];
            leftWeight += weights[bin];
            if (leftWeight >= shape.leastWeight() && weight - leftWeight >= shape.leastWeight()) {
                double merit = shape.merit(leftSum, leftWeight) + shape.merit(sum - leftSum, weight - leftWeight);
                if (merit - unsplit > gain) {
                    gain = merit - unsplit;
                    lastLeft = bin;
                }
            }
        }
        return new Candidate(column, lastLeft, gain);
    }
}
