package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Elementary;
import java.util.Arrays;

/**
 * The usual year of a monthly series as known at the end of a month, and the series' level with that year taken out.
 * All values are logarithms. The year is built from each calendar month's mean growth, so that an epidemic year or a
 * missing year does not bend it. A location with few years leans on the growth that all locations had in common.
 */
final class Season {
    static final int MONTHS = 12;

    private static final double YEARLY_DECAY = 0.95;

    // The common growth, and no growth at all, count as so many of a location's own years.
    private static final double COMMON_YEARS = 4;
    private static final double FLAT_YEARS = 0.5;

    /** A season comes early in some years and late in others, so a month takes this share from each neighbour. */
    private static final double NEIGHBOUR_SHARE = 0.15;

    private static final double PRESENT_DECAY = 0.33;
    private static final double NORMAL_DECAY = 0.96;
    private static final int REMEMBERED_MONTHS = 60;
    private static final double FIRST_SCATTER = 0.3;

    private final PeriodAmounts series;
    private final CommonTrend common;
    private final boolean learns;

    // By the period's number modulo 12.
    private final double[] ownGrowth = new double[MONTHS];
    private final double[] ownYears = new double[MONTHS];
    private final double[] commonGrowth = new double[MONTHS];
    private final double[] commonYears = new double[MONTHS];
    private final double[] year = new double[MONTHS];

    private int now;
    private double present;
    private double normal;

    Season(PeriodAmounts series, CommonTrend common, ModelPart without) {
        this.series = series;
        this.common = common;
        learns = without != ModelPart.SEASON;
    }

    /** Takes in the next period. */
    void advance(int period) {
        now = period;
        if (learns && period > 0) {
            int month = month(0);
            boolean known = series.isReported(period) && series.isReported(period - 1);
            ownGrowth[month] = YEARLY_DECAY * ownGrowth[month] + (known ? series.growth(period) : 0);
            ownYears[month] = YEARLY_DECAY * ownYears[month] + (known ? 1 : 0);
            commonGrowth[month] = YEARLY_DECAY * commonGrowth[month] + common.growth(series.time(period));
            commonYears[month] = YEARLY_DECAY * commonYears[month] + 1;
        }
        if (learns && period >= MONTHS) {
            shapeYear();
        }
        present = level(PRESENT_DECAY);
        normal = level(NORMAL_DECAY);
    }

    private void shapeYear() {
        double borrowed = COMMON_YEARS * response(normal);
        double[] growth = new double[MONTHS];
        Arrays.setAll(
                growth,
                month -> (ownGrowth[month] + borrowed * commonGrowth[month] / commonYears[month])
                        / (ownYears[month] + COMMON_YEARS + FLAT_YEARS));
        double drift = Arrays.stream(growth).sum() / MONTHS;
        year[0] = 0;
        for (int month = 1; month < MONTHS; month++) {
            double beside = growth[month - 1] + growth[(month + 1) % MONTHS];
            year[month] =
                    year[month - 1] + (1 - 2 * NEIGHBOUR_SHARE) * growth[month] + NEIGHBOUR_SHARE * beside - drift;
        }
        double mean = Arrays.stream(year).sum() / MONTHS;
        Arrays.setAll(year, month -> year[month] - mean);
    }

    /** Returns the share of a growth rate that shows in the logarithm of one more than an amount at this level. */
    static double response(double level) {
        return 1 - Elementary.exp(-Math.max(0, level));
    }

    private int month(int ahead) {
        return Math.floorMod(now + ahead, MONTHS);
    }

    /** How far the month so far ahead usually lies above the year's mean. */
    double usual(int ahead) {
        return year[month(ahead)];
    }

    /** How all locations usually grow into the month so far ahead. */
    double usualCommonGrowth(int ahead) {
        return commonGrowth[month(ahead)] / (commonYears[month(ahead)] + FLAT_YEARS);
    }

    /** The value so many months ago, less what is usual for its month. */
    double adjusted(int ago) {
        return series.logWeekMean(now - ago) - usual(-ago);
    }

    /** The level of the last month or two. */
    double present() {
        return present;
    }

    /** The level of the last few years. */
    double normal() {
        return normal;
    }

    /** The mean of the adjusted values, in which a month weighs {@code decay} times the month after it. */
    double level(double decay) {
        double sum = 0;
        double weights = Double.MIN_NORMAL;
        double weight = 1;
        for (int ago = 0; ago <= Math.min(now, REMEMBERED_MONTHS); ago++, weight *= decay) {
            if (series.isReported(now - ago)) {
                sum += weight * adjusted(ago);
                weights += weight;
            }
        }
        return sum / weights;
    }

    /** The mean size of the adjusted values' changes over two months. */
    double scatter() {
        double sum = FIRST_SCATTER;
        double weights = 1;
        double weight = 1;
        for (int ago = 0; ago <= Math.min(now, REMEMBERED_MONTHS); ago++, weight *= NORMAL_DECAY) {
            if (series.isReported(now - ago) && series.isReported(now - ago - 2)) {
                sum += weight * Math.abs(adjusted(ago) - adjusted(ago + 2));
                weights += weight;
            }
        }
        return sum / weights;
    }
}
