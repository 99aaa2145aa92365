package dev.hindcast.model.wave;

import dev.hindcast.model.Forecast;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TimeStep;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The part of a history that a model fits, as a running total from its own start: the current wave, or the whole series.
 * Periods are numbered as in the history, which must be of totals, new counts or active cases. The waves of active cases
 * are those of the cases.
 */
public final class Wave {
    /** A younger wave says too little of its shape, and is fitted as the end of the one before. */
    private static final int FEWEST_WEEKS = 3;

    private final History history;
    private final IntToDoubleFunction seriesTotal;
    private final boolean searched;
    private final int start;
    private final double earlier;

    private Wave(History history, IntToDoubleFunction seriesTotal, boolean searched, int start) {
        this.history = history;
        this.seriesTotal = seriesTotal;
        this.searched = searched;
        this.start = start;
        earlier = start == 0 ? 0 : seriesTotal.applyAsDouble(start - 1);
    }

    /**
     * The counts since the latest trough from which the model can be fitted, or else the whole series. So fitting by
     * waves costs a model no origin.
     */
    public static Wave of(History history, Since since, Predicate<Wave> canBeFitted) {
        boolean searched = since == Since.WAVE || (since == Since.AUTO && isNew(history));
        Wave whole = new Wave(history, runningTotal(history), searched, 0);
        if (!searched) {
            return whole;
        }
        int periodsPerWeek = history.quantity().timeStep().spanning(TimeStep.WEEK.days());
        List<Integer> troughs = Troughs.of(whole.totals(0), periodsPerWeek);
        for (int i = troughs.size() - 1; i >= 0; i--) {
            Wave wave = new Wave(history, whole.seriesTotal, true, troughs.get(i) + 1);
            if (wave.end() - wave.start >= FEWEST_WEEKS * periodsPerWeek
                    && !wave.fallsBelowZero()
                    && canBeFitted.test(wave)) {
                return wave;
            }
        }
        return whole;
    }

    /** As after a correction that took back counts of the earlier waves. */
    private boolean fallsBelowZero() {
        return IntStream.range(start, end()).anyMatch(at -> total(at) < 0);
    }

    private static IntToDoubleFunction runningTotal(History history) {
        if (!isNew(history)) {
            return history.target() == Target.ACTIVE ? at -> history.total(Measure.CASES, at) : history::value;
        }
        double[] totals = history.values(0);
        for (int at = 1; at < totals.length; at++) {
            totals[at] += totals[at - 1];
        }
        return at -> totals[at];
    }

    private static boolean isNew(History history) {
        return history.quantity().kind() == Quantity.Kind.NEW;
    }

    /** Whether the history is of new counts, so that a forecast is a difference of the totals. */
    public boolean isOfNewCounts() {
        return isNew(history);
    }

    public History history() {
        return history;
    }

    /** The wave's first period. */
    public int start() {
        return start;
    }

    /** The period after the history's last. */
    public int end() {
        return history.periods();
    }

    /** The count from the wave's start up to and including a period. */
    public double total(int at) {
        return seriesTotal.applyAsDouble(at) - earlier;
    }

    /** The totals from a period to the last. */
    public double[] totals(int from) {
        double[] totals = new double[end() - from];
        for (int i = 0; i < totals.length; i++) {
            totals[i] = total(from + i);
        }
        return totals;
    }

    /** The first period whose total is above {@code threshold}, or {@link #end()} if there is none. */
    public int firstAbove(double threshold) {
        int at = start;
        while (at < end() && total(at) <= threshold) {
            at++;
        }
        return at;
    }

    /** A total of the wave as it is reported: a running total takes in the earlier waves, and new counts do not. */
    public double reported(double total) {
        return isOfNewCounts() ? total : earlier + total;
    }

    /** Adds {@code wave_start} to the fit's parameters, if waves were looked for. */
    public void describe(Forecast.Builder forecast) {
        if (searched) {
            forecast.parameter("wave_start", start);
        }
    }
}
