package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import java.util.Arrays;

/**
 * One series as an amount in each period, never below 0: a running total's increases, or else the values themselves.
 * Periods are counted from the first that is kept.
 */
final class Incidence {
    static final int WEEK = 7;
    /** A day's count is capped at this times the highest of the week before, plus a few. */
    private static final double BACKLOG_RATIO = 3;

    private static final double BACKLOG_ALLOWANCE = 10;

    private final Quantity quantity;
    private final double grain;
    private final int firstDay;
    private final double before;
    private final boolean[] reported;
    private final double[] values;
    private final double[] capped;
    private final double[] weekMeans;
    private final double[] logWeekMeans;

    /** Keeps the last {@code periods} of a history. */
    Incidence(History history, int periods, double grain, Revision revision) {
        int from = Math.max(0, history.days() - periods);
        double[] all = amounts(history);
        revision.apply(all);
        this.quantity = history.quantity();
        this.grain = grain;
        firstDay = (int) history.date(from).toEpochDay();
        before = Arrays.stream(all, 0, from).sum();
        values = Arrays.copyOfRange(all, from, all.length);
        reported = new boolean[values.length];
        for (int period = 0; period < values.length; period++) {
            reported[period] =
                    history.isReported(from + period) && (from + period > 0 || quantity.kind() != Quantity.Kind.TOTAL);
        }
        capped = isDailyCount() ? withoutBacklogs(values, grain) : values;
        weekMeans = trailingMeans(capped, periodsInWeek());
        logWeekMeans = new double[values.length];
        Arrays.setAll(logWeekMeans, period -> log(weekMeans[period]));
    }

    /** A total's increase after a gap is spread over the gap. */
    private static double[] amounts(History history) {
        double[] amounts = new double[history.days()];
        if (history.quantity().kind() != Quantity.Kind.TOTAL) {
            Arrays.setAll(amounts, period -> Math.max(0, history.value(period)));
            return amounts;
        }
        for (int period = 1, previous = 0; period < amounts.length; period++) {
            if (history.isReported(period)) {
                double increase = Math.max(0, history.value(period) - history.value(previous));
                Arrays.fill(amounts, previous + 1, period + 1, increase / (period - previous));
                previous = period;
            }
        }
        return amounts;
    }

    private static double[] withoutBacklogs(double[] values, double grain) {
        double[] capped = values.clone();
        for (int day = WEEK; day < values.length; day++) {
            double highest = 0;
            for (int earlier = day - WEEK; earlier < day; earlier++) {
                highest = values[earlier] > highest ? values[earlier] : highest;
            }
            capped[day] = Math.min(values[day], BACKLOG_RATIO * highest + BACKLOG_ALLOWANCE * grain);
        }
        return capped;
    }

    private static double[] trailingMeans(double[] values, int window) {
        double[] means = new double[values.length];
        for (int last = 0; last < values.length; last++) {
            int first = Math.max(0, last - window + 1);
            for (int period = first; period <= last; period++) {
                means[last] += values[period];
            }
            means[last] /= last - first + 1;
        }
        return means;
    }

    Quantity quantity() {
        return quantity;
    }

    /** Whether single periods are too erratic to stand for the series, as days of counts are. */
    boolean isDailyCount() {
        return quantity.period() == Quantity.Period.DAY && quantity.kind() != Quantity.Kind.LEVEL;
    }

    int periodsInWeek() {
        return quantity.period().spanning(WEEK);
    }

    int length() {
        return values.length;
    }

    int epochDay(int period) {
        return firstDay + period * quantity.period().days();
    }

    /** A number for the period that all series share. */
    int time(int period) {
        return Math.floorDiv(firstDay, quantity.period().days()) + period;
    }

    /** The least amount that matters. */
    double grain() {
        return grain;
    }

    /** The logarithm of one more than an amount in grains. */
    double log(double amount) {
        return Elementary.log(amount / grain + 1);
    }

    /** The sum of the periods that were not kept. */
    double before() {
        return before;
    }

    boolean isReported(int period) {
        return period >= 0 && period < reported.length && reported[period];
    }

    /** The amount of a period; that of the first for any before it. */
    double value(int period) {
        return values[Math.max(0, period)];
    }

    /** The same, less what looks like a backlog released at once. */
    double capped(int period) {
        return capped[Math.max(0, period)];
    }

    /** The mean over the week that ends with a period. */
    double weekMean(int period) {
        return weekMeans[Math.max(0, period)];
    }

    double logWeekMean(int period) {
        return logWeekMeans[Math.max(0, period)];
    }

    /** The log ratio of the week that ends with a period to the week before. */
    double growth(int period) {
        return logWeekMean(period) - logWeekMean(period - periodsInWeek());
    }
}
