package dev.hindcast.report.csv;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Interval;
import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.result.TargetForm;
import dev.hindcast.score.QuantileScorer;
import dev.hindcast.score.Scorer;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** The numbers of a row of {@code forecasts.csv}. Columns for categories or samples stand only in a run that has those. */
public final class ForecastColumns {
    private final TargetForm form;
    private final Timeline timeline;
    private final QuantileScorer wis;
    private final Scorer scorer;
    private final List<Loss> losses;

    public ForecastColumns(Evaluation evaluation) {
        form = evaluation.info().form();
        timeline = evaluation.results().timeline();
        wis = evaluation.info().wis();
        scorer = evaluation.info().scorer();
        losses = form.hasCategories()
                ? List.of(Loss.RPS, Loss.LOG_SCORE)
                : evaluation.hasSamples() ? List.of(Loss.CRPS, Loss.ENERGY) : List.of();
    }

    /** Returns the names of the columns after the usual ones. */
    public List<String> added() {
        return Stream.concat(
                        losses.stream().map(loss -> loss.name().toLowerCase(Locale.ROOT)),
                        form.categories().stream().map(category -> "p_" + category))
                .toList();
    }

    /** NaN for a target without horizons. */
    public double horizon(int horizon) {
        return form.hasHorizons() ? timeline.horizonNumber(horizon) : Double.NaN;
    }

    /** The epoch day of the period that a forecast concerns, which for a peak is the real one's; empty if that is not known. */
    public OptionalInt day(Attempt.Issued issued, int horizon, Outcomes outcomes) {
        return form.hasHorizons() || (form.isPeak() && !Double.isNaN(outcomes.of(issued.origin(), horizon)))
                ? OptionalInt.of(timeline.epochDay(outcomes.timeOf(issued.origin(), horizon)))
                : OptionalInt.empty();
    }

    /** Hands over the numbers from {@code observed} on. */
    public void addNumbers(Attempt.Issued issued, int horizon, Outcomes outcomes, DoubleConsumer row) {
        double outcome = outcomes.of(issued.origin(), horizon);
        row.accept(outcome);
        addForecast(issued.forecast(), horizon, row);
        row.accept(wis.score(issued, horizon, outcome));
        for (Loss loss : losses) {
            row.accept(scorer.loss(loss, issued, horizon, outcomes));
        }
        if (form.hasCategories()) {
            Arrays.stream(requireNonNull(issued.probabilities().get(horizon))).forEach(row);
        }
    }

    /** Hands over the point, and then the bounds of each {@link Interval}. */
    public static void addForecast(Forecast forecast, int horizon, DoubleConsumer row) {
        row.accept(forecast.point(horizon));
        for (Interval interval : Interval.values()) {
            row.accept(forecast.quantile(horizon, interval.lower()));
            row.accept(forecast.quantile(horizon, interval.upper()));
        }
    }
}
