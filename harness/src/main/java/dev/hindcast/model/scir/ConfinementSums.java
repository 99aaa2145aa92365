package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
import java.util.Arrays;

/**
 * For a batch of values of k = p + q, the sums of the regression that involve h(u) = u - (1 - e^(-k u)) / k,
 * the days spent in confinement since it began, counted at its full strength.
 * The batch is the inner loop, over plain arrays, which the JIT vectorises.
 */
final class ConfinementSums {
    /** The sums of h^2, u h and z h, with z the rise in log I since confinement. */
    final double[] hh;

    final double[] uh;
    final double[] zh;

    private final double[] gain;
    private final double[] firstRise;
    private final double[] rise;
    private final double[] h;

    ConfinementSums(double[] k) {
        hh = new double[k.length];
        uh = new double[k.length];
        zh = new double[k.length];
        gain = new double[k.length];
        firstRise = new double[k.length];
        rise = new double[k.length];
        h = new double[k.length];
        for (int i = 0; i < k.length; i++) {
            firstRise[i] = confinedTime(k[i], 1);
            gain[i] = k[i] * (1 - firstRise[i]);
        }
    }

    /** h(u), by its series where the closed form would cancel. */
    static double confinedTime(double k, double u) {
        double x = k * u;
        return x < 0.01
                ? u * x * (1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120))))
                : u - (1 - Elementary.exp(-x)) / k;
    }

    /** Sums over the days after {@code confinement}. */
    ConfinementSums sum(double[] logActive, int confinement) {
        Arrays.fill(hh, 0);
        Arrays.fill(uh, 0);
        Arrays.fill(zh, 0);
        Arrays.fill(h, 0);
        System.arraycopy(firstRise, 0, rise, 0, rise.length);
        for (int day = confinement + 1; day < logActive.length; day++) {
            advance(h, rise, gain);
            if (!Double.isNaN(logActive[day])) {
                addSquares(hh, h);
                addMultiple(uh, h, day - confinement);
                addMultiple(zh, h, logActive[day] - logActive[confinement]);
            }
        }
        return this;
    }

    // h's daily rise closes a share 1 - e^(-k) of its gap to 1 each day, so no exponential is needed.
    private static void advance(double[] h, double[] rise, double[] gain) {
        for (int i = 0; i < h.length; i++) {
            h[i] += rise[i];
            rise[i] += gain[i] * (1 - rise[i]);
        }
    }

    private static void addSquares(double[] sums, double[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += values[i] * values[i];
        }
    }

    private static void addMultiple(double[] sums, double[] values, double factor) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += values[i] * factor;
        }
    }
}
