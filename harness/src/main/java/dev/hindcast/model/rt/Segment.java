package dev.hindcast.model.rt;

import dev.hindcast.numerics.Elementary;

/**
 * One piece of the growth rate: a until t0 (first segment only), then falling to 0 at t0 + span. Times are model
 * times, in which the first infection is at 0.
 */
record Segment(Rate rate, double a, double damping, double t0, double span) {
    double t1() {
        return t0 + span;
    }

    /** The power rate's exponent. */
    double gamma() {
        return Elementary.exp(damping) - 1;
    }

    /** The step rate's second level. */
    double b() {
        return a * Elementary.exp(-damping);
    }

    /** M of eq. 6: the log growth still to come at t0. */
    double effectiveness() {
        return b() * span;
    }

    /** r(t), for t after t0. */
    double rateAt(double t) {
        if (t >= t1()) {
            return 0;
        }
        return rate == Rate.STEP ? b() : a * Elementary.pow((t1() - t) / span, gamma());
    }

    /** The integral of r from t0 to t. */
    double growthUntil(double t) {
        if (t <= t0 || t >= t1()) {
            return t <= t0 ? 0 : effectiveness();
        }
        double left = (t1() - t) / span;
        return effectiveness() * (1 - (rate == Rate.STEP ? left : Elementary.pow(left, gamma() + 1)));
    }

    /** When new infections, y' = r y, are highest from t0 on. */
    double peak() {
        if (rate == Rate.STEP) {
            return t1();
        }
        return Math.max(t0, t1() - span * Elementary.pow(gamma() / (a * span), 1 / (gamma() + 1)));
    }
}
