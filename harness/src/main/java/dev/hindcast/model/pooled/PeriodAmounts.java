package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import dev.hindcast.series.NewCounts;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import java.util.Arrays;

/**
 * One series as an amount in each period, never below 0: a running total's increases, or else the values themselves.
 * Periods are counted from the first that is kept.
 */
final class PeriodAmounts {
    static final int WEEK = 7;
    /** A day's count is capped at this times the highest of the week before, plus a few. */
    private static final double BACKLOG_RATIO = 3;

    private static final double BACKLOG_ALLOWANCE = 10;

    private final Quantity quantity;
    private final double leastDifference;
    private final int firstDay;
    private final int firstTime;
    private final double before;
    private final boolean[] reported;
    private final double[] values;
    private final double[] capped;
    private final double[] weekMeans;
    private final double[] logWeekMeans;

    /** Keeps the last {@code periods} of a history. */
    PeriodAmounts(History history, int periods, double leastDifference, Revision revision) {
        int from = Math.max(0, history.periods() - periods);
        double[] all = NewCounts.orValues(history, history.quantity().kind() == Quantity.Kind.TOTAL, history::value);
        revision.apply(all);
        this.quantity = history.quantity();
        this.leastDifference = leastDifference;
        firstDay = (int) history.date(from).toEpochDay();
        firstTime = (int) quantity.timeStep().between(0, firstDay);
        before = Arrays.stream(all, 0, from).sum();
        values = Arrays.copyOfRange(all, from, all.length);
        reported = new boolean[values.length];
        for (int period = 0; period < values.length; period++) {
            reported[period] =
                    history.isReported(from + period) && (from + period > 0 || quantity.kind() != Quantity.Kind.TOTAL);
        }
        capped = isDailyCount() ? withoutBacklogs(values, leastDifference) : values;
        weekMeans = trailingMeans(capped, periodsInWeek());
        logWeekMeans = new double[values.length];
        Arrays.setAll(logWeekMeans, period -> log(weekMeans[period]));
    }

    private static double[] withoutBacklogs(double[] values, double leastDifference) {
        double[] capped = values.clone();
        for (int day = WEEK; day < values.length; day++) {
            double highest = 0;
            for (int earlier = day - WEEK; earlier < day; earlier++) {
                highest = values[earlier] > highest ? values[earlier] : highest;
            }
            capped[day] = Math.min(values[day], BACKLOG_RATIO * highest + BACKLOG_ALLOWANCE * leastDifference);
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
        return quantity.timeStep() == TimeStep.DAY && quantity.kind() != Quantity.Kind.LEVEL;
    }

    boolean isMonthly() {
        return quantity.timeStep() == TimeStep.MONTH;
    }

    /** 1 for months too: wherever this package counts weeks, a monthly series counts months. */
    int periodsInWeek() {
        return quantity.timeStep().spanning(WEEK);
    }

    int length() {
        return values.length;
    }

    int epochDay(int period) {
        return quantity.timeStep().plus(firstDay, period);
    }

    /** A number for the period that all series share. */
    int time(int period) {
        return firstTime + period;
    }

    /** The least amount that matters. */
    double leastDifference() {
        return leastDifference;
    }

    /** The logarithm of one more than an amount in least differences. */
    double log(double amount) {
        return Elementary.log(amount / leastDifference + 1);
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
