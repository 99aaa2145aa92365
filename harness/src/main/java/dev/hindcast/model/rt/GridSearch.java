package dev.hindcast.model.rt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Steps 2 and 3 of the paper: the scan for the shift, and the search of the grid around it. */
final class GridSearch {
    /** The grid's starts, in days from the one that the scan finds. */
    private static final int[] OFFSETS = {-12, -7, -3, 0, 4, 10, 22};

    /** A point of the grid and its error. */
    record Cell(double[] point, double error) {}

    private final CurveBank bank;
    private final SearchSpace space;
    private final Window window;

    GridSearch(CurveBank bank, SearchSpace space, Window window) {
        this.bank = bank;
        this.space = space;
        this.window = window;
    }

    /** The best cell of each family of curves, best first. The best cells overall would crowd into one basin. */
    List<Cell> bestOfEachFamily() {
        int[] starts = starts();
        GridErrors errors = new GridErrors(bank, window, starts);
        List<Cell> cells = new ArrayList<>();
        for (int from = 0; from < bank.points.length; from += bank.familySize) {
            GridErrors.Cell least = errors.least(from, from + bank.familySize);
            double[] point = bank.points[least.curve()].clone();
            point[SearchSpace.START] = starts[least.start()];
            cells.add(new Cell(point, errors.of(least.curve(), least.start())));
        }
        cells.sort(Comparator.comparingDouble(Cell::error));
        return cells;
    }

    /** The model times of the onset day that the grid tries. */
    int[] starts() {
        int centre = Math.max(
                SearchSpace.EARLIEST_START - OFFSETS[0],
                Math.min(scan(), space.latestStart() - OFFSETS[OFFSETS.length - 1]));
        int[] starts = new int[OFFSETS.length];
        Arrays.setAll(starts, i -> centre + OFFSETS[i]);
        return starts;
    }

    /** The paper scans the shift over a range that puts most of the window before day 0; this scans its bounds. */
    private int scan() {
        int best = SearchSpace.EARLIEST_START;
        double most = 0;
        for (int start = SearchSpace.EARLIEST_START; start <= space.latestStart(); start++) {
            int row = start - SearchSpace.EARLIEST_START;
            double product = 0;
            double square = 0;
            for (int day = 0; day < window.days(); day++) {
                double value = bank.reference[Math.min(row + day, bank.rows - 1)];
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
}
