package dev.hindcast.model.rt;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Kernels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The grid's curves N(t), computed once and shared by every fit: they do not depend on the data, and nor does the
 * denominator of eq. 15. A row holds one model day of every curve, so the search runs along rows.
 */
final class CurveBank {
    private static final double[] RATES = {0.02, 0.045, 0.08, 0.12, 0.17, 0.23, 0.31, 0.45};
    private static final double[] GAMMAS = {0.2, 1, 2.5, 5, 10};
    private static final double[] T0S = {4, 10, 17, 30, 55};
    private static final double[] SPANS = {6, 20, 35, 60, 100, 150};

    /** The curve of the paper's step 2. */
    private static final double[] REFERENCE = Space.point(0.13, 2, 17, 35, 0);

    private record Key(Space space, Registration.Lag lag) {}

    private static final int MOST_KEPT = 8;
    private static final Map<Key, CurveBank> BANKS = new ConcurrentHashMap<>();

    /** Each curve's coordinates; those with the same t0 and span are neighbours, and form a family. */
    final double[][] points;

    final int familySize;
    /** {@code values[t - EARLIEST_START][curve]}; after the last row every curve is constant. */
    final double[][] values;
    /** {@code squaresBefore[row][curve]} sums the squared values of the rows before. */
    final double[][] squaresBefore;

    final double[] reference;

    static CurveBank of(Space space, Registration.Lag lag) {
        if (BANKS.size() > MOST_KEPT) {
            BANKS.clear(); // a sweep over delays would otherwise keep megabytes for each
        }
        return BANKS.computeIfAbsent(new Key(space, lag), key -> new CurveBank(space, lag));
    }

    private CurveBank(Space space, Registration.Lag lag) {
        points = grid(space);
        familySize = points.length / (T0S.length * SPANS.length);
        Registration registration = new Registration(lag);
        int latest = registration.settledAfter(Space.LATEST_T0 + Space.LONGEST_SPAN);
        int rows = latest - Space.EARLIEST_START + 1;
        values = new double[rows][Kernels.padded(points.length)];
        squaresBefore = new double[rows + 1][Kernels.padded(points.length)];

        Infections infections = registration.infections(space.rate(), latest);
        registration.align(Space.EARLIEST_START);
        double[] ones = Registration.unitScale(rows);
        double[] curve = new double[ones.length];
        for (int c = 0; c < points.length; c++) {
            infections.setFirst(points[c], registration.lastModelDay(rows));
            registration.register(infections.signal, 0, rows, ones, curve);
            for (int row = 0; row < rows; row++) {
                values[row][c] = curve[row];
                squaresBefore[row + 1][c] = squaresBefore[row][c] + curve[row] * curve[row];
            }
        }
        infections.setFirst(REFERENCE, registration.lastModelDay(rows));
        registration.register(infections.signal, 0, rows, ones, curve);
        reference = curve;
    }

    private static double[][] grid(Space space) {
        List<double[]> grid = new ArrayList<>();
        double[] rates = space.isConstrained() ? new double[] {1} : RATES;
        for (double t0 : T0S) {
            for (double span : SPANS) {
                double allowed = Elementary.clamp(span, space.shortestSpan(), space.longestSpan());
                for (double gamma : GAMMAS) {
                    for (double a : rates) {
                        double[] point = Space.point(a, gamma, t0, allowed, 0);
                        space.constrain(point);
                        grid.add(point);
                    }
                }
            }
        }
        return grid.toArray(double[][]::new);
    }
}
