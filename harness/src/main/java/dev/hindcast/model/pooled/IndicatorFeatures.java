package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Elementary;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * What a covariate says in each of the study's own rows: how far it has pulled away from the target in each of the last
 * two weeks, and the growth of both. A past row sees the covariate with the lag that it has today.
 */
final class IndicatorFeatures {
    private static final int COUNT = 4;
    private static final int NEW_WEEKS = 2;
    /** The usual gap between covariate and target is their mean gap over so many weeks before the new ones. */
    private static final int USUAL_WEEKS = 6;

    private static final double LARGEST_LOG_RATIO = 1;

    private IndicatorFeatures() {}

    /** Each feature, and then each one's mean over the locations. What is not known counts as 0. */
    static double[][] columns(Indicator indicator, Examples examples) {
        int week = examples.own().series().get(0).periodsInWeek();
        double[][] own = new double[COUNT][examples.ownRows()];
        for (int row = 0; row < examples.ownRows(); row++) {
            double[] features = describe(indicator, examples.location(row), examples.time(row), week);
            for (int feature = 0; feature < COUNT; feature++) {
                own[feature][row] = features[feature];
            }
        }
        return Stream.concat(Arrays.stream(own), Arrays.stream(own).map(column -> commonMeans(column, examples)))
                .map(column -> Arrays.stream(column)
                        .map(value -> Double.isNaN(value) ? 0 : value)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] describe(Indicator indicator, int location, int time, int week) {
        Signal target = indicator.targets().get(location);
        Signal signal = indicator.signals().get(location);
        int newest = time - indicator.lag();
        int shared = Math.min(newest, time);
        Moments gaps = new Moments();
        for (int ago = NEW_WEEKS; ago < NEW_WEEKS + USUAL_WEEKS; ago++) {
            double gap = signal.at(shared - ago * week) - target.at(shared - ago * week);
            if (!Double.isNaN(gap)) {
                gaps.add(gap, 1);
            }
        }
        double usual = gaps.sum() / gaps.weight();
        // A covariate that is published sooner shows growth that the target has yet to report.
        double growth = signal.change(newest, Math.max(week, newest - time));
        return new double[] {
            bounded(signal.at(shared) - target.at(shared) - usual),
            bounded(signal.at(shared - week) - target.at(shared - week) - usual),
            bounded(growth),
            Double.isNaN(growth) ? Double.NaN : bounded(target.change(time, week))
        };
    }

    private static double bounded(double logRatio) {
        return Double.isNaN(logRatio) ? logRatio : Elementary.clamp(logRatio, -LARGEST_LOG_RATIO, LARGEST_LOG_RATIO);
    }

    /** For each row, the mean over the rows of its time. Noisy locations count for less, and a few are drawn toward 0. */
    private static double[] commonMeans(double[] column, Examples examples) {
        int first = examples.own().firstTime();
        Moments[] byTime = Moments.empty(examples.own().periods());
        for (int row = 0; row < column.length; row++) {
            if (!Double.isNaN(column[row])) {
                byTime[examples.time(row) - first].add(column[row], examples.precision(row));
            }
        }
        double[] means = new double[column.length];
        Arrays.setAll(means, row -> {
            Moments moments = byTime[examples.time(row) - first];
            return moments.sum() / (moments.weight() + 1);
        });
        return means;
    }
}
