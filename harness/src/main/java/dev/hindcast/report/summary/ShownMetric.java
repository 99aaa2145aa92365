package dev.hindcast.report.summary;

import dev.hindcast.model.Interval;
import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.result.Loss;
import dev.hindcast.score.Metric;
import dev.hindcast.score.ModelScores;
import dev.hindcast.score.Scorecard;
import dev.hindcast.score.Scores;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A score as people read it.
 *
 * @param heading short enough for a column
 * @param isShare whether it is shown as a percentage
 */
public record ShownMetric(Metric metric, String title, String heading, boolean isShare, DoubleFunction<String> format) {
    public static final ShownMetric RELATIVE_ERROR = share(Metric.MEAN_REL_ERROR, "Mean relative error", "error", 2);
    static final ShownMetric RELATIVE_WIS =
            share(Metric.MEAN_REL_WIS, "Mean weighted interval score, relative to the outcome", "relative WIS", 2);
    static final ShownMetric INCREASE_ERROR = share(
            Metric.MEDIAN_INCREASE_ERROR,
            "Median error relative to the increase since the origin",
            "error on the increase",
            1);
    public static final ShownMetric LOG_WIS = new ShownMetric(
            Metric.LOG_WIS,
            "Mean weighted interval score on the log scale",
            "log WIS",
            false,
            score -> score < 0.1 ? Format.significant(score) : Format.ratio(score));
    static final ShownMetric WIS =
            new ShownMetric(Metric.WIS, "Mean weighted interval score", "WIS", false, Format::amount);
    static final ShownMetric MAE = new ShownMetric(Metric.MAE, "Mean absolute error", "MAE", false, Format::amount);

    static final ShownMetric RPS =
            new ShownMetric(Metric.RPS, "Mean ranked probability score", "RPS", false, Format::ratio);
    static final ShownMetric LOG_SCORE =
            new ShownMetric(Metric.LOG_SCORE, "Mean log score", "log score", false, Format::ratio);
    static final ShownMetric CRPS = new ShownMetric(
            Metric.CRPS, "Mean continuous ranked probability score of the samples", "CRPS", false, Format::amount);
    static final ShownMetric ENERGY =
            new ShownMetric(Metric.ENERGY, "Mean energy score of the trajectories", "energy", false, Format::amount);

    static final List<ShownMetric> OF_OTHER_KINDS = List.of(RPS, LOG_SCORE, CRPS, ENERGY);

    private static ShownMetric share(Metric metric, String title, String heading, int decimals) {
        return new ShownMetric(metric, title, heading, true, value -> Format.percent(value, decimals));
    }

    static ShownMetric coverage(Interval interval) {
        return share(
                Metric.valueOf("COVERAGE_" + interval.percent()),
                "Coverage of the " + interval.percent() + "% interval",
                interval.percent() + "% coverage",
                1);
    }

    /**
     * The score that the tables lead with. A relative error suits running totals alone: new counts and levels come near
     * zero, where it is wild.
     */
    public static ShownMetric leading(Evaluation evaluation) {
        Loss loss = evaluation.info().score();
        if (evaluation.info().quantity().accumulates() && !loss.usesCategories() && !loss.usesSamples()) {
            return RELATIVE_ERROR;
        }
        ShownMetric ranked = switch (loss) {
            case LOG_WIS, REL_WIS -> LOG_WIS;
            case WIS -> WIS;
            case MAE, REL_ERROR -> MAE;
            case RPS -> RPS;
            case LOG_SCORE -> LOG_SCORE;
            case CRPS, ENERGY -> CRPS; // a trajectory's energy score belongs to no one horizon
        };
        return ranked.isKnownIn(evaluation) ? ranked : MAE;
    }

    /** The scores of categories and samples that some model has. */
    static Stream<ShownMetric> ofOtherKinds(Evaluation evaluation) {
        return OF_OTHER_KINDS.stream().filter(shown -> shown.isKnownIn(evaluation));
    }
    /** The same with one decimal for a share, to fit a wide table. */
    ShownMetric brief() {
        return isShare ? share(metric, title, heading, 1) : this;
    }

    /** Whether any model has this score. */
    boolean isKnownIn(Evaluation evaluation) {
        return evaluation.listed().stream()
                .anyMatch(card -> !Double.isNaN(card.overall().get(metric)));
    }

    Cell cell(Scores scores) {
        return Cell.of(format.apply(scores.get(metric)), scores.get(metric));
    }

    /**
     * Returns a model's score on the targets that it shares with the baseline. If the baseline's own score is different on
     * those targets than on all, it follows in brackets, as the only figure that the model's can be compared with.
     */
    Cell cell(Evaluation evaluation, String model, Function<Scorecard, Scores> group) {
        ModelScores scores = evaluation.scoresOf(model);
        Cell own = cell(group.apply(scores.shared()));
        String onShared = cell(group.apply(scores.baseline())).text();
        String onAll = cell(group.apply(evaluation.card(evaluation.results().baseline())))
                .text();
        return Double.isNaN(own.value()) || onShared.equals(onAll) ? own : own.with(onShared);
    }
}
