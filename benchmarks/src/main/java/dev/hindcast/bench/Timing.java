package dev.hindcast.bench;

import dev.hindcast.numerics.Quantiles;

/**
 * A benchmark's time. Other work on a machine only ever adds time, so the fastest iteration is the estimate.
 *
 * @param error how far above it the fastest quarter of the iterations reaches, as a share
 */
record Timing(double micros, double error) {
    static Timing of(double[] iterations) {
        double[] fastest = Quantiles.of(iterations.clone(), iterations.length, 0, 0.25);
        return new Timing(fastest[0], fastest[1] / fastest[0] - 1);
    }
}
