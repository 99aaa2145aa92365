package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Completes a series whose reports come weeks late. A chain ladder over its earlier releases gives how much is usually
 * still to come at each age, and how much that varies. A Kalman filter then weighs each scaled value against the older,
 * more complete ones, so a newest value that says nothing, such as a habitual 0, is passed over.
 */
final class Backfill implements Revision {
    private static final int OPEN_PERIODS = 12;
    /** A study reports late once the first reports of any location hold under a third of the final count. */
    private static final double LOG_RATIO_OF_LATE_STUDY = Elementary.log(3);

    private static final double WEIGHT_OF_WEEK_BEFORE = 0.9;
    private static final double WEIGHT_OF_NO_REVISION = 0.5;
    /** Habits of reporting change, so this share of a log ratio's square counts as variance that does not average out. */
    private static final double DRIFT = 0.1;
    /** The variance of a week's change in the logarithm of a large count. */
    private static final double WEEKLY_VARIANCE = 0.06;

    // By age.
    private final double[] logRatios;
    private final double[] variances;
    private final double[] completed;

    private final double factor;
    private final double variance;

    private Backfill(History history, List<EarlierRelease> releases, double leastDifference) {
        int ages = Math.min(OPEN_PERIODS, history.periods() - 1);
        logRatios = new double[ages];
        variances = new double[ages];
        completed = new double[ages];
        climbLadder(releases, leastDifference);
        variance = filter(history, leastDifference) + DRIFT * logRatios[0] * logRatios[0];
        factor = (completed[0] + leastDifference) / (Math.max(0, history.last()) + leastDifference);
    }

    /**
     * The panel's revisions, with a backfill for each location that a {@link UsualRevision} cannot make up for. Unless
     * the study reports late, such a shortfall is taken for a passing fault and all stay as they are.
     */
    static List<Revision> whereLate(List<History> histories, List<List<EarlierRelease>> releases, Panel panel) {
        List<Backfill> backfills = IntStream.range(0, histories.size())
                .mapToObj(location -> new Backfill(
                        histories.get(location),
                        releases.get(location),
                        panel.series().get(location).leastDifference()))
                .toList();
        if (backfills.stream().noneMatch(backfill -> backfill.logRatios[0] > LOG_RATIO_OF_LATE_STUDY)) {
            return panel.revisions();
        }
        return IntStream.range(0, histories.size())
                .mapToObj(location -> backfills.get(location).logRatios[0] > UsualRevision.LARGEST_LOG_RATIO
                        ? backfills.get(location)
                        : panel.revisions().get(location))
                .toList();
    }

    /** Goes from the oldest age to the newest, because today's values are themselves incomplete. */
    private void climbLadder(List<EarlierRelease> releases, double leastDifference) {
        for (int age = logRatios.length - 1; age >= 0; age--) {
            Moments ratios = new Moments();
            for (EarlierRelease release : releases) {
                if (release.isComparable(age)) {
                    int ageToday = age + release.gained();
                    double toCome = ageToday < logRatios.length ? logRatios[ageToday] : 0;
                    double soFar = (release.now(age) + leastDifference) / (release.then(age) + leastDifference);
                    ratios.add(
                            toCome + Elementary.log(soFar), Elementary.pow(WEIGHT_OF_WEEK_BEFORE, release.weeksAgo()));
                }
            }
            double weight = ratios.weight() + WEIGHT_OF_NO_REVISION;
            logRatios[age] = ratios.sum() / weight;
            variances[age] = ratios.squaresAround(logRatios[age]) / weight + DRIFT * logRatios[age] * logRatios[age];
        }
    }

    /** Fills in the completed values, and returns the variance of the newest one's logarithm. */
    private double filter(History history, double leastDifference) {
        int newest = history.periods() - 1;
        double stepVariance = WEEKLY_VARIANCE / history.quantity().timeStep().spanning(PeriodAmounts.WEEK);
        double level = log(history.value(newest - completed.length), leastDifference);
        double levelVariance = 0;
        for (int age = completed.length - 1; age >= 0; age--) {
            levelVariance += stepVariance + Elementary.exp(-level); // the second term is Poisson noise
            if (history.isReported(newest - age)) {
                double gain = levelVariance / (levelVariance + variances[age]);
                double scaled = log(history.value(newest - age), leastDifference) + logRatios[age];
                level = Math.max(0, level + gain * (scaled - level));
                levelVariance *= 1 - gain;
            }
            completed[age] = (Elementary.exp(level) - 1) * leastDifference;
        }
        return levelVariance;
    }

    private static double log(double value, double leastDifference) {
        return Elementary.log(Math.max(0, value) / leastDifference + 1);
    }

    @Override
    public void apply(double[] values) {
        for (int age = 0; age < completed.length; age++) {
            values[values.length - 1 - age] = completed[age];
        }
    }

    @Override
    public double factor() {
        return factor;
    }

    @Override
    public double variance() {
        return variance;
    }
}
