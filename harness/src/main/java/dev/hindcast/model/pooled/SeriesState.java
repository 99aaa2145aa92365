package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.TimeStep;

/**
 * What is known of one series at the end of a period. It only ever moves forward, so a past period is described exactly
 * as it would have been at the time.
 */
final class SeriesState {
    /** The weight of the period before in the fast, the medium and the slow average. */
    private static final double[] WEEKLY_DECAYS = {0.4, 0.65, 0.85};

    private static final double[] DAILY_DECAYS = {0.5, 0.65, 0.9};
    private static final double NOISE_DECAY = 0.9;
    private static final double FIRST_NOISE = 0.09;
    /** The share of a Poisson count's variance that is taken to follow the level; the rest stays as measured. */
    private static final double POISSON_SHARE = 0.5;
    /** At this noise variance a value, or for daily counts a week's growth, is half believed. */
    private static final double TELLING_NOISE = 0.03;

    private static final double TELLING_DAILY_NOISE = 0.3;

    // How fast the past fades, in a week.
    private static final double RECORD_FADING = 0.003;
    private static final double PEAK_FADING = 0.04;
    private static final double TROUGH_FADING = 0.08;
    private static final double BURDEN_FADING = 0.07;
    private static final double MEAN_FADING = 0.01;

    /** The regression reads a monthly excess, and must not extrapolate from a wild one. */
    private static final double LARGEST_EXCESS = 3;

    private final PeriodAmounts series;
    private final CommonTrend common;
    private final Season season;
    private final boolean daily;
    private final boolean byWeekday;
    private final WeekdayFactors weekdays = new WeekdayFactors();
    private final Average[] averages = {new Average(), new Average(), new Average()};
    private final Average noise = new Average();
    private final Average poissonNoise = new Average();
    private final Average mean = new Average();
    private int period = -1;
    private int age;
    private double total;
    private double burden;
    private double record = Double.NEGATIVE_INFINITY;
    private double peak = Double.NEGATIVE_INFINITY;
    private double trough = Double.POSITIVE_INFINITY;
    private double logValue;
    private double change;

    SeriesState(PeriodAmounts series, CommonTrend common, ModelPart without) {
        this.series = series;
        this.common = common;
        season = new Season(series, common, without);
        daily = series.quantity().timeStep() == TimeStep.DAY;
        byWeekday = daily && without != ModelPart.WEEKDAYS;
        total = series.before();
        noise.add(1, FIRST_NOISE, 1);
        poissonNoise.add(1, 0, 1);
    }

    /** Moves on to the next period, if there is one. */
    boolean advance() {
        if (period + 1 == series.length()) {
            return false;
        }
        period++;
        total += series.value(period);
        age += total > 0 ? 1 : 0;
        if (byWeekday) {
            weekdays.advance(series, period);
        } else if (series.isMonthly()) {
            season.advance(period);
        }
        measureNoise();
        smooth();
        double week = series.periodsInWeek();
        double level = series.weekMean(period) / series.leastDifference() + 1;
        record = Math.max(record - RECORD_FADING / week, series.logWeekMean(period));
        peak = Math.max(peak - PEAK_FADING / week, series.logWeekMean(period));
        trough = Math.min(trough + TROUGH_FADING / week, series.logWeekMean(period));
        burden = burden * (1 - BURDEN_FADING / week) + level / week;
        mean.add(1 - MEAN_FADING / week, level, 1);
        return true;
    }

    private void measureNoise() {
        double square;
        if (series.isDailyCount()) {
            double expected = averages[1].value() * weekdays.on(period);
            double miss = (series.value(period) - expected)
                    / ((series.value(period) + expected) / 2 + series.leastDifference());
            square = miss * miss;
        } else {
            double next = series.log(series.value(period) / weekdays.on(period));
            double nextChange = next - logValue - commonGrowth();
            // A second difference has six times the variance of its terms.
            square = Math.min((nextChange - change) * (nextChange - change) / 6, 1);
            logValue = next;
            change = nextChange;
        }
        if (series.isReported(period) && period >= 2 && age > 0) {
            noise.add(NOISE_DECAY, square, 1);
            poissonNoise.add(NOISE_DECAY, poissonVariance(), 1);
        }
    }

    /** Earlier weeks are carried along the common trend, so the averages do not lag where all locations move. */
    private void smooth() {
        double[] decays = daily ? DAILY_DECAYS : WEEKLY_DECAYS;
        double carried = daily ? 1 : Elementary.exp(-commonGrowth());
        double known = series.isReported(period) ? 1 : 0;
        for (int speed = 0; speed < averages.length; speed++) {
            averages[speed].weight *= carried;
            averages[speed].add(decays[speed], known * series.capped(period), known * weekdays.on(period));
        }
    }

    private double commonGrowth() {
        return daily ? 0 : common.growth(time());
    }

    PeriodAmounts series() {
        return series;
    }

    /** Learnt for monthly series only. */
    Season season() {
        return season;
    }

    CommonTrend common() {
        return common;
    }

    int period() {
        return period;
    }

    int time() {
        return series.time(period);
    }

    /** The periods since the first amount above 0. */
    int age() {
        return age;
    }

    /** The sum of all periods so far. */
    double total() {
        return total;
    }

    /** The last week's share of that sum, between 0 and 1. */
    double weekShare() {
        double week = (series.weekMean(period) + series.leastDifference()) * series.periodsInWeek();
        return week / (total + week);
    }

    /** The weekday factor of a period so far ahead. */
    double factor(int ahead) {
        return weekdays.on(period + ahead);
    }

    /** The logarithm of the fast (0), the medium (1) or the slow (2) average. */
    double logAverage(int speed) {
        return series.log(averages[speed].value());
    }

    /** The logarithm of the present level, from which a forecast starts: the noisier the series, the smoother. */
    double logLevel() {
        return series.isDailyCount() ? logAverage(1) : logValue + doubt() * (logAverage(0) - logValue);
    }

    /** The variance that the logarithm of a Poisson count of the present size has. */
    double poissonVariance() {
        return series.leastDifference() / (series.weekMean(period) + series.leastDifference());
    }

    /** The variance of one period's logarithm around the underlying curve. */
    double noiseVariance() {
        if (series.isDailyCount()) {
            return noise.value() + POISSON_SHARE * poissonVariance();
        }
        if (daily) {
            return noise.value();
        }
        return Math.max(0, noise.value() - POISSON_SHARE * poissonNoise.value()) + POISSON_SHARE * poissonVariance();
    }

    /** From 0 for a smooth series toward 1 for an erratic one. */
    double doubt() {
        double variance = noiseVariance();
        return variance / (variance + (series.isDailyCount() ? TELLING_DAILY_NOISE : TELLING_NOISE));
    }

    double belowPeak() {
        return series.logWeekMean(period) - peak;
    }

    double aboveTrough() {
        return series.logWeekMean(period) - trough;
    }

    /** For months, against what is normal at this time of year. */
    double aboveMean() {
        return series.isMonthly()
                ? Elementary.clamp(season.present() - season.normal(), -LARGEST_EXCESS, LARGEST_EXCESS)
                : series.logWeekMean(period) - Elementary.log(mean.value());
    }

    /** The logarithm of the last months' sum, in weeks at the record level: how far a wave has spent itself. */
    double burden() {
        return Elementary.log(burden) - record;
    }

    /** A mean whose older terms fade. */
    private static final class Average {
        private double sum;
        private double weight;

        void add(double decay, double amount, double itsWeight) {
            sum = decay * sum + amount;
            weight = decay * weight + itsWeight;
        }

        double value() {
            return weight > 0 ? sum / weight : 0;
        }
    }
}
