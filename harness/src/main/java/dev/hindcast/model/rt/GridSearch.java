package dev.hindcast.model.rt;

import dev.hindcast.numerics.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Steps 2 and 3 of the paper: the scan for the shift, and the search of the grid around it. With A = sum w D N and
 * B = sum w N^2 a cell's error is sum w D^2 - A^2 / B, so the search is a batch of dot products with the bank.
 */
final class GridSearch {
    /** The grid's starts, in days from the one that the scan finds. */
    private static final int[] OFFSETS = {-12, -7, -3, 0, 4, 10, 22};

    /** A point of the grid and its error. */
    record Cell(double[] point, double error) {}

    private final CurveBank bank;
    private final Space space;
    private final Window window;
    private final double countsSquared;
    private final double[] weights;
    private final double[] weightedCounts;
    private final double[] products;
    private final double[] squares;
    private final double[] errors;

    GridSearch(CurveBank bank, Space space, Window window) {
        this.bank = bank;
        this.space = space;
        this.window = window;
        weights = new double[window.days()];
        weightedCounts = new double[window.days()];
        products = new double[bank.values[0].length];
        squares = new double[products.length];
        errors = new double[products.length];
        double sum = 0;
        for (int day = 0; day < window.days(); day++) {
            sum += window.weights()[day] * window.counts()[day] * window.counts()[day];
        }
        countsSquared = sum;
    }

    /** The best cell of each family of curves, best first. The best cells overall would crowd into one basin. */
    List<Cell> bestOfEachFamily() {
        int families = bank.points.length / bank.familySize;
        double[] least = new double[families];
        int[] curves = new int[families];
        int[] starts = new int[families];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int start : starts()) {
            errorsAt(start);
            for (int family = 0; family < families; family++) {
                for (int curve = family * bank.familySize; curve < (family + 1) * bank.familySize; curve++) {
                    if (errors[curve] < least[family]) {
                        least[family] = errors[curve];
                        curves[family] = curve;
                        starts[family] = start;
                    }
                }
            }
        }
        List<Cell> cells = new ArrayList<>(families);
        for (int family = 0; family < families; family++) {
            double[] point = bank.points[curves[family]].clone();
            point[Space.START] = starts[family];
            cells.add(new Cell(point, least[family]));
        }
        cells.sort(Comparator.comparingDouble(Cell::error));
        return cells;
    }

    /** The model times of the onset day that the grid tries. */
    int[] starts() {
        int centre = Math.max(
                Space.EARLIEST_START - OFFSETS[0], Math.min(scan(), space.latestStart() - OFFSETS[OFFSETS.length - 1]));
        int[] starts = new int[OFFSETS.length];
        Arrays.setAll(starts, i -> centre + OFFSETS[i]);
        return starts;
    }

    /** The paper scans the shift over a range that puts most of the window before day 0; this scans its bounds. */
    private int scan() {
        int best = Space.EARLIEST_START;
        double most = 0;
        for (int start = Space.EARLIEST_START; start <= space.latestStart(); start++) {
            int row = start - Space.EARLIEST_START;
            double product = 0;
            double square = 0;
            for (int day = 0; day < window.days(); day++) {
                double value = bank.reference[Math.min(row + day, bank.values.length - 1)];
                product += window.weights()[day] * value * window.counts()[day];
                square += window.weights()[day] * value * value;
            }
            if (product * product > most * square) {
                most = product * product / square;
                best = start;
            }
        }
        return best;
    }

    /** Every curve's error with the onset day at model time {@code start}; valid until the next call. */
    double[] errorsAt(int start) {
        int row = start - Space.EARLIEST_START;
        int rows = Math.min(window.days(), bank.values.length - row);
        Arrays.fill(weights, 0);
        Arrays.fill(weightedCounts, 0);
        for (int day = 0; day < window.days(); day++) {
            // Past the bank the curves are constant, so those days share its last row.
            weights[Math.min(day, rows - 1)] += window.weights()[day];
            weightedCounts[Math.min(day, rows - 1)] += window.weights()[day] * window.counts()[day];
        }
        Kernels.combineRows(bank.values, row, weightedCounts, rows, products);

        // B by summation by parts, in which equal weights leave only the rows at the two ends.
        double firstWeight = weights[0];
        int even = 0;
        while (even + 1 < rows && weights[even + 1] == firstWeight) {
            even++;
        }
        for (int day = even; day < rows; day++) {
            weights[day - even] = weights[day] - (day + 1 < rows ? weights[day + 1] : 0);
        }
        Kernels.combineRows(bank.squaresBefore, row + even + 1, weights, rows - even, squares);
        double[] before = bank.squaresBefore[row];
        for (int curve = 0; curve < errors.length; curve++) {
            double square = squares[curve] - firstWeight * before[curve] + Double.MIN_NORMAL;
            errors[curve] = countsSquared - products[curve] * products[curve] / square;
        }
        return errors;
    }
}
