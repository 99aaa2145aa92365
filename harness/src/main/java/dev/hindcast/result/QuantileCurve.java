package dev.hindcast.result;

import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Elementary;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;

/**
 * The whole distribution that some quantiles stand for. It runs straight from each quantile to the next. Beyond the
 * outermost it follows the normal distribution through the last two, as the hubs' linear pool does.
 */
public final class QuantileCurve {
    /** The levels at which a tail is tabulated, from the outermost, which stands for 0. */
    private static final double[] TAIL = {1e-5, 1e-4, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.3};

    private static final double LEVELS_IN_ONE = 1e6;

    private final double[] levels;
    private final double[] values;

    private QuantileCurve(double[] levels, double[] values) {
        this.levels = levels;
        this.values = values;
    }

    /** A level as a key, so that 0.3333333 and 0.33333333 are one. */
    public static double rounded(double level) {
        return Math.rint(level * LEVELS_IN_ONE) / LEVELS_IN_ONE;
    }

    /** A forecast without quantiles has all its weight on its point. */
    public static QuantileCurve of(Attempt.Issued issued, int horizon) {
        NavigableMap<Double, Double> given = byLevel(
                issued.forecast().quantiles(horizon),
                issued.otherQuantiles().getOrDefault(horizon, Collections.emptySortedMap()));
        return of(
                given.isEmpty()
                        ? Map.of(Levels.at(Levels.MEDIAN), issued.forecast().point(horizon))
                        : given);
    }

    /** Joins the quantiles at Hindcast's {@link Levels}, less any NaN, to those at other levels. */
    public static NavigableMap<Double, Double> byLevel(double[] quantiles, Map<Double, Double> others) {
        NavigableMap<Double, Double> given = new TreeMap<>(others);
        for (int index = 0; index < Levels.COUNT; index++) {
            if (!Double.isNaN(quantiles[index])) {
                given.put(Levels.at(index), quantiles[index]);
            }
        }
        return given;
    }

    /** Takes at least one quantile, by level. Quantiles that cross are sorted. */
    public static QuantileCurve of(Map<Double, Double> quantiles) {
        double[] levels =
                quantiles.keySet().stream().mapToDouble(level -> level).sorted().toArray();
        double[] values =
                quantiles.values().stream().mapToDouble(value -> value).sorted().toArray();
        int last = levels.length - 1;
        double lowerSlope = slope(levels, values, 0, Math.min(1, last));
        double upperSlope = slope(levels, values, Math.max(0, last - 1), last);
        NavigableMap<Double, Double> knots = new TreeMap<>();
        for (double tail : TAIL) {
            double level = tail == TAIL[0] ? 0 : tail;
            if (level < levels[0]) {
                knots.put(level, values[0] + lowerSlope * (normalScore(tail) - normalScore(levels[0])));
            }
            if (rounded(1 - level) > levels[last]) {
                knots.put(1 - level, values[last] - upperSlope * (normalScore(tail) + normalScore(levels[last])));
            }
        }
        for (int i = 0; i <= last; i++) {
            knots.put(levels[i], values[i]);
        }
        return new QuantileCurve(
                knots.keySet().stream().mapToDouble(level -> level).toArray(),
                knots.values().stream().mapToDouble(value -> value).toArray());
    }

    private static double slope(double[] levels, double[] values, int from, int to) {
        double run = normalScore(levels[to]) - normalScore(levels[from]);
        return run > 0 ? (values[to] - values[from]) / run : 0;
    }

    /** The standard normal quantile of a level, which is kept off 0 and 1. */
    public static double normalScore(double level) {
        return Math.sqrt(2) * Erf.erfInv(2 * Elementary.clamp(level, TAIL[0], 1 - TAIL[0]) - 1);
    }

    public double quantile(double level) {
        return along(levels, values, countBelow(levels, level, false), level);
    }

    /** The probability of at most this value. */
    public double atMost(double value) {
        return along(values, levels, countBelow(values, value, true), value);
    }

    /** The probability of less than this value. It differs from {@link #atMost} where several quantiles are equal. */
    public double below(double value) {
        return along(values, levels, countBelow(values, value, false), value);
    }

    /** The values at which the curve bends, ascending. */
    public DoubleStream knots() {
        return Arrays.stream(values);
    }

    private static int countBelow(double[] ascending, double limit, boolean orEqual) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] < limit || (orEqual && ascending[middle] == limit)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Interpolates y at x, which lies between the knots {@code next - 1} and {@code next}. */
    private static double along(double[] xs, double[] ys, int next, double x) {
        if (next == 0 || next == xs.length) {
            return ys[Math.max(0, next - 1)];
        }
        return ys[next - 1] + (x - xs[next - 1]) / (xs[next] - xs[next - 1]) * (ys[next] - ys[next - 1]);
    }
}
