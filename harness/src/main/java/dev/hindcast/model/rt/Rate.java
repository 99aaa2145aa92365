package dev.hindcast.model.rt;

/**
 * How the growth rate falls between t0 and t1. Both forms have a damping u, such that the log growth after t0 comes to
 * M = a (t1 - t0) e^(-u).
 */
enum Rate {
    /** Eq. 2: a ((t1 - t) / (t1 - t0))^gamma, with u = log(gamma + 1). */
    POWER(StrictMath.log(1.1), StrictMath.log(11)),
    /** Eq. 1: a second level b, with u = log(a / b). The bound stands for b = 0. */
    STEP(0, 20);

    final double leastDamping;
    final double mostDamping;

    Rate(double leastDamping, double mostDamping) {
        this.leastDamping = leastDamping;
        this.mostDamping = mostDamping;
    }
}
