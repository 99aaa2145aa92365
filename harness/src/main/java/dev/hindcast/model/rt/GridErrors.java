package dev.hindcast.model.rt;

import static dev.hindcast.numerics.Kernels.BLOCK;

import dev.hindcast.numerics.Kernels;
import dev.hindcast.numerics.RowWeights;

/**
 * The errors of the bank's curves at a few starts. With A = sum w D N and B = sum w N^2 a cell's error is
 * sum w D^2 - A^2 / B, and both are weighted sums of the bank's rows. They are found for a block of curves and all the
 * starts at once, so curves are best asked for in order. Not thread-safe.
 */
final class GridErrors {
    private final Kernels kernels = Kernels.best();
    private final CurveBank bank;
    private final int startCount;
    private final double countsSquared;
    private final RowWeights ofValues;
    private final RowWeights ofSquares;
    private final double[] products = new double[BLOCK * BLOCK];
    private final double[] squares = new double[BLOCK * BLOCK];
    private int block = -1;

    /** {@code starts} are the model times of the onset day, ascending, and no more than {@link Kernels#BLOCK}. */
    GridErrors(CurveBank bank, Window window, int... starts) {
        this.bank = bank;
        startCount = starts.length;
        int reached = starts[startCount - 1] - starts[0] + window.days() + 1;
        ofValues = new RowWeights(bank.rows, reached);
        ofSquares = new RowWeights(bank.rows + 1, reached);
        for (int start = 0; start < startCount; start++) {
            weigh(window, start, starts[start] - SearchSpace.EARLIEST_START);
        }
        double sum = 0;
        for (int day = 0; day < window.days(); day++) {
            sum += window.weights()[day] * window.counts()[day] * window.counts()[day];
        }
        countsSquared = sum;
    }

    /** B is summed by parts, in which equal weights leave only the rows at the two ends. */
    private void weigh(Window window, int start, int firstRow) {
        int row = firstRow - 1;
        double before = 0;
        for (int day = 0; day < window.days(); day++) {
            double weight = window.weights()[day];
            // Past the bank the curves are constant, so those days share its last row.
            if (row + 1 < bank.rows) {
                ofSquares.add(start, ++row, before - weight);
                before = weight;
            } else {
                ofSquares.add(start, row, -weight);
                before += weight;
            }
            ofValues.add(start, row, weight * window.counts()[day]);
        }
        ofSquares.add(start, row + 1, before);
    }

    /** The error of a curve at the {@code start}-th start. */
    double of(int curve, int start) {
        select(curve / BLOCK);
        int cell = start * BLOCK + curve % BLOCK;
        return countsSquared - products[cell] * products[cell] / (squares[cell] + Double.MIN_NORMAL);
    }

    /** A curve, and which of the starts. */
    record Cell(int curve, int start) {}

    /** The cell with the least error among the curves from {@code from} to {@code to - 1}. */
    Cell least(int from, int to) {
        int bestCurve = from;
        int bestStart = 0;
        double mostExplained = 0;
        for (int curve = from; curve < to; curve++) {
            select(curve / BLOCK);
            for (int start = 0, cell = curve % BLOCK; start < startCount; start++, cell += BLOCK) {
                double squaredProduct = products[cell] * products[cell];
                if (squaredProduct > mostExplained * squares[cell] && squares[cell] > 0) {
                    mostExplained = squaredProduct / squares[cell];
                    bestCurve = curve;
                    bestStart = start;
                }
            }
        }
        return new Cell(bestCurve, bestStart);
    }

    private void select(int wanted) {
        if (block != wanted) {
            block = wanted;
            kernels.sumRows(bank.values[block], ofValues, products);
            kernels.sumRows(bank.squaresBefore[block], ofSquares, squares);
        }
    }
}
