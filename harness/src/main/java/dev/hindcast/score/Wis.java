package dev.hindcast.score;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Elementary;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The weighted interval score over a run's levels, or over those of them that two forecasts share. */
public final class Wis {
    /** The index of the first hub level; the one before it, and its mirror image, serve only the 99% interval. */
    public static final int FIRST_LEVEL = 1;

    public static final int LAST_LEVEL = Levels.COUNT - 2;
    private static final double[] LEVELS = Levels.all();

    /** Over all 23 hub levels. */
    public static final Wis STANDARD = new Wis((2 << LAST_LEVEL) - (1 << FIRST_LEVEL));

    /** A bit for each index of {@link Levels}. */
    private final int required;

    private final int[] indices;
    private final double[] levels;
    /** Whether the levels are a median and central intervals, without which the score has no parts. */
    private final boolean central;

    private Wis(int required) {
        this.required = required;
        indices = IntStream.range(0, Levels.COUNT)
                .filter(i -> (required >> i & 1) != 0)
                .toArray();
        levels = Arrays.stream(indices).mapToDouble(Levels::at).toArray();
        central = indices.length % 2 == 1
                && Arrays.stream(indices).allMatch(i -> (required >> Levels.opposite(i) & 1) != 0);
    }

    /** Over those of the 23 hub levels that are listed, or over all if none is. */
    public static Wis over(List<Double> levels) {
        int listed = levels.stream()
                .mapToInt(Levels::indexOf)
                .filter(index -> index >= FIRST_LEVEL && index <= LAST_LEVEL)
                .reduce(0, (bits, index) -> bits | 1 << index);
        return listed == 0 ? STANDARD : new Wis(listed);
    }

    /** NaN unless the forecast has every level. */
    public double score(Forecast forecast, int horizon, double outcome) {
        return parts(forecast, horizon, outcome).total();
    }

    IntervalScore parts(Forecast forecast, int horizon, double outcome) {
        if (!central) {
            return IntervalScore.undivided(on(required, forecast, horizon, outcome, false));
        }
        double[] quantiles = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            quantiles[i] = forecast.quantile(horizon, indices[i]);
        }
        return IntervalScore.of(levels, quantiles, outcome);
    }

    /** The score of log(x + 1); NaN unless the forecast has every level. */
    double ofLogs(Forecast forecast, int horizon, double outcome) {
        return on(required, forecast, horizon, outcome, true);
    }

    boolean areAll(int someLevels) {
        return someLevels == required;
    }

    private static double scaled(double value, boolean logs) {
        return logs && !Double.isNaN(value) ? Elementary.log(1 + Math.max(0, value)) : value;
    }

    /** A bit for each of the levels that the forecast has. */
    int levelsOf(Forecast forecast, int horizon) {
        int given = 0;
        for (int index : indices) {
            given |= Double.isNaN(forecast.quantile(horizon, index)) ? 0 : 1 << index;
        }
        return given;
    }

    /** The mean quantile score on some levels. On none it is the point's absolute error, as a median's would be. */
    static double on(int levels, Forecast forecast, int horizon, double outcome, boolean logs) {
        double truth = scaled(outcome, logs);
        if (levels == 0) {
            return Math.abs(scaled(forecast.point(horizon), logs) - truth);
        }
        double sum = 0;
        for (int level = FIRST_LEVEL; level <= LAST_LEVEL; level++) {
            if ((levels >> level & 1) != 0) {
                double excess = scaled(forecast.quantile(horizon, level), logs) - truth;
                sum += ((excess >= 0 ? 1 : 0) - LEVELS[level]) * excess;
            }
        }
        return 2 * sum / Integer.bitCount(levels);
    }
}
