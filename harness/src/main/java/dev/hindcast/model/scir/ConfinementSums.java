package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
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
        this(k, new double[k.length], new double[k.length], new double[k.length]);
    }

    private ConfinementSums(double[] k, double[] hh, double[] uh, double[] zh) {
        this.k = k;
        this.hh = hh;
        this.uh = uh;
        this.zh = zh;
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

    /** Sets the first {@code count} to the sums at one k. */
    void fill(int count, double atK, double[] logActive, int confinement) {
        k[0] = atK;
        set(0, confinedTime(atK, 1), logActive, confinement);
        Arrays.fill(k, 1, count, atK);
        Arrays.fill(hh, 1, count, hh[0]);
        Arrays.fill(uh, 1, count, uh[0]);
        Arrays.fill(zh, 1, count, zh[0]);
    }

    /**
     * Sets the sums at the {@code i}-th k over the days after {@code confinement}, given h(1). h's daily rise closes a
     * share 1 - e^(-k) of its gap to 1 each day, so no day needs an exponential.
     */
    void set(int i, double firstRise, double[] logActive, int confinement) {
        double rise = firstRise;
        double gain = k[i] * (1 - rise);
        double kept = 1 - gain;
        double h = 0;
        double sumHh = 0;
        double sumUh = 0;
        double sumZh = 0;
        for (int day = confinement + 1; day < logActive.length; day++) {
            h += rise;
            rise = rise * kept + gain;
            if (!Double.isNaN(logActive[day])) {
                sumHh += h * h;
                sumUh += h * (day - confinement);
                sumZh += h * (logActive[day] - logActive[confinement]);
            }
        }
        hh[i] = sumHh;
        uh[i] = sumUh;
        zh[i] = sumZh;
    }

    /** A copy that shares the values of k. */
    ConfinementSums copy() {
        return new ConfinementSums(k, hh.clone(), uh.clone(), zh.clone());
    }
}
