package dev.hindcast.model.rt;

import dev.hindcast.numerics.DotProducts;
import dev.hindcast.numerics.Kernels;
import dev.hindcast.numerics.Problem;

/**
 * The error of eq. 13, times the sum of the weights, as a function of one segment. For the first segment C follows by
 * eq. 15; for a later one C is given, and only the days that the segment can reach are summed.
 */
final class SegmentError implements Problem {
    private static final int FIRST_COLUMN = 2;

    private final Kernels kernels = Kernels.best();
    private final SearchSpace space;
    private final Infections infections;
    private final Registration registration;
    private final boolean first;
    private final int from;
    private final int to;

    // Each holds a day's value times the root of its weight, and zeros in its padding.
    private final double[] roots;
    private final double[] counts;
    private final double[] curve;
    private final double[] residuals;
    private final double[][] columns;

    private final double[][] curveAndCounts;
    /** The residuals, the curve, and the columns of the free coordinates. */
    private final double[][] factors = new double[FIRST_COLUMN + SearchSpace.SIZE][];

    private final DotProducts products = new DotProducts(factors.length);
    private final double[] alongCurve = new double[SearchSpace.SIZE];
    private double curveSquared;
    private double scale;

    /** {@code scale} is C for a later segment, and NaN for the first. */
    SegmentError(
            SearchSpace space,
            Infections infections,
            Registration registration,
            Window window,
            int from,
            double scale) {
        this.space = space;
        this.infections = infections;
        this.registration = registration;
        this.first = Double.isNaN(scale);
        this.from = from;
        this.to = window.days();
        this.scale = scale;
        int room = Kernels.padded(to - from);
        roots = new double[room];
        counts = new double[room];
        curve = new double[room];
        residuals = new double[room];
        columns = new double[SearchSpace.SIZE][room];
        curveAndCounts = new double[][] {curve, counts};
        factors[0] = residuals;
        factors[1] = curve;
        for (int day = from; day < to; day++) {
            roots[day - from] = Math.sqrt(window.weights()[day]);
            counts[day - from] = roots[day - from] * window.counts()[day];
        }
    }

    @Override
    public double error(double[] x) {
        space.constrain(x);
        registration.align(x[SearchSpace.START]);
        if (first) {
            infections.setFirst(x, registration.lastModelDay(to));
        } else {
            infections.setLater(x, registration.lastModelDay(to));
        }
        registration.register(infections.signal, from, to, roots, curve);
        if (first) {
            kernels.dots(curve, curveAndCounts, 2, to - from, products);
            curveSquared = products.get(0);
            scale = curveSquared > 0 ? products.get(1) / curveSquared : 0;
        }
        for (int i = 0; i < to - from; i++) {
            residuals[i] = counts[i] - scale * curve[i];
        }
        kernels.dots(residuals, factors, 1, to - from, products);
        return products.get(0);
    }

    @Override
    public void linearise(boolean[] free, double[] descent, double[][] curvature) {
        // In the first segment, C takes up whatever part of a change lies along the curve (variable projection).
        double perCurveSquared = first && curveSquared > 0 ? 1 / curveSquared : 0;
        for (int i = 0, count = FIRST_COLUMN; i < SearchSpace.SIZE; i++) {
            if (!free[i]) {
                continue;
            }
            factors[count++] = column(i);
            kernels.dots(columns[i], factors, count, to - from, products);
            descent[i] = scale * products.get(0);
            alongCurve[i] = products.get(1);
            for (int j = 0, product = FIRST_COLUMN; j <= i; j++) {
                if (free[j]) {
                    double across = products.get(product++) - alongCurve[i] * perCurveSquared * alongCurve[j];
                    curvature[i][j] = scale * scale * across;
                    curvature[j][i] = curvature[i][j];
                }
            }
        }
    }

    /** The curve's derivative by a coordinate. */
    private double[] column(int coordinate) {
        double[] column = columns[coordinate];
        if (coordinate == SearchSpace.START) {
            registration.registerSlopeRoughly(infections.signal, from, to, roots, column);
        } else {
            double withA = space.logASlope(coordinate);
            int since = infections.slopeSince(coordinate, withA);
            registration.registerRoughly(infections.slope(coordinate, withA), since, from, to, roots, column);
        }
        return column;
    }

    /** C at the point last given to {@link #error}. */
    double scale() {
        return scale;
    }
}
