package dev.hindcast.longrange;

import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A history's new counts, smoothed so that neither the days of the week nor a backlog make a peak. */
final class Incidence {
    private static final double MOST_OVER_NEIGHBOURS = 2;

    private Incidence() {}

    static int periodsPerWeek(History history) {
        return history.quantity().period().spanning(Quantity.Period.WEEK.days());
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

    /** A running total's rise over a gap is shared among the gap's periods, and a fall counts as 0. */
    private static double[] newCounts(History history) {
        if (!history.quantity().accumulates()) {
            return Arrays.stream(history.values(0))
                    .map(count -> Math.max(0, count))
                    .toArray();
        }
        double[] counts = new double[history.days()];
        int reported = 0;
        for (int at = 1; at < counts.length; at++) {
            if (history.isReported(at)) {
                double rise = Math.max(0, total(history, at) - total(history, reported));
                // The first total says nothing of its own period, which takes the rate of those after it.
                Arrays.fill(counts, reported == 0 ? 0 : reported + 1, at + 1, rise / (at - reported));
                reported = at;
            }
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
