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
    private int from;
    private int last;
    private double a;
    private double t0;
    private double span;
    private double undamping;
    private boolean first;

    // These hold the `falling` days from `bend` on, on which the rate falls.
    private final double[] left;
    private final double[] logLeft;
    private final double[] power;
    private int bend;
    private int falling;

    Infections(Rate rate, int zero, int days) {
        this.rate = rate;
        this.zero = zero;
        int room = Kernels.padded(days + 1) + Kernels.BLOCK;
        signal = new double[zero + room];
        slopeSignal = new double[zero + room];
        logSignal = new double[room];
        logTotal = new double[room];
        total = new double[room];
        left = new double[room];
        logLeft = new double[room];
        power = new double[room];
        Arrays.fill(power, 1); // as it stays under the step rate
    }

    /** Lays down the first segment, from day 0 to {@code lastDay}. */
    void setFirst(double[] x, int lastDay) {
        read(x);
        first = true;
        from = 0;
        last = Math.max(lastDay, 0);
        bend = Math.min((int) t0 + 1, last + 1);
        for (int k = 0; k < bend; k++) {
            logTotal[k] = a * k;
        }
        decline(a * t0);
    }

    /** Keeps what is laid down up to the whole day {@code day}, for later segments to start from. */
    void keepUntil(int day) {
        System.arraycopy(logTotal, 0, logSignal, from, day + 1 - from);
        Arrays.fill(slopeSignal, 0);
    }

    /** Lays down a later segment, from the day after its t0, which has been kept, to {@code lastDay}. */
    void setLater(double[] x, int lastDay) {
        read(x);
        first = false;
        from = (int) t0 + 1;
        last = Math.max(lastDay, from);
        bend = from;
        decline(logSignal[from - 1]);
    }

    private void read(double[] x) {
        a = Elementary.exp(x[SearchSpace.LOG_A]);
        t0 = x[SearchSpace.T0];
        span = Elementary.exp(x[SearchSpace.LOG_SPAN]);
        undamping = Elementary.exp(x[SearchSpace.DAMPING]);
    }

    private double effectiveness() {
        return a * span / undamping;
    }

    /** The days from the bend on, given log y at t0. */
    private void decline(double base) {
        falling = Math.max(0, Math.min((int) Math.ceil(t0 + span), last + 1) - bend);
        double perDay = 1 / span;
        double daysLeft = t0 + span - bend;
        for (int i = 0; i < falling; i++) {
            left[i] = (daysLeft - i) * perDay;
        }
        if (rate == Rate.POWER) {
            kernels.log(left, logLeft, falling);
            kernels.exp(undamping - 1, logLeft, power, falling);
        }
        double effectiveness = effectiveness();
        double top = base + effectiveness;
        int at = bend - from;
        for (int i = 0; i < falling; i++) {
            logTotal[at + i] = top - effectiveness * power[i] * left[i];
        }
        int count = last + 1 - from;
        Arrays.fill(logTotal, at + falling, count, top);
        kernels.exp(1, logTotal, total, count);
        int start = zero + from;
        for (int i = 0; i < count; i++) {
            signal[start + i] = total[i] - 1;
        }
    }

    /** The signal's derivative by a coordinate of the current segment, along which log a has slope {@code withA}. */
    double[] slope(int coordinate, double withA) {
        double byA = coordinate == SearchSpace.LOG_A ? 1 + withA : withA;
        double byDamping = coordinate == SearchSpace.DAMPING ? 1 : 0;
        double byT0 = coordinate == SearchSpace.T0 ? 1 : 0;
        double bySpan = coordinate == SearchSpace.LOG_SPAN ? 1 : 0;
        int start = zero + from;
        int at = bend - from;
        for (int k = 0; k < at; k++) {
            slopeSignal[start + k] = total[k] * (byA * a * k);
        }
        // From the bend on, every derivative of log y is a sum of the same four terms.
        double effectiveness = effectiveness();
        double topRate = rate == Rate.POWER ? a : a / undamping;
        double ofEffectiveness = (byA - byDamping + bySpan) * effectiveness;
        double constant = ofEffectiveness + (first ? a * (byA * t0 + byT0) : 0);
        double ofPower = -topRate * (byT0 + bySpan * span);
        double ofLeft = topRate * bySpan * span - ofEffectiveness;
        double ofLogLeft = -byDamping * undamping * effectiveness;
        for (int i = 0; i < falling; i++) {
            double logSlope = constant + power[i] * (ofPower + left[i] * (ofLeft + ofLogLeft * logLeft[i]));
            slopeSignal[start + at + i] = total[at + i] * logSlope;
        }
        Arrays.fill(slopeSignal, start + at + falling, zero + last + 1, total[last - from] * constant);
        return slopeSignal;
    }

    /** The first model day on which that {@link #slope} may not be 0. */
    int slopeSince(int coordinate, double withA) {
        return coordinate == SearchSpace.LOG_A || withA != 0 ? from : bend;
    }

    /** Like {@link #slope}, but of log y and in a new array, for a segment that the next cuts short at {@code end}. */
    double[] logSlope(int coordinate, double withA, int end) {
        double[] slope = slope(coordinate, withA);
        double[] logSlope = new double[signal.length];
        for (int k = from; k <= last && end >= from; k++) {
            int day = Math.min(k, end);
            logSlope[zero + k] = slope[zero + day] / total[day - from];
        }
        return logSlope;
    }
}
