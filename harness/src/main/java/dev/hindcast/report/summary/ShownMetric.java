package dev.hindcast.report.summary;

import dev.hindcast.model.Interval;
import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scores;
import java.util.function.DoubleFunction;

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
        if (evaluation.info().quantity().accumulates()) {
            return RELATIVE_ERROR;
        }
        ShownMetric ranked = switch (evaluation.info().score()) {
            case LOG_WIS, REL_WIS -> LOG_WIS;
            case WIS -> WIS;
            case MAE, REL_ERROR -> MAE;
        };
        return ranked.isKnownIn(evaluation) ? ranked : MAE;
    }

    /** Whether any model has this score. */
    boolean isKnownIn(Evaluation evaluation) {
        return evaluation.listed().stream()
                .anyMatch(card -> !Double.isNaN(card.overall().get(metric)));
    }

    Cell cell(Scores scores) {
        return Cell.of(format.apply(scores.get(metric)), scores.get(metric));
    }
}
