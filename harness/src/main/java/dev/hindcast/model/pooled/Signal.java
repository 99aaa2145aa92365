package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import java.util.Arrays;

/** One series by {@linkplain PeriodAmounts#time time}, on a scale where a difference is like a log ratio. */
final class Signal {
    static final Signal NONE = new Signal(0, new double[0]);

    /** Added to an amount, in least differences, so that the ratios of small counts stay tame. */
    private static final double OFFSET = 3;
    /** What one standard deviation of a signed series counts as. */
    private static final double LOG_RATIO_OF_DEVIATION = 0.5;

    private final int first;
    private final double[] values;

    private Signal(int first, double[] values) {
        this.first = first;
        this.values = values;
    }

    /** The logarithms of the weekly means. */
    static Signal of(PeriodAmounts series) {
        double[] logs = new double[series.length()];
        Arrays.setAll(
                logs,
                period -> series.isReported(period)
                        ? Elementary.log(series.weekMean(period) / series.leastDifference() + OFFSET)
                        : Double.NaN);
        return new Signal(series.time(0), logs);
    }

    /** A series with negative values, such as a temperature, has no logarithm and is scaled by its standard deviation. */
    static Signal ofSigned(History history) {
        Moments moments = new Moments();
        Arrays.stream(history.values(0)).forEach(value -> moments.add(value, 1));
        double deviation = Math.sqrt(moments.squaresAround(moments.sum() / moments.weight()) / moments.weight());
        double scale = deviation > 0 ? LOG_RATIO_OF_DEVIATION / deviation : 0;
        double[] scaled = new double[history.periods()];
        Arrays.setAll(scaled, period -> history.isReported(period) ? scale * history.value(period) : Double.NaN);
        return new Signal(
                (int) history.quantity().timeStep().between(0, history.date(0).toEpochDay()), scaled);
    }

    /** The same times and gaps, with a value that never changes. */
    Signal flattened() {
        return new Signal(first, Arrays.stream(values).map(value -> 0 * value).toArray());
    }

    int firstTime() {
        return first;
    }

    int lastTime() {
        return first + values.length - 1;
    }

    /** NaN where nothing was reported. */
    double at(int time) {
        return time >= first && time <= lastTime() ? values[time - first] : Double.NaN;
    }

    double change(int time, int periods) {
        return at(time) - at(time - periods);
    }
}
