package dev.hindcast.score;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Elementary;

/** The weighted interval score over the 23 hub levels, or over those of them that two forecasts share. */
public final class Wis {
    /** The index of the first hub level; the one before it, and its mirror image, serve only the 99% interval. */
    public static final int FIRST_LEVEL = 1;

    public static final int LAST_LEVEL = Levels.COUNT - 2;
    static final int HUB_LEVELS = (2 << LAST_LEVEL) - (1 << FIRST_LEVEL);
    private static final double[] LEVELS = Levels.all();

    private Wis() {}

    /** NaN unless the forecast has every hub level. */
    public static double of(Forecast forecast, int horizon, double outcome) {
        return parts(forecast.quantiles(horizon), outcome).total();
    }

    static IntervalScore parts(double[] quantiles, double outcome) {
        return IntervalScore.of(LEVELS, quantiles, FIRST_LEVEL, outcome);
    }

    /** The score of log(x + 1); NaN unless the forecast has every hub level. */
    static double ofLogs(Forecast forecast, int horizon, double outcome) {
        return on(HUB_LEVELS, forecast, horizon, outcome, true);
    }

    private static double scaled(double value, boolean logs) {
        return logs && !Double.isNaN(value) ? Elementary.log(1 + Math.max(0, value)) : value;
    }

    /** A bit for each hub level that the forecast has. */
    static int levelsOf(Forecast forecast, int horizon) {
        int levels = 0;
        for (int level = FIRST_LEVEL; level <= LAST_LEVEL; level++) {
            levels |= Double.isNaN(forecast.quantile(horizon, level)) ? 0 : 1 << level;
        }
        return levels;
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
