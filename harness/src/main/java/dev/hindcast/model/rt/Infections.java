package dev.hindcast.model.rt;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Kernels;
import java.util.Arrays;

/**
 * A workspace for y(k) of eq. 4 on whole model days, with C = 1, and for its derivatives. Segments are laid down in
 * turn, each overwriting the days after its t0.
 */
final class Infections {
    private final Kernels kernels = Kernels.best();
    private final Rate rate;

    /** Where model day 0 is in a signal. The zeros before it spare the convolution any special case. */
    final int zero;
    /** y(k) - 1. */
    final double[] signal;

    private final double[] logSignal;
    private final double[] slopeSignal;

    // The rest hold the current segment only, from day `from` to `last`.
    private final double[] logTotal;
    private final double[] total;
    private final double[][] logSlopes;
    private final double[] left;
    private final double[] logLeft;
    private final double[] power;
    private int from;
    private int last;
    private int declineFrom;

    Infections(Rate rate, int zero, int days) {
        this.rate = rate;
        this.zero = zero;
        int room = Kernels.padded(days + 1) + Kernels.BLOCK;
        signal = new double[zero + room];
        slopeSignal = new double[zero + room];
        logSignal = new double[room];
        logTotal = new double[room];
        total = new double[room];
        logSlopes = new double[Space.START][room];
        left = new double[room];
        logLeft = new double[room];
        power = new double[room];
    }

    /** Lays down the first segment, from day 0 to {@code lastDay}. */
    void setFirst(double[] x, int lastDay) {
        double a = Elementary.exp(x[Space.LOG_A]);
        double t0 = x[Space.T0];
        from = 0;
        last = Math.max(lastDay, 0);
        int bend = Math.min((int) t0 + 1, last + 1);
        for (int k = 0; k < bend; k++) {
            logTotal[k] = a * k;
            logSlopes[Space.LOG_A][k] = a * k;
            logSlopes[Space.DAMPING][k] = 0;
            logSlopes[Space.T0][k] = 0;
            logSlopes[Space.LOG_SPAN][k] = 0;
        }
        decline(x, a, bend, a * t0, a * t0, a);
    }

    /** Keeps what is laid down up to the whole day {@code t0}, for later segments to start from. */
    void keepUntil(int t0) {
        System.arraycopy(logTotal, 0, logSignal, from, t0 + 1 - from);
        Arrays.fill(slopeSignal, 0);
    }

    /** Lays down a later segment, from the day after its t0, which has been kept, to {@code lastDay}. */
    void setLater(double[] x, int lastDay) {
        from = (int) x[Space.T0] + 1;
        last = Math.max(lastDay, from);
        decline(x, Elementary.exp(x[Space.LOG_A]), from, logSignal[from - 1], 0, 0);
    }

    /** The days from {@code bend} on, given log y at t0 and its slopes by log a and t0. */
    private void decline(double[] x, double a, int bend, double base, double baseByA, double baseByT0) {
        double t0 = x[Space.T0];
        declineFrom = bend;
        double span = Elementary.exp(x[Space.LOG_SPAN]);
        double undamping = Elementary.exp(x[Space.DAMPING]);
        double effectiveness = a * span / undamping;
        int falling = Math.max(0, Math.min((int) Math.ceil(t0 + span), last + 1) - bend);
        double perDay = 1 / span;
        for (int i = 0; i < falling; i++) {
            left[i] = (t0 + span - (bend + i)) * perDay;
        }
        if (rate == Rate.POWER) {
            kernels.log(left, logLeft, falling);
            kernels.exp(undamping - 1, logLeft, power, falling);
        } else {
            Arrays.fill(power, 0, falling, 1);
        }
        double topRate = rate == Rate.POWER ? a : a / undamping;
        double[] byA = logSlopes[Space.LOG_A];
        double[] byDamping = logSlopes[Space.DAMPING];
        double[] byT0 = logSlopes[Space.T0];
        double[] bySpan = logSlopes[Space.LOG_SPAN];
        int at = bend - from;
        for (int i = 0; i < falling; i++, at++) {
            double toCome = effectiveness * power[i] * left[i];
            double growth = effectiveness - toCome;
            double current = topRate * power[i];
            logTotal[at] = base + growth;
            byA[at] = baseByA + growth;
            byDamping[at] = -growth - undamping * toCome * logLeft[i];
            byT0[at] = baseByT0 - current;
            bySpan[at] = growth - current * span * (1 - left[i]);
        }
        int count = last + 1 - from;
        Arrays.fill(logTotal, at, count, base + effectiveness);
        Arrays.fill(byA, at, count, baseByA + effectiveness);
        Arrays.fill(byDamping, at, count, -effectiveness);
        Arrays.fill(byT0, at, count, baseByT0);
        Arrays.fill(bySpan, at, count, effectiveness);

        kernels.exp(1, logTotal, total, count);
        for (int i = 0; i < count; i++) {
            signal[zero + from + i] = total[i] - 1;
        }
    }

    /** The signal's derivative by a coordinate of the current segment, along which log a has slope {@code withA}. */
    double[] slope(int coordinate, double withA) {
        double[] own = logSlopes[coordinate];
        double[] byA = logSlopes[Space.LOG_A];
        int start = zero + from;
        for (int i = 0; i <= last - from; i++) {
            slopeSignal[start + i] = total[i] * (own[i] + withA * byA[i]);
        }
        return slopeSignal;
    }

    /** The first model day on which that {@link #slope} may not be 0. */
    int slopeSince(int coordinate, double withA) {
        return coordinate == Space.LOG_A || withA != 0 ? from : declineFrom;
    }

    /** Like {@link #slope}, but of log y and in a new array, for a segment that the next cuts short at {@code end}. */
    double[] logSlope(int coordinate, double withA, int end) {
        double[] slope = new double[signal.length];
        for (int k = from; k <= last && end >= from; k++) {
            int i = Math.min(k, end) - from;
            slope[zero + k] = logSlopes[coordinate][i] + withA * logSlopes[Space.LOG_A][i];
        }
        return slope;
    }
}
