package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.Quantity;

/**
 * The forecast before anything is learnt: the present level at a damped growth rate. The learners predict only the
 * departure from it, so with little history the model falls back on it. Horizons count from 0 here.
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
    /** The present level is itself noisy, which adds half to the noise of the value to come. */
    private static final double NOISE_FACTOR = 1.5;

    private final boolean summed;
    private final double grain;
    private final double logLevel;
    private final double amount;
    private final double[] expected;
    private final double[] spreads;
    private final double typicalSpread;

    /** For the periods after the state's. A running total's forecast is of their sum, whatever the series' own kind. */
    Prior(SeriesState state, Quantity.Kind kind, int horizons) {
        Incidence series = state.series();
        int week = series.periodsInWeek();
        summed = kind == Quantity.Kind.TOTAL;
        grain = series.grain();
        logLevel = state.logLevel();
        amount = Math.max(0, Elementary.exp(logLevel) - 1) * grain;
        expected = new double[horizons];
        spreads = new double[horizons];
        double rate = TRUST * weeklyGrowth(state) / week;
        double first = rate;
        double growth = 0;
        double periods = 0;
        for (int horizon = 0; horizon < horizons; horizon++) {
            growth += rate;
            rate *= week == 1 ? WEEKLY_DAMPING : DAILY_DAMPING;
            periods = (summed ? periods : 0) + state.factor(horizon + 1);
            expected[horizon] = (amount * periods + grain) * Elementary.exp(summed ? (first + growth) / 2 : growth);
            spreads[horizon] = spread(state, horizon);
        }
        typicalSpread = spread(state, week == 1 ? 1 : 3);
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
        if (!state.series().isDailyCount()) {
            double weeks = (horizon + 1.0) / state.series().periodsInWeek();
            return Math.sqrt(NOISE_FACTOR * noise + WEEKLY_VARIANCE * Elementary.pow(weeks, VARIANCE_POWER));
        }
        // In a sum the days' noise averages out, all but a quarter, and the drift counts for less.
        return Math.sqrt(
                summed
                        ? noise * (0.25 + 0.75 / (horizon + 1)) + DAILY_COUNT_VARIANCE * (0.5 + horizon / 7.0)
                        : noise + DAILY_COUNT_VARIANCE * (0.5 + horizon / 3.0));
    }

    double logLevel() {
        return logLevel;
    }

    /** The present level, in the series' units. */
    double amount() {
        return amount;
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
        double ratio = (outcome + grain) / expected[horizon];
        return summed ? 4 * (Math.sqrt(Math.sqrt(ratio)) - 1) : Elementary.log(ratio);
    }

    /** The inverse of {@link #departure}, and at least 0. */
    double outcome(int horizon, double departure) {
        double root = Math.max(0, 1 + departure / 4);
        double ratio = summed ? root * root * root * root : Elementary.exp(departure);
        return Math.max(0, ratio * expected[horizon] - grain);
    }
}
