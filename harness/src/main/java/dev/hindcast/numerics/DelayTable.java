package dev.hindcast.numerics;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.RealDistribution;

/** A delay's distribution function F, tabulated once and laid out as the taps of a convolution. */
public final class DelayTable {
    private static final int STEPS_PER_DAY = 32;
    private static final int LONGEST_DAYS = 400;
    /** Beyond the day on which F is this close to 1, it is taken to be 1. */
    private static final double TAIL = 1e-7;

    private static final double FAR_TAIL = 1e-4;

    private static final Map<Delay, DelayTable> TABLES = new ConcurrentHashMap<>();

    private final int tapCount;
    private final int mainTapCount;
    /** {@code phases[p][m]} is F(m + x) - F(m - 1 + x) at x = (p - 1) / STEPS_PER_DAY. */
    private final double[][] phases;

    public static DelayTable of(Delay delay) {
        return TABLES.computeIfAbsent(delay, DelayTable::new);
    }

    private DelayTable(Delay delay) {
        double[] cdf = tabulate(delay.stages().get(0).distribution(), 0);
        for (Delay.Stage stage : delay.stages().subList(1, delay.stages().size())) {
            cdf = plus(cdf, tabulate(stage.distribution(), 0.5));
        }
        tapCount = tapsUntil(cdf, TAIL);
        mainTapCount = tapsUntil(cdf, FAR_TAIL);
        phases = new double[STEPS_PER_DAY + 3][Kernels.padded(tapCount)];
        for (int p = 0; p < phases.length; p++) {
            double before = 0;
            for (int m = 0; m < tapCount; m++) {
                double now = m == tapCount - 1 ? 1 : at(cdf, m * STEPS_PER_DAY + p - 1);
                phases[p][m] = now - before;
                before = now;
            }
        }
    }

    private static int tapsUntil(double[] cdf, double tail) {
        int days = 1;
        while (days < LONGEST_DAYS && at(cdf, days * STEPS_PER_DAY) < 1 - tail) {
            days++;
        }
        return days + 1;
    }

    private static double at(double[] cdf, int step) {
        return step <= 0 ? 0 : cdf[Math.min(step, cdf.length - 1)];
    }

    private static double[] tabulate(RealDistribution distribution, double offset) {
        double[] cdf = new double[LONGEST_DAYS * STEPS_PER_DAY + 1];
        int steps = 0;
        do {
            cdf[steps] = distribution.cumulativeProbability((steps + offset) / STEPS_PER_DAY);
        } while (cdf[steps++] < 1 - TAIL / 100 && steps < cdf.length);
        return Arrays.copyOf(cdf, steps);
    }

    /** Adds a time given at half steps. Its cells' masses, unlike its density, behave well where that is steep. */
    private static double[] plus(double[] cdf, double[] otherAtHalfSteps) {
        double[] sum = new double[Math.min(cdf.length + otherAtHalfSteps.length, LONGEST_DAYS * STEPS_PER_DAY + 1)];
        double[] masses = otherAtHalfSteps.clone();
        for (int step = 1; step < masses.length; step++) {
            masses[step] -= otherAtHalfSteps[step - 1];
        }
        for (int step = 1; step < sum.length; step++) {
            int complete = Math.min(step - cdf.length, masses.length - 1);
            double total = complete < 0 ? 0 : otherAtHalfSteps[complete];
            for (int other = Math.max(complete + 1, 0); other < Math.min(step, masses.length); other++) {
                total += masses[other] * cdf[step - other];
            }
            sum[step] = total;
        }
        return sum;
    }

    /** The most taps that a convolution needs. Arrays of taps have this length, {@linkplain Kernels#padded padded}. */
    public int tapCount() {
        return tapCount;
    }

    /** The taps that hold all but {@value #FAR_TAIL} of the probability. */
    public int mainTapCount() {
        return mainTapCount;
    }

    /** Sets {@code taps[m] = F(m + phase) - F(m - 1 + phase)} for a phase in [0, 1), by Catmull-Rom interpolation. */
    public void taps(double phase, double[] taps) {
        int step = step(phase);
        double x = phase * STEPS_PER_DAY - step;
        combine(
                step,
                ((2 - x) * x - 1) * x / 2,
                ((3 * x - 5) * x * x + 2) / 2,
                ((4 - 3 * x) * x + 1) * x / 2,
                (x - 1) * x * x / 2,
                taps);
    }

    /** The derivatives of the {@linkplain #taps taps} by the phase. */
    public void tapSlopes(double phase, double[] slopes) {
        int step = step(phase);
        double x = phase * STEPS_PER_DAY - step;
        combine(
                step,
                ((4 - 3 * x) * x - 1) * STEPS_PER_DAY / 2,
                (9 * x - 10) * x * STEPS_PER_DAY / 2,
                ((8 - 9 * x) * x + 1) * STEPS_PER_DAY / 2,
                (3 * x - 2) * x * STEPS_PER_DAY / 2,
                slopes);
    }

    private void combine(int step, double ofBefore, double ofFrom, double ofTo, double ofAfter, double[] out) {
        double[] before = phases[step];
        double[] from = phases[step + 1];
        double[] to = phases[step + 2];
        double[] after = phases[step + 3];
        for (int m = 0; m < tapCount; m++) {
            out[m] = before[m] * ofBefore + from[m] * ofFrom + to[m] * ofTo + after[m] * ofAfter;
        }
    }

    private static int step(double phase) {
        return Math.min((int) (phase * STEPS_PER_DAY), STEPS_PER_DAY - 1);
    }
}
