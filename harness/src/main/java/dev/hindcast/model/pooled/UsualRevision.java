package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.TimeStep;
import java.util.ArrayList;
import java.util.List;

/**
 * How a series' newest values are expected to change once late reports are in, judging by how the newest values of its
 * earlier releases have changed since. A location with little evidence leans on the others.
 */
final class UsualRevision implements Revision {
    static final Revision NONE = new UsualRevision(new double[0], 0);
    static final double LARGEST_LOG_RATIO = 0.4;

    private static final int OPEN_WEEKS_OR_MONTHS = 2;
    private static final int OPEN_DAYS = 7;
    private static final double WEIGHT_OF_WEEK_BEFORE = 0.8;
    /** A value of so many least differences counts half; the ratios of smaller ones are mostly noise. */
    private static final double TELLING_SIZE = 20;
    /** The mean of all locations counts as so many of a location's own releases. */
    private static final double COMMON_WEIGHT = 2;
    /** A few locations make much of that mean, so the typical one has less. */
    private static final double COMMON_SHARE = 0.7;

    private static final double WEIGHT_OF_NO_REVISION = 5;

    private final double[] logRatios;
    private final double variance;

    private UsualRevision(double[] logRatios, double variance) {
        this.logRatios = logRatios;
        this.variance = variance;
    }

    /** One for each location's releases. */
    static List<Revision> expected(List<List<EarlierRelease>> releases, TimeStep step, double[] leastDifferences) {
        int ages = step == TimeStep.DAY ? OPEN_DAYS : OPEN_WEEKS_OR_MONTHS;
        List<Moments[]> own = new ArrayList<>();
        Moments[] common = Moments.empty(ages);
        for (int index = 0; index < releases.size(); index++) {
            own.add(observe(releases.get(index), leastDifferences[index], common));
        }
        return own.stream().map(moments -> blend(moments, common)).toList();
    }

    /** The log ratios of today's values to those of earlier releases, by their age then; also adds them to all. */
    private static Moments[] observe(List<EarlierRelease> releases, double leastDifference, Moments[] all) {
        Moments[] moments = Moments.empty(all.length);
        for (EarlierRelease release : releases) {
            double recency = Elementary.pow(WEIGHT_OF_WEEK_BEFORE, release.weeksAgo());
            for (int age = 0; age < all.length; age++) {
                if (release.isComparable(age)) {
                    double now = release.now(age) + leastDifference;
                    double then = release.then(age) + leastDifference;
                    double ratio = Elementary.clamp(Elementary.log(now / then), -LARGEST_LOG_RATIO, LARGEST_LOG_RATIO);
                    double weight = recency * now / (now + TELLING_SIZE * leastDifference);
                    moments[age].add(ratio, weight);
                    all[age].add(ratio, weight);
                }
            }
        }
        return moments;
    }

    private static Revision blend(Moments[] own, Moments[] common) {
        double[] logRatios = new double[own.length];
        for (int age = 0; age < own.length; age++) {
            double usual = COMMON_SHARE * common[age].sum() / (common[age].weight() + WEIGHT_OF_NO_REVISION);
            logRatios[age] = (own[age].sum() + COMMON_WEIGHT * usual) / (own[age].weight() + COMMON_WEIGHT);
        }
        return new UsualRevision(logRatios, own[0].squaresAround(logRatios[0]) / (own[0].weight() + 1));
    }

    @Override
    public void apply(double[] values) {
        for (int age = 0; age < Math.min(logRatios.length, values.length); age++) {
            values[values.length - 1 - age] *= Elementary.exp(logRatios[age]);
        }
    }

    @Override
    public double factor() {
        return logRatios.length == 0 ? 1 : Elementary.exp(logRatios[0]);
    }

    @Override
    public double variance() {
        return variance;
    }
}
