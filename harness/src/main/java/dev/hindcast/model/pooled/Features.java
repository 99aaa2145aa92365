package dev.hindcast.model.pooled;

import static dev.hindcast.model.pooled.PeriodAmounts.WEEK;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.TimeStep;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of each {@link Feature} in each row. */
final class Features {
    private static final double LARGEST_LOG_RATIO = 1.5;
    private static final double YEAR = 365.2425;
    /** The day of the year on which the season starts again, so that the turn of the year lies in its middle. */
    private static final int SEASON_START = 212;

    private static final double LEAST_NOISE = 0.002;
    /** Brings the logarithm of a usual noise or spread near 0, where a penalised regression needs no constant. */
    private static final double USUAL_SPREAD = 0.27;

    private static final double LEAST_VOLATILITY = 0.05;
    private static final int RECENT_WEEKS = 3;
    private static final int RECENT_DAYS = 3;
    private static final double MEDIUM_MONTHLY_DECAY = 0.75;
    private static final double SLOW_MONTHLY_DECAY = 0.9;

    private static final List<Feature> USUAL_GROWTH =
            List.of(Feature.USUAL_GROWTH_1, Feature.USUAL_GROWTH_2, Feature.USUAL_GROWTH_3);
    private static final List<Feature> COMMON_USUAL_GROWTH =
            List.of(Feature.COMMON_USUAL_GROWTH_1, Feature.COMMON_USUAL_GROWTH_2, Feature.COMMON_USUAL_GROWTH_3);

    private final int rows;

    /** A column is made when it is first used, since many belong to only one length of period. */
    private final double[] @Nullable [] columns = new double[Feature.values().length][];

    Features(int rows) {
        this.rows = rows;
    }

    double[] column(Feature feature) {
        double[] column = columns[feature.ordinal()];
        if (column == null) {
            column = new double[rows];
            columns[feature.ordinal()] = column;
        }
        return column;
    }

    /** Fills a row with all but the means over locations. */
    void describe(int row, SeriesState state, Prior prior, boolean borrowed) {
        PeriodAmounts series = state.series();
        int now = state.period();
        int week = series.periodsInWeek();
        double level = prior.logLevel();
        double growth = bounded(series.growth(now));
        double last = bounded(series.log(series.value(now)) - series.log(prior.amount() * state.factor(0)));
        double fast = bounded(state.logAverage(0) - level);
        double slow = bounded(state.logAverage(2) - level);
        set(Feature.CONSTANT, row, 1);
        set(Feature.GROWTH, row, growth);
        set(Feature.GROWTH_A_WEEK_AGO, row, bounded(series.growth(now - week)));
        set(Feature.GROWTH_TWO_WEEKS_AGO, row, bounded(series.growth(now - 2 * week)));
        set(Feature.COMMON_GROWTH, row, state.common().growth(state.time()));
        set(Feature.COMMON_GROWTH_A_WEEK_AGO, row, state.common().growth(state.time() - week));
        set(Feature.COMMON_GROWTH_TWO_WEEKS_AGO, row, state.common().growth(state.time() - 2 * week));
        set(Feature.BREADTH, row, state.common().breadth(state.time()));
        set(Feature.LAST_VALUE, row, last);
        set(Feature.FAST_AVERAGE, row, fast);
        set(Feature.MEDIUM_AVERAGE, row, bounded((week > 1 ? series.logWeekMean(now) : state.logAverage(1)) - level));
        set(Feature.SLOW_AVERAGE, row, slow);
        set(Feature.DOUBTED_GROWTH, row, state.doubt() * growth);
        set(Feature.DOUBTED_LAST_VALUE, row, state.doubt() * last);
        set(Feature.DOUBTED_FAST_AVERAGE, row, state.doubt() * fast);
        set(Feature.DOUBTED_SLOW_AVERAGE, row, state.doubt() * slow);
        set(Feature.BELOW_PEAK, row, state.belowPeak());
        set(Feature.ABOVE_TROUGH, row, state.aboveTrough());
        set(Feature.ABOVE_MEAN, row, state.aboveMean());
        set(Feature.BURDEN, row, state.burden());
        set(Feature.POISSON_NOISE, row, Math.sqrt(state.poissonVariance()));
        set(Feature.NOISE, row, Elementary.log(Math.sqrt(state.noiseVariance() + LEAST_NOISE) / USUAL_SPREAD));
        set(Feature.PRIOR_SPREAD, row, Elementary.log(prior.typicalSpread() / USUAL_SPREAD));
        double moved = 0;
        for (int weeks = 0; weeks < RECENT_WEEKS; weeks++) {
            moved += Math.abs(series.growth(now - weeks * week)) / RECENT_WEEKS;
        }
        set(Feature.VOLATILITY, row, Elementary.log((moved + LEAST_VOLATILITY) / USUAL_SPREAD));
        double years = (series.epochDay(now) - SEASON_START) / YEAR;
        set(Feature.SEASON, row, years - Math.floor(years));
        set(Feature.BORROWED, row, borrowed ? 1 : 0);
        if (series.quantity().timeStep() == TimeStep.DAY) {
            describeDays(row, state, level);
        } else if (series.isMonthly()) {
            describeMonths(row, state);
        }
    }

    /** Adds the usual year, and takes it out of the features that it would swamp. */
    private void describeMonths(int row, SeriesState state) {
        Season season = state.season();
        double response = Season.response(state.logLevel());
        double commonGrowth = state.common().growth(state.time()) - season.usualCommonGrowth(0);
        set(Feature.COMMON_GROWTH, row, response * commonGrowth);
        set(Feature.LAST_VALUE, row, bounded(season.adjusted(0) - season.present()));
        set(Feature.MEDIUM_AVERAGE, row, bounded(season.level(MEDIUM_MONTHLY_DECAY) - season.normal()));
        set(Feature.SLOW_AVERAGE, row, bounded(season.level(SLOW_MONTHLY_DECAY) - season.normal()));
        set(Feature.SEASON, row, Math.floorMod(state.time(), Season.MONTHS));
        double common = 0;
        double yearAgo = 0;
        for (int ahead = 1; ahead <= USUAL_GROWTH.size(); ahead++) {
            common += season.usualCommonGrowth(ahead);
            yearAgo += season.adjusted(Season.MONTHS - ahead) / USUAL_GROWTH.size();
            set(USUAL_GROWTH.get(ahead - 1), row, bounded(season.usual(ahead) - season.usual(0)));
            set(COMMON_USUAL_GROWTH.get(ahead - 1), row, response * common);
        }
        set(Feature.YEAR_AGO, row, yearAgo - season.normal());
        set(Feature.LEVEL, row, state.logLevel());
        set(Feature.COMING_LEVEL, row, (season.present() + season.normal()) / 2 + season.usual(2));
        set(Feature.SCATTER, row, Elementary.log(season.scatter() / USUAL_SPREAD));
        int zeros = 0;
        for (int ago = 0; ago < Season.MONTHS; ago++) {
            zeros += state.series().value(state.period() - ago) == 0 ? 1 : 0;
        }
        set(Feature.SHARE_OF_ZEROS, row, (double) zeros / Season.MONTHS);
    }

    private void describeDays(int row, SeriesState state, double level) {
        PeriodAmounts series = state.series();
        int today = state.period();
        double[] days = new double[WEEK];
        double mean = 0;
        double meanLog = 0;
        int zeros = 0;
        int lastZeros = 0;
        for (int age = 0; age < WEEK; age++) {
            days[age] = series.value(today - age);
            mean += days[age] / WEEK;
            meanLog += series.log(days[age]) / WEEK;
            zeros += days[age] == 0 ? 1 : 0;
            lastZeros += zeros > age ? 1 : 0;
        }
        Arrays.sort(days);
        double recent = 0;
        double weekBefore = 0;
        for (int age = 0; age < RECENT_DAYS; age++) {
            recent += series.capped(today - age) / RECENT_DAYS;
            weekBefore += series.capped(today - age - WEEK) / RECENT_DAYS;
        }
        set(Feature.WEEK_MEDIAN, row, bounded(series.log(days[WEEK / 2]) - level));
        set(Feature.WEEK_GEOMETRIC_MEAN, row, bounded(meanLog - level));
        set(Feature.SHARE_OF_ZEROS, row, (double) zeros / WEEK);
        set(Feature.LAST_ZEROS, row, (double) lastZeros / RECENT_DAYS);
        set(Feature.THREE_DAY_GROWTH, row, bounded(series.log(recent) - series.log(weekBefore)));
        set(Feature.BACKLOG, row, bounded(series.log(mean) - series.logWeekMean(today)));
        set(Feature.WEEK_SHARE, row, state.weekShare());
        set(Feature.AGE, row, state.age());
    }

    /** Adds where all locations stood at the row's time. */
    void compare(int row, double commonAboveMean, double commonBurden) {
        set(Feature.COMMON_ABOVE_MEAN, row, commonAboveMean);
        set(Feature.ABOVE_OTHERS, row, column(Feature.ABOVE_MEAN)[row] - commonAboveMean);
        set(Feature.COMMON_BURDEN, row, commonBurden);
    }

    private void set(Feature feature, int row, double value) {
        column(feature)[row] = value;
    }

    private static double bounded(double logRatio) {
        return Elementary.clamp(logRatio, -LARGEST_LOG_RATIO, LARGEST_LOG_RATIO);
    }
}
