package dev.hindcast.model.rt;

import dev.hindcast.numerics.Kernels;
import dev.hindcast.numerics.Problem;

/**
 * The error of eq. 13, times the sum of the weights, as a function of one segment. For the first segment C follows by
 * eq. 15; for a later one C is given, and only the days that the segment can reach are summed.
 */
final class SegmentError implements Problem {
    private final Kernels kernels = Kernels.best();
    private final Space space;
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

    private final double[] parts = new double[Kernels.BLOCK];
    private double curveSquared;
    private double scale;

    /** {@code scale} is C for a later segment, and NaN for the first. */
    SegmentError(Space space, Infections infections, Registration registration, Window window, int from, double scale) {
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
        columns = new double[Space.SIZE][room];
        for (int day = from; day < to; day++) {
            roots[day - from] = Math.sqrt(window.weights()[day]);
            counts[day - from] = roots[day - from] * window.counts()[day];
        }
    }

    @Override
    public double error(double[] x) {
        space.constrain(x);
        registration.align(x[Space.START]);
        if (first) {
            infections.setFirst(x, registration.lastModelDay(to));
        } else {
            infections.setLater(x, registration.lastModelDay(to));
        }
        registration.register(infections.signal, from, to, roots, curve);
        if (first) {
            curveSquared = dot(curve, curve);
            scale = curveSquared > 0 ? dot(counts, curve) / curveSquared : 0;
        }
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = counts[i] - scale * curve[i];
        }
        return dot(residuals, residuals);
    }

    @Override
    public void linearise(boolean[] free, double[] descent, double[][] curvature) {
        for (int i = 0; i < Space.SIZE; i++) {
            if (!free[i]) {
                continue;
            }
            if (i == Space.START) {
                registration.registerSlope(infections.signal, from, to, roots, columns[i]);
            } else {
                double withA = space.logASlope(i);
                int since = infections.slopeSince(i, withA);
                registration.register(infections.slope(i, withA), since, from, to, roots, columns[i]);
            }
            if (first && curveSquared > 0) {
                // C takes up whatever part of a change lies along the curve itself (variable projection).
                double[] column = columns[i];
                double along = dot(column, curve) / curveSquared;
                for (int day = 0; day < column.length; day++) {
                    column[day] -= along * curve[day];
                }
            }
            descent[i] = scale * dot(columns[i], residuals);
            for (int j = 0; j <= i; j++) {
                if (free[j]) {
                    curvature[i][j] = scale * scale * dot(columns[i], columns[j]);
                    curvature[j][i] = curvature[i][j];
                }
            }
        }
    }

    /** C at the point last given to {@link #error}. */
    double scale() {
        return scale;
    }

    private double dot(double[] x, double[] y) {
        return kernels.dot(x, y, to - from, parts);
    }
}
