package dev.hindcast.longrange;

import dev.hindcast.series.History;
import dev.hindcast.series.NewCounts;
import dev.hindcast.series.TimeStep;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A history's new counts, smoothed so that neither the days of the week nor a backlog make a peak. */
final class SmoothedCounts {
    private static final double MOST_OVER_NEIGHBOURS = 2;

    private SmoothedCounts() {}

    static int periodsPerWeek(History history) {
        return history.quantity().timeStep().spanning(TimeStep.WEEK.days());
    }

    /** The running total behind a history of any kind. */
    static double total(History history, int at) {
        return history.quantity().accumulates()
                ? history.total(history.target().measure(), at)
                : IntStream.rangeClosed(0, at).mapToDouble(history::value).sum();
    }

    /** The new counts of the week centred on each period; NaN where that week reaches beyond the history. */
    static double[] weekly(History history) {
        int week = periodsPerWeek(history);
        double[] weekly = centredMean(withoutBacklogs(newCounts(history), week), week);
        Arrays.setAll(weekly, at -> weekly[at] * week);
        return weekly;
    }

    /** NaN where the window reaches beyond the values. */
    static double[] centredMean(double[] values, int oddWindow) {
        int half = oddWindow / 2;
        double[] means = new double[values.length];
        Arrays.fill(means, Double.NaN);
        for (int at = half; at < values.length - half; at++) {
            double sum = 0;
            for (int other = at - half; other <= at + half; other++) {
                sum += values[other];
            }
            means[at] = sum / oddWindow;
        }
        return means;
    }

    private static double[] newCounts(History history) {
        boolean totals = history.quantity().accumulates();
        double[] counts = NewCounts.orValues(history, totals, totals ? at -> total(history, at) : history::value);
        if (totals && counts.length > 1) {
            counts[0] = counts[1]; // a first total says nothing of its own period
        }
        return counts;
    }

    private static double[] withoutBacklogs(double[] counts, int week) {
        double[] capped = new double[counts.length];
        for (int at = 0; at < counts.length; at++) {
            double highest = 0;
            for (int other = Math.max(0, at - week); other <= Math.min(counts.length - 1, at + week); other++) {
                highest = other == at ? highest : Math.max(highest, counts[other]);
            }
            capped[at] = Math.min(counts[at], MOST_OVER_NEIGHBOURS * highest);
        }
        return capped;
    }
}
