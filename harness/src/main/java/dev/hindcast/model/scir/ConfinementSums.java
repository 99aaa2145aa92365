package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Kernels;
import java.util.Arrays;

/**
 * For a batch of values of k = p + q, the sums of the regression that involve h(u) = u - (1 - e^(-k u)) / k,
 * the days spent in confinement since it began, counted at its full strength.
 */
final class ConfinementSums {
    final double[] k;

    /** The sums of h^2, u h and z h, with z the rise in log I since confinement. */
    final double[] hh;

    final double[] uh;
    final double[] zh;

    /** All 0, as for a confinement on the last day. */
    ConfinementSums(double[] k) {
        this.k = k;
        hh = new double[k.length];
        uh = new double[k.length];
        zh = new double[k.length];
    }

    /** Takes {@code count} of another batch's, starting at its {@code from}-th. */
    void copy(ConfinementSums other, int from, int count) {
        System.arraycopy(other.k, from, k, 0, count);
        System.arraycopy(other.hh, from, hh, 0, count);
        System.arraycopy(other.uh, from, uh, 0, count);
        System.arraycopy(other.zh, from, zh, 0, count);
    }

    /** h(u). */
    static double confinedTime(double k, double u) {
        return confinedTime(k, u, Elementary.exp(-k * u));
    }

    /** h(u) given e^(-k u), or by its series where the closed form would cancel. */
    static double confinedTime(double k, double u, double remaining) {
        return k * u < 0.01 ? u * (k * u) * series(k * u) : u - (1 - remaining) / k;
    }

    private static double series(double x) {
        return 1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120)));
    }

    /**
     * Sets the first {@code count} to the sums at one k, over the days after {@code confinement}. h's daily rise closes a
     * share 1 - e^(-k) of its gap to 1 each day, so no day needs an exponential.
     */
    void fill(int count, double atK, double[] logActive, int confinement) {
        double rise = confinedTime(atK, 1);
        double gain = atK * (1 - rise);
        double h = 0;
        double sumHh = 0;
        double sumUh = 0;
        double sumZh = 0;
        for (int day = confinement + 1; day < logActive.length; day++) {
            h += rise;
            rise += gain * (1 - rise);
            if (!Double.isNaN(logActive[day])) {
                sumHh += h * h;
                sumUh += h * (day - confinement);
                sumZh += h * (logActive[day] - logActive[confinement]);
            }
        }
        Arrays.fill(k, 0, count, atK);
        Arrays.fill(hh, 0, count, sumHh);
        Arrays.fill(uh, 0, count, sumUh);
        Arrays.fill(zh, 0, count, sumZh);
    }

    /** The sums for a {@linkplain Kernels#padded padded} batch, which is the inner loop, so that the JIT vectorises it. */
    static ConfinementSums of(double[] k, double[] logActive, int confinement) {
        ConfinementSums sums = new ConfinementSums(k);
        double[] rise = new double[k.length];
        double[] gain = new double[k.length];
        double[] h = new double[k.length];
        Kernels.best().exp(-1, k, rise, k.length);
        for (int i = 0; i < k.length; i++) {
            rise[i] = confinedTime(k[i], 1, rise[i]);
            gain[i] = k[i] * (1 - rise[i]);
        }
        for (int day = confinement + 1; day < logActive.length; day++) {
            advance(h, rise, gain);
            if (!Double.isNaN(logActive[day])) {
                addSquares(sums.hh, h);
                addMultiple(sums.uh, h, day - confinement);
                addMultiple(sums.zh, h, logActive[day] - logActive[confinement]);
            }
        }
        return sums;
    }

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
