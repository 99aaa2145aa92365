package dev.hindcast.model.pooled;

import static dev.hindcast.model.pooled.PeriodAmounts.WEEK;

import dev.hindcast.numerics.Elementary;
import java.util.Arrays;

/**
 * Each weekday's amount relative to the week around it, as known from one day to the next. The factors have mean 1, and
 * shrink toward it by as much of their spread as noise would explain.
 */
final class WeekdayFactors {
    private static final double WEIGHT_OF_WEEK_BEFORE = 0.85;
    /** A week with this daily mean, in least differences, counts half. */
    private static final double TELLING_MEAN = 5;

    private static final int FEWEST_DAYS = 16;
    /** Keeps every factor above 0. */
    private static final double HIGHEST_TRUST = 0.98;

    private final double[] weights = new double[WEEK];
    private final double[] sums = new double[WEEK];
    private final double[] squares = new double[WEEK];
    private final double[] factors = {1, 1, 1, 1, 1, 1, 1};

    /** Takes in the day that is the middle of the week ending on {@code day}. */
    void advance(PeriodAmounts series, int day) {
        if (day < WEEK - 1) {
            return;
        }
        int middle = day - WEEK / 2;
        int weekday = middle % WEEK;
        double mean = series.weekMean(day);
        double weight = series.isReported(middle) ? mean / (mean + TELLING_MEAN * series.leastDifference()) : 0;
        double ratio = mean > 0 ? series.capped(middle) / mean : 0;
        weights[weekday] = WEIGHT_OF_WEEK_BEFORE * weights[weekday] + weight;
        sums[weekday] = WEIGHT_OF_WEEK_BEFORE * sums[weekday] + weight * ratio;
        squares[weekday] = WEIGHT_OF_WEEK_BEFORE * squares[weekday] + weight * ratio * ratio;
        if (day >= FEWEST_DAYS) {
            estimate();
        }
    }

    private void estimate() {
        double weight = 0;
        double between = 0;
        double within = 0;
        for (int day = 0; day < WEEK; day++) {
            factors[day] = weights[day] > 0 ? sums[day] / weights[day] : 1;
            weight += weights[day];
            between += weights[day] * (factors[day] - 1) * (factors[day] - 1) / WEEK;
            within += squares[day] - sums[day] * factors[day];
        }
        if (weight <= WEEK + 1 || between == 0) {
            Arrays.fill(factors, 1);
            return;
        }
        double trust = Elementary.clamp(1 - within / (weight - WEEK) / between, 0, HIGHEST_TRUST);
        double sum = 0;
        for (int day = 0; day < WEEK; day++) {
            factors[day] = 1 + trust * (factors[day] - 1);
            sum += factors[day];
        }
        for (int day = 0; day < WEEK; day++) {
            factors[day] *= WEEK / sum;
        }
    }

    /** The factor of a day, past or coming. */
    double on(int day) {
        return factors[day % WEEK];
    }
}
