package dev.hindcast.model.pooled.learn;

/**
 * The limits of a tree.
 *
 * @param depth from 1 to 7, as a leaf's number is a byte
 * @param leastWeight of the rows on either side of a split; it is positive
 * @param penalty is added to a leaf's weight, which draws small leaves toward 0
 */
public record TreeShape(int depth, double leastWeight, double penalty) {
    int leaves() {
        return 1 << depth;
    }

    /** How much a leaf with this sum of weighted residuals lowers the squared error. A split has its two sides' merit. */
    double merit(double sum, double weight) {
        return sum * sum / (weight + penalty);
    }
}
