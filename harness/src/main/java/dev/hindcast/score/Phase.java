package dev.hindcast.score;

import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Where in a wave an origin falls. It is judged with hindsight, and only ever labels scores. */
public enum Phase {
    GROWING,
    NEAR_PEAK,
    DECLINING;

    /**
     * In periods. Seasons that are reported by the week are slower than waves that are reported by the day.
     *
     * @param smoothing the periods on either side in the moving mean
     * @param reach a peak is the highest period within this many on either side
     */
    private record Spans(int smoothing, int reach, int near) {
        static Spans of(TimeStep period) {
            return switch (period) {
                case DAY -> new Spans(3, 21, 7);
                case WEEK -> new Spans(1, 8, 2);
                case MONTH -> new Spans(0, 4, 1);
            };
        }
    }

    /** The phase of each period of a series, from its first. */
    static Phase[] along(Outcomes outcomes, Quantity quantity) {
        Spans spans = Spans.of(quantity.timeStep());
        double[] level = smoothed(outcomes, quantity.kind() == Quantity.Kind.TOTAL, spans.smoothing());
        int last = level.length - 1;
        int near = spans.near();
        Phase[] phases = new Phase[level.length];
        Arrays.setAll(
                phases, at -> level[Math.min(last, at + near)] > level[Math.max(0, at - near)] ? GROWING : DECLINING);
        // A high point near the end may only be where the data stop.
        for (int at = 0; at + near <= last; at++) {
            if (isPeak(level, at, spans.reach())) {
                Arrays.fill(phases, Math.max(0, at - near), at + near + 1, NEAR_PEAK);
            }
        }
        return phases;
    }

    /** The centred mean of the increases, or of the values themselves if they are not cumulative. */
    private static double[] smoothed(Outcomes outcomes, boolean cumulative, int either) {
        double[] values = IntStream.rangeClosed(outcomes.first(), outcomes.last())
                .mapToDouble(outcomes::upTo)
                .toArray();
        double[] level = new double[values.length];
        for (int at = 0; at < level.length; at++) {
            int from = Math.max(0, at - either - 1);
            int to = Math.min(level.length - 1, at + either);
            double sum = cumulative
                    ? values[to] - values[from]
                    : Arrays.stream(values, from + 1, to + 1).sum();
            level[at] = sum / Math.max(1, to - from);
        }
        return level;
    }

    private static boolean isPeak(double[] level, int at, int reach) {
        for (int other = Math.max(0, at - reach); other < Math.min(level.length, at + reach + 1); other++) {
            if (other < at ? level[other] >= level[at] : level[other] > level[at]) {
                return false;
            }
        }
        return level[at] > 0;
    }
}
