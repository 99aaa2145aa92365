package dev.hindcast.score;

import dev.hindcast.series.Outcomes;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Where in a wave an origin falls. It is judged with hindsight, and only ever labels scores. */
public enum Phase {
    GROWING,
    NEAR_PEAK,
    DECLINING;

    private static final int HALF_WEEK = 3;
    /** A peak is the highest day within this many on either side. */
    private static final int PEAK_REACH = 21;

    private static final int NEAR = 7;

    /** The phase of each day of a series, from its first. */
    static Phase[] along(Outcomes outcomes, boolean cumulative) {
        double[] level = smoothed(outcomes, cumulative);
        int last = level.length - 1;
        Phase[] phases = new Phase[level.length];
        Arrays.setAll(
                phases,
                day -> level[Math.min(last, day + NEAR)] > level[Math.max(0, day - NEAR)] ? GROWING : DECLINING);
        // A high point in the last week may only be where the data stop.
        for (int day = 0; day + NEAR <= last; day++) {
            if (isPeak(level, day)) {
                Arrays.fill(phases, Math.max(0, day - NEAR), day + NEAR + 1, NEAR_PEAK);
            }
        }
        return phases;
    }

    /** The centred weekly mean of the daily increases, or of the counts themselves if they are not cumulative. */
    private static double[] smoothed(Outcomes outcomes, boolean cumulative) {
        double[] values = IntStream.rangeClosed(outcomes.firstDay(), outcomes.lastDay())
                .mapToDouble(outcomes::upTo)
                .toArray();
        double[] level = new double[values.length];
        for (int day = 0; day < level.length; day++) {
            int from = Math.max(0, day - HALF_WEEK - 1);
            int to = Math.min(level.length - 1, day + HALF_WEEK);
            double sum = values[to] - values[from];
            if (!cumulative) {
                sum = Arrays.stream(values, from + 1, to + 1).sum();
            }
            level[day] = sum / Math.max(1, to - from);
        }
        return level;
    }

    private static boolean isPeak(double[] level, int day) {
        for (int other = Math.max(0, day - PEAK_REACH); other < Math.min(level.length, day + PEAK_REACH + 1); other++) {
            if (other < day ? level[other] >= level[day] : level[other] > level[day]) {
                return false;
            }
        }
        return level[day] > 0;
    }
}
