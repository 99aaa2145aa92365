package dev.hindcast.model.pooled;

import static dev.hindcast.model.pooled.PeriodAmounts.WEEK;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.Quantity;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The forecast before anything is learnt: the present level at a damped growth rate, or for months the usual
 * year with a fading excess. The learners predict only the departure from it, so with little history the model falls
 * back on it. Horizons count from 0 here.
 */
final class Prior {
    private static final double TRUST = 0.55;
    private static final double WEEKLY_DAMPING = 0.7;
    private static final double DAILY_DAMPING = 0.95;
    private static final double LARGEST_GROWTH = 1.5;
    private static final double COMMON_MOMENTUM = 0.3;
    /** The variance of the logarithm of a smooth curve a week on; it then grows as the weeks to a power. */
    private static final double WEEKLY_VARIANCE = 0.025;

    private static final double VARIANCE_POWER = 1.5;
    private static final double DAILY_COUNT_VARIANCE = 0.04;
    private static final double MONTHLY_VARIANCE = 0.1;

    /** The share of a month's excess over the normal level that is left a month later. */
    private static final double MONTHLY_PERSISTENCE = 0.8;
    /** The present level is itself noisy, which adds half to the noise of the value to come. */
    private static final double NOISE_FACTOR = 1.5;

    /** {@link #drift} for the first quarter of a year, since every row of the table needs it at every horizon. */
    private static final double[] DRIFTS =
            IntStream.rangeClosed(0, 13 * WEEK).mapToDouble(Prior::drift).toArray();

    private final boolean summed;
    private final double leastDifference;
    private final double logLevel;
    private final double amount;
    private final double[] expected;
    private final double[] spreads;
    private final double typicalSpread;

    /** For the periods after the state's. A running total's forecast is of their sum, whatever the series' own kind. */
    Prior(SeriesState state, Quantity.Kind kind, int horizons) {
        PeriodAmounts series = state.series();
        summed = kind == Quantity.Kind.TOTAL;
        leastDifference = series.leastDifference();
        logLevel = state.logLevel();
        amount = Math.max(0, Elementary.exp(logLevel) - 1) * leastDifference;
        expected = new double[horizons];
        spreads = new double[horizons];
        if (series.isMonthly()) {
            followSeason(state.season());
        } else {
            followTrend(state);
        }
        Arrays.setAll(spreads, horizon -> spread(state, horizon));
        typicalSpread = spread(state, series.periodsInWeek() == 1 ? 1 : 3);
    }

    private void followSeason(Season season) {
        double excess = season.present() - season.normal();
        double sum = 0;
        for (int horizon = 0; horizon < expected.length; horizon++) {
            excess *= MONTHLY_PERSISTENCE;
            double log = Math.max(0, season.normal() + excess + season.usual(horizon + 1));
            sum = (summed ? sum : 0) + Elementary.exp(log) - 1;
            expected[horizon] = (sum + 1) * leastDifference;
        }
    }

    private void followTrend(SeriesState state) {
        int week = state.series().periodsInWeek();
        double rate = TRUST * weeklyGrowth(state) / week;
        double first = rate;
        double growth = 0;
        double periods = 0;
        for (int horizon = 0; horizon < expected.length; horizon++) {
            growth += rate;
            rate *= week == 1 ? WEEKLY_DAMPING : DAILY_DAMPING;
            periods = (summed ? periods : 0) + state.factor(horizon + 1);
            expected[horizon] =
                    (amount * periods + leastDifference) * Elementary.exp(summed ? (first + growth) / 2 : growth);
        }
    }

    private static double weeklyGrowth(SeriesState state) {
        double measured = Elementary.clamp(state.series().growth(state.period()), -LARGEST_GROWTH, LARGEST_GROWTH);
        double own = (1 - state.doubt()) * measured;
        if (state.series().periodsInWeek() > 1 || state.common() == CommonTrend.NONE) {
            return own;
        }
        return (own + state.common().growth(state.time())) / 2
                + COMMON_MOMENTUM * state.common().growth(state.time() - 1);
    }

    private double spread(SeriesState state, int horizon) {
        double noise = state.noiseVariance();
        if (state.series().isMonthly()) {
            return Math.sqrt(NOISE_FACTOR * noise + MONTHLY_VARIANCE * (horizon + 1));
        }
        if (!state.series().isDailyCount()) {
            int days = (horizon + 1) * WEEK / state.series().periodsInWeek();
            return Math.sqrt(NOISE_FACTOR * noise + (days < DRIFTS.length ? DRIFTS[days] : drift(days)));
        }
        // In a sum the days' noise averages out, all but a quarter, and the drift counts for less.
        return Math.sqrt(
                summed
                        ? noise * (0.25 + 0.75 / (horizon + 1)) + DAILY_COUNT_VARIANCE * (0.5 + horizon / 7.0)
                        : noise + DAILY_COUNT_VARIANCE * (0.5 + horizon / 3.0));
    }

    /** The variance of the logarithm of a smooth curve so many days on. */
    private static double drift(int days) {
        return WEEKLY_VARIANCE * Elementary.pow((double) days / WEEK, VARIANCE_POWER);
    }

    double logLevel() {
        return logLevel;
    }

    /** The present level, in the series' units. */
    double amount() {
        return amount;
    }

    /** One more than the forecast, in least differences. */
    double size(int horizon) {
        return expected[horizon] / leastDifference;
    }

    /** The standard deviation that is expected of the departure. */
    double spread(int horizon) {
        return spreads[horizon];
    }

    /** The same at a middling horizon. */
    double typicalSpread() {
        return typicalSpread;
    }

    /**
     * How far an outcome is from this forecast: their log ratio. For a total's increase, which is often near 0 but is
     * judged in counts, a fourth root takes the logarithm's place (Box and Cox 1964).
     */
    double departure(int horizon, double outcome) {
        double ratio = (outcome + leastDifference) / expected[horizon];
        return summed ? 4 * (Math.sqrt(Math.sqrt(ratio)) - 1) : Elementary.log(ratio);
    }

    /** The inverse of {@link #departure}, and at least 0. */
    double outcome(int horizon, double departure) {
        double root = Math.max(0, 1 + departure / 4);
        double ratio = summed ? root * root * root * root : Elementary.exp(departure);
        return Math.max(0, ratio * expected[horizon] - leastDifference);
    }
}
