package dev.hindcast.model.rt;

import dev.hindcast.numerics.Delay;
import dev.hindcast.numerics.DelayTable;
import dev.hindcast.numerics.Kernels;
import dev.hindcast.numerics.Taps;
import java.util.Arrays;

/**
 * A workspace for eq. 12, which turns infections into registered counts. Summed by parts, that is a convolution of
 * y - 1 with the delay's daily probabilities, which end where F reaches 1.
 */
final class Registration {
    static final int LONGEST_REPORTING_DELAY = 30;

    /** The delay to the event, and the further days until it is reported. */
    record Lag(Delay delay, double reportingDays) {}

    private final Kernels kernels = Kernels.best();
    private final DelayTable table;
    private final double reportingDays;
    private final Taps taps;
    private final Taps tapSlopes;
    private final Taps mainTaps;
    private final Taps mainTapSlopes;
    private final double[] interpolated;
    private double phase = Double.NaN;
    private int wholeDays;

    Registration(Lag lag) {
        table = DelayTable.of(lag.delay());
        reportingDays = lag.reportingDays();
        taps = new Taps(table.tapCount());
        tapSlopes = new Taps(table.tapCount());
        mainTaps = new Taps(table.mainTapCount());
        mainTapSlopes = new Taps(table.mainTapCount());
        interpolated = new double[Kernels.padded(table.tapCount())];
    }

    /** A workspace with room for counts up to model time {@code latest}. */
    Infections infections(Rate rate, int latest) {
        return new Infections(rate, zero(), latest + 1);
    }

    /** The model time from which a curve whose infections end at {@code t1} is constant. */
    int settledAfter(int t1) {
        return t1 + table.tapCount() + (int) Math.ceil(reportingDays);
    }

    /** Makes {@code start} the model time of day 0 of the counts. */
    void align(double start) {
        double time = start - 0.5 - reportingDays;
        wholeDays = (int) Math.floor(time);
        if (time - wholeDays != phase) {
            phase = time - wholeDays;
            table.taps(phase, interpolated);
            taps.set(interpolated);
            mainTaps.set(interpolated);
        }
    }

    /** The last model day whose infections are counted before day {@code to}. */
    int lastModelDay(int to) {
        return wholeDays + to;
    }

    /** The counts of days {@code from} to {@code to - 1}, each times its entry of {@code scale}. */
    void register(double[] signal, int from, int to, double[] scale, double[] out) {
        convolve(signal, 1, taps, from, to, scale, out);
    }

    /** Their derivatives by the start. */
    void registerSlope(double[] signal, int from, int to, double[] scale, double[] out) {
        convolve(signal, 1, fillWithSlopes(tapSlopes), from, to, scale, out);
    }

    /**
     * As {@link #register} without the delay's far tail: half the work, and good enough to point a search the way.
     *
     * @param since the signal is 0 before this model day
     */
    void registerRoughly(double[] signal, int since, int from, int to, double[] scale, double[] out) {
        convolve(signal, since, mainTaps, from, to, scale, out);
    }

    /** The same for {@link #registerSlope}. */
    void registerSlopeRoughly(double[] signal, int from, int to, double[] scale, double[] out) {
        convolve(signal, 1, fillWithSlopes(mainTapSlopes), from, to, scale, out);
    }

    private Taps fillWithSlopes(Taps slopes) {
        table.tapSlopes(phase, interpolated);
        return slopes.set(interpolated);
    }

    private void convolve(double[] signal, int since, Taps with, int from, int to, double[] scale, double[] out) {
        int reaching = Math.min(with.count(), lastModelDay(to) - since + 1);
        kernels.convolve(signal, zero() + wholeDays + 1 + from, with, reaching, scale, out, to - from);
    }

    private int zero() {
        return table.tapCount() - SearchSpace.EARLIEST_START + LONGEST_REPORTING_DELAY + 1;
    }

    /** A scale that leaves {@code days} counts as they are. */
    static double[] unitScale(int days) {
        double[] scale = new double[Kernels.padded(days)];
        Arrays.fill(scale, 0, days, 1);
        return scale;
    }
}
