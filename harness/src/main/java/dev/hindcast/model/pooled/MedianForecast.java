package dev.hindcast.model.pooled;

import dev.hindcast.model.pooled.learn.BinnedColumns;
import dev.hindcast.model.pooled.learn.BoostedTrees;
import dev.hindcast.model.pooled.learn.HuberLoss;
import dev.hindcast.model.pooled.learn.Ridge;
import dev.hindcast.model.pooled.learn.TreeShape;
import dev.hindcast.series.TimeStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Predicts departures from the prior with a blend of boosted trees and a ridge regression, both under Huber's loss.
 * They are fitted once for each fold, without it. A present gets the mean of the fits, and a past row the one fit that
 * never saw it, so that its error is an honest one.
 */
final class MedianForecast {
    private static final BoostedTrees TREES =
            new BoostedTrees(50, 0.3, new TreeShape(4, 15, 20), new BoostedTrees.Subsample(0.5, 4000, 0.4));
    private static final double TREE_SHARE = 0.85;
    private static final double MONTHLY_TREE_SHARE = 0.6;
    private static final double PENALTY = 3;
    private static final double PENALTY_PER_WEIGHT = 0.002;
    private static final int REGRESSION_STEPS = 3;
    private static final double HALF_LIFE_WEEKS = 150;
    private static final double HALF_LIFE_DAYS = 60;
    /** The horizons that choose the trees' splits. Later ones, as a lagging location needs, change no earlier one. */
    private static final int GUIDING_WEEKS = 4;

    private static final int GUIDING_DAYS = 7;
    private static final int GUIDING_MONTHS = 3;
    /** With less history the time of year would only tell the trees which period a row is from. */
    private static final int SEASONAL_WEEKS = 70;

    private static final int SEASONAL_MONTHS = 24;
    private static final double LEAST_TRUST = 0.25;

    private static final List<Feature> SHARED = List.of(
            Feature.GROWTH,
            Feature.GROWTH_A_WEEK_AGO,
            Feature.GROWTH_TWO_WEEKS_AGO,
            Feature.COMMON_GROWTH,
            Feature.COMMON_GROWTH_A_WEEK_AGO,
            Feature.COMMON_GROWTH_TWO_WEEKS_AGO,
            Feature.LAST_VALUE,
            Feature.MEDIUM_AVERAGE,
            Feature.SLOW_AVERAGE);
    private static final List<Feature> SHARED_DAILY = List.of(
            Feature.WEEK_MEDIAN,
            Feature.WEEK_GEOMETRIC_MEAN,
            Feature.SHARE_OF_ZEROS,
            Feature.LAST_ZEROS,
            Feature.THREE_DAY_GROWTH,
            Feature.BACKLOG);
    private static final List<Feature> LINEAR = List.of(Feature.CONSTANT, Feature.DOUBTED_GROWTH);
    private static final List<Feature> LINEAR_DAILY = List.of(
            Feature.FAST_AVERAGE,
            Feature.DOUBTED_LAST_VALUE,
            Feature.DOUBTED_FAST_AVERAGE,
            Feature.DOUBTED_SLOW_AVERAGE);
    private static final List<Feature> SPLIT = List.of(
            Feature.BREADTH,
            Feature.BELOW_PEAK,
            Feature.ABOVE_TROUGH,
            Feature.ABOVE_MEAN,
            Feature.COMMON_ABOVE_MEAN,
            Feature.ABOVE_OTHERS,
            Feature.BURDEN,
            Feature.COMMON_BURDEN,
            Feature.POISSON_NOISE,
            Feature.NOISE,
            Feature.BORROWED);
    private static final List<Feature> SPLIT_DAILY = List.of(Feature.FAST_AVERAGE, Feature.WEEK_SHARE, Feature.AGE);

    private static final List<Feature> SHARED_MONTHLY = List.of(
            Feature.LAST_VALUE,
            Feature.MEDIUM_AVERAGE,
            Feature.SLOW_AVERAGE,
            Feature.ABOVE_MEAN,
            Feature.COMMON_GROWTH,
            Feature.COMMON_ABOVE_MEAN,
            Feature.POISSON_NOISE,
            Feature.USUAL_GROWTH_1,
            Feature.USUAL_GROWTH_2,
            Feature.USUAL_GROWTH_3,
            Feature.COMMON_USUAL_GROWTH_1,
            Feature.COMMON_USUAL_GROWTH_2,
            Feature.COMMON_USUAL_GROWTH_3);
    private static final List<Feature> LINEAR_MONTHLY = List.of(Feature.CONSTANT);
    private static final List<Feature> SPLIT_MONTHLY = List.of(
            Feature.YEAR_AGO,
            Feature.LEVEL,
            Feature.COMING_LEVEL,
            Feature.SCATTER,
            Feature.SHARE_OF_ZEROS,
            Feature.BREADTH,
            Feature.ABOVE_OTHERS,
            Feature.BURDEN,
            Feature.COMMON_BURDEN,
            Feature.BORROWED);

    private final Examples examples;
    private final ModelPart without;
    private final double[] weights;
    private final HuberLoss loss;
    private final double[][] predictions;

    private MedianForecast(Examples examples, ModelPart without) {
        this.examples = examples;
        this.without = without;
        weights = weights(examples);
        loss = examples.loss();
        predictions = new double[examples.horizons()][examples.ownRows()];
    }

    /** The predicted departure by horizon and row, for the study's own rows. */
    static double[][] predict(Examples examples, ModelPart without) {
        MedianForecast centre = new MedianForecast(examples, without);
        double treeShare = examples.step() == TimeStep.MONTH ? MONTHLY_TREE_SHARE : TREE_SHARE;
        if (without != ModelPart.TREES) {
            centre.addTrees(without == ModelPart.REGRESSION ? 1 : treeShare);
        }
        if (without != ModelPart.REGRESSION) {
            centre.addRegression(without == ModelPart.TREES ? 1 : 1 - treeShare);
        }
        centre.restrainRises();
        return centre.predictions;
    }

    /** Weeks that span less than a season may not have shown a wave turn, and then teach that growth goes on. */
    private void restrainRises() {
        if (examples.step() == TimeStep.WEEK && !hasSeenASeason()) {
            double trust = LEAST_TRUST + (1 - LEAST_TRUST) * examples.own().weeks() / SEASONAL_WEEKS;
            for (double[] predicted : predictions) {
                Arrays.setAll(predicted, row -> predicted[row] > 0 ? trust * predicted[row] : predicted[row]);
            }
        }
    }

    private boolean hasSeenASeason() {
        return spansASeason(examples.own(), examples.step()) || examples.rows() > examples.ownRows();
    }

    static boolean spansASeason(Panel panel, TimeStep step) {
        return panel.weeks() > (step == TimeStep.MONTH ? SEASONAL_MONTHS : SEASONAL_WEEKS);
    }

    /** Scaled so that a recent row weighs 1 on average, which is the unit of the learners' penalties. */
    static double[] weights(Examples examples) {
        double[] recencies = examples.recencies(examples.step() == TimeStep.DAY ? HALF_LIFE_DAYS : HALF_LIFE_WEEKS);
        double[] weights = new double[examples.rows()];
        Arrays.setAll(weights, row -> recencies[row] * examples.importance(row) * examples.precision(row));
        double sum = Arrays.stream(weights).sum();
        double scale = sum > 0 ? Arrays.stream(recencies).sum() / sum : 0;
        Arrays.setAll(weights, row -> scale * weights[row]);
        return weights;
    }

    private void addTrees(double share) {
        List<Feature> features = features(SPLIT, SPLIT_DAILY, SPLIT_MONTHLY);
        if (hasSeenASeason() && without != ModelPart.SEASON) {
            features.addAll(List.of(Feature.SEASON, Feature.SEASON)); // twice, so that more trees are offered it
        }
        BinnedColumns table = BinnedColumns.of(examples.columns(features), examples.rows());
        int guides = switch (examples.step()) {
            case DAY -> GUIDING_DAYS;
            case WEEK -> GUIDING_WEEKS;
            case MONTH -> GUIDING_MONTHS;
        };
        for (int fold = 0; fold < Examples.FOLDS; fold++) {
            double[] kept = weightsWithout(fold, examples.rows());
            add(TREES.fit(table, kept, loss, guides, fold), fold, share);
        }
    }

    /** It learns from the study's own rows alone, as it cannot tell borrowed ones apart. */
    private void addRegression(double share) {
        double[][] columns = examples.columns(features(LINEAR, LINEAR_DAILY, LINEAR_MONTHLY));
        for (int fold = 0; fold < Examples.FOLDS; fold++) {
            double[] kept = weightsWithout(fold, examples.ownRows());
            Ridge ridge =
                    new Ridge(PENALTY + PENALTY_PER_WEIGHT * Arrays.stream(kept).sum(), REGRESSION_STEPS);
            add(ridge.fit(columns, kept, loss), fold, share);
        }
    }

    private List<Feature> features(List<Feature> weekly, List<Feature> daily, List<Feature> monthly) {
        List<List<Feature>> groups = switch (examples.step()) {
            case DAY -> List.of(SHARED, weekly, SHARED_DAILY, daily);
            case WEEK -> List.of(SHARED, weekly);
            case MONTH -> List.of(SHARED_MONTHLY, monthly);
        };
        return groups.stream().flatMap(List::stream).collect(Collectors.toCollection(ArrayList::new));
    }

    private double[] weightsWithout(int fold, int rows) {
        double[] kept = new double[rows];
        Arrays.setAll(kept, row -> examples.fold(row) == fold ? 0 : weights[row]);
        return kept;
    }

    private void add(double[][] fitted, int fold, double share) {
        double[] shares = new double[examples.ownRows()];
        Arrays.setAll(shares, row -> examples.fold(row) == fold ? share : 0);
        examples.presents().forEach(present -> shares[present.row()] = share / Examples.FOLDS);
        for (int horizon = 0; horizon < predictions.length; horizon++) {
            for (int row = 0; row < shares.length; row++) {
                predictions[horizon][row] += shares[row] * fitted[horizon][row];
            }
        }
    }
}
