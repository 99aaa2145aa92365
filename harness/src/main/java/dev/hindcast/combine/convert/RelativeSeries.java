package dev.hindcast.combine.convert;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.LeastDifference;
import dev.hindcast.series.TimeStep;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A series as a share of its usual yearly peak, on the log scale, so that seasons of any size and unit can be compared.
 */
final class RelativeSeries {
    /** Added to each share, so that the noise of a lull does not pass for growth. */
    private static final double FLOOR = 0.03;

    private static final int YEAR_DAYS = 364;
    private static final int GROWTH_DAYS = 14;

    /**
     * Where a season stands in one period. All are logarithms.
     *
     * @param growth over the last two weeks
     * @param fromHighest the level against the highest of the last half year
     */
    record State(double growth, double fromHighest, double level) {}

    private final TimeStep step;
    private final double usualPeak;
    private final double[] logs;

    /** The usual peak is that of the first {@code known} values; any others are forecasts. */
    RelativeSeries(double[] values, int known, TimeStep step) {
        this.step = step;
        int year = step.spanning(YEAR_DAYS);
        usualPeak = Math.max(
                LeastDifference.NO_SCALE,
                IntStream.iterate(known, end -> end == known || end >= year / 2, end -> end - year)
                        .mapToDouble(end -> Arrays.stream(values, Math.max(0, end - year), end)
                                .max()
                                .orElse(0))
                        .average()
                        .orElse(0));
        logs = Arrays.stream(values).map(this::log).toArray();
    }

    private double log(double value) {
        return Elementary.log(Math.max(0, value) / usualPeak + FLOOR);
    }

    State at(int period) {
        double highest = Arrays.stream(logs, Math.max(0, period - step.spanning(YEAR_DAYS / 2)), period + 1)
                .max()
                .orElseThrow();
        return new State(
                change(Math.max(0, period - step.spanning(GROWTH_DAYS)), period), logs[period] - highest, logs[period]);
    }

    double change(int from, int to) {
        return logs[to] - logs[from];
    }

    /** Returns a value in this series' unit, after a {@link #change} of another's. */
    double after(double value, double change) {
        return Math.max(0, (value + FLOOR * usualPeak) * Elementary.exp(change) - FLOOR * usualPeak);
    }
}
