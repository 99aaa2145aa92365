package dev.hindcast.model.rt;

import static dev.hindcast.numerics.Kernels.BLOCK;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Kernels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The grid's curves N(t), computed once and shared by every fit: they do not depend on the data, and nor does the
 * denominator of eq. 15. They lie in blocks of {@link Kernels#BLOCK} curves, with a row for each model day.
 */
final class CurveBank {
    // The grid need only find the basins: one with 8 rates and 5 gammas ends in no better fits.
    private static final double[] RATES = {0.03, 0.08, 0.14, 0.23, 0.4};
    private static final double[] GAMMAS = {0.3, 2.5, 9};
    private static final double[] T0S = {4, 10, 17, 30, 55};
    private static final double[] SPANS = {6, 20, 35, 60, 100, 150};

    /** The curve of the paper's step 2. */
    private static final double[] REFERENCE = SearchSpace.point(0.13, 2, 17, 35, 0);

    private record Key(SearchSpace space, Registration.Lag lag) {}

    private static final int MOST_KEPT = 8;
    private static final Map<Key, CurveBank> BANKS = new ConcurrentHashMap<>();

    /** Each curve's coordinates; those with the same t0 and span are neighbours, and form a family. */
    final double[][] points;

    final int familySize;
    /** Row 0 is model day {@link SearchSpace#EARLIEST_START}; after the last row every curve is constant. */
    final int rows;
    /** {@code values[curve / BLOCK][row * BLOCK + curve % BLOCK]}. */
    final double[][] values;
    /** Laid out likewise, the sum of a curve's squared values in the rows before. */
    final double[][] squaresBefore;

    final double[] reference;

    static CurveBank of(SearchSpace space, Registration.Lag lag) {
        if (BANKS.size() > MOST_KEPT) {
            BANKS.clear(); // a sweep over delays would otherwise keep megabytes for each
        }
        return BANKS.computeIfAbsent(new Key(space, lag), key -> new CurveBank(space, lag));
    }

    private CurveBank(SearchSpace space, Registration.Lag lag) {
        points = grid(space);
        familySize = points.length / (T0S.length * SPANS.length);
        Registration registration = new Registration(lag);
        int latest = registration.settledAfter(SearchSpace.LATEST_T0 + SearchSpace.LONGEST_SPAN);
        rows = latest - SearchSpace.EARLIEST_START + 1;
        values = new double[Kernels.padded(points.length) / BLOCK][rows * BLOCK];
        squaresBefore = new double[values.length][(rows + 1) * BLOCK];

        Infections infections = registration.infections(space.rate(), latest);
        registration.align(SearchSpace.EARLIEST_START);
        double[] ones = Registration.unitScale(rows);
        double[] curve = new double[ones.length];
        for (int c = 0; c < points.length; c++) {
            infections.setFirst(points[c], registration.lastModelDay(rows));
            registration.register(infections.signal, 0, rows, ones, curve);
            double[] squares = squaresBefore[c / BLOCK];
            for (int row = 0, at = c % BLOCK; row < rows; row++, at += BLOCK) {
                values[c / BLOCK][at] = curve[row];
                squares[at + BLOCK] = squares[at] + curve[row] * curve[row];
            }
        }
        infections.setFirst(REFERENCE, registration.lastModelDay(rows));
        registration.register(infections.signal, 0, rows, ones, curve);
        reference = curve;
    }

    private static double[][] grid(SearchSpace space) {
        List<double[]> grid = new ArrayList<>();
        double[] rates = space.isConstrained() ? new double[] {1} : RATES;
        for (double t0 : T0S) {
            for (double span : SPANS) {
                double allowed = Elementary.clamp(span, space.shortestSpan(), space.longestSpan());
                for (double gamma : GAMMAS) {
                    for (double a : rates) {
                        double[] point = SearchSpace.point(a, gamma, t0, allowed, 0);
                        space.constrain(point);
                        grid.add(point);
                    }
                }
            }
        }
        return grid.toArray(double[][]::new);
    }
}
