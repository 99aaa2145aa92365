package dev.hindcast.model.rt;

import dev.hindcast.numerics.Elementary;

/**
 * The coordinates in which a segment is searched for, and their bounds. In logarithms the error's long ridges, on which
 * M is constant, are straight, and the effectiveness constraint is linear.
 *
 * @param effectiveness the M that eq. 11 imposes on the first segment, or NaN
 * @param latestStart the bound on the onset day's model time
 */
record SearchSpace(Rate rate, double effectiveness, int latestStart) {
    static final int LOG_A = 0;
    static final int DAMPING = 1;
    static final int T0 = 2;
    static final int LOG_SPAN = 3;
    /** The model time of the onset day: tmin + shift. */
    static final int START = 4;

    static final int SIZE = 5;

    static final int EARLIEST_START = -10;
    static final int LATEST_T0 = 60;
    static final int LONGEST_SPAN = 150;
    private static final int SHORTEST_SPAN = 2;
    private static final double LEAST_LOG_A = Elementary.log(0.01);

    boolean isConstrained() {
        return !Double.isNaN(effectiveness);
    }

    /** A sizeable change in each coordinate. */
    static double[] units() {
        return new double[] {0.6, 0.5, 8, 0.5, 16};
    }

    double[] lower() {
        return new double[] {LEAST_LOG_A, rate.leastDamping, 1, Elementary.log(shortestSpan()), EARLIEST_START};
    }

    /** Under the constraint a follows from the rest, so it is not searched for. */
    double[] upper() {
        return new double[] {
            isConstrained() ? LEAST_LOG_A : 0, rate.mostDamping, LATEST_T0, Elementary.log(longestSpan()), latestStart
        };
    }

    int shortestSpan() {
        double needed = isConstrained() ? effectiveness * Elementary.exp(rate.leastDamping) : 0;
        return Math.max(SHORTEST_SPAN, (int) Math.ceil(needed));
    }

    int longestSpan() {
        double allowed = effectiveness * Elementary.exp(rate.mostDamping - LEAST_LOG_A);
        return isConstrained() ? (int) Math.min(LONGEST_SPAN, allowed) : LONGEST_SPAN;
    }

    /** Sets a by the constraint, if there is one, first moving the damping to where a stays within its bounds. */
    void constrain(double[] x) {
        if (isConstrained()) {
            double undamped = Elementary.log(effectiveness) - x[LOG_SPAN];
            x[DAMPING] = Elementary.clamp(x[DAMPING], LEAST_LOG_A - undamped, -undamped);
            x[LOG_A] = undamped + x[DAMPING];
        }
    }

    /** How log a moves with a coordinate under the constraint. */
    double logASlope(int coordinate) {
        if (!isConstrained()) {
            return 0;
        }
        return coordinate == DAMPING ? 1 : coordinate == LOG_SPAN ? -1 : 0;
    }

    /** The space of the extended model's later segments. */
    SearchSpace unconstrained() {
        return new SearchSpace(rate, Double.NaN, latestStart);
    }

    static double[] point(double a, double gamma, double t0, double span, double start) {
        return new double[] {Elementary.log(a), Elementary.log(gamma + 1), t0, Elementary.log(span), start};
    }

    static int wholeSpan(double[] x) {
        return (int) Math.round(Elementary.exp(x[LOG_SPAN]));
    }

    /** The segment at a point whose t0 and span are whole days. */
    Segment segment(double[] x) {
        return new Segment(rate, Elementary.exp(x[LOG_A]), x[DAMPING], x[T0], wholeSpan(x));
    }
}
