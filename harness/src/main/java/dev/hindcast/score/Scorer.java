package dev.hindcast.score;

import dev.hindcast.model.Forecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.series.Outcomes;

/** Scores one kind of forecast. The sums, the ranking and its tests know a forecast only through this. */
public interface Scorer {
    /** Whether a forecast has what this scorer needs at a horizon. */
    default boolean has(Forecast forecast, int horizon) {
        return forecast.has(horizon);
    }

    /** Returns a bit for each part of the forecast that the loss uses, such as a quantile level. Two models are compared on the parts that both give. */
    int partsOf(Loss loss, Attempt.Issued issued, int horizon);

    /** Returns the loss on some of the forecast's parts; NaN where it is undefined, as a relative loss is at 0. */
    double loss(Loss loss, int parts, Attempt.Issued issued, int horizon, Outcomes outcomes);

    /** Returns the loss on all the parts that the forecast gives. */
    default double loss(Loss loss, Attempt.Issued issued, int horizon, Outcomes outcomes) {
        return loss(loss, partsOf(loss, issued, horizon), issued, horizon, outcomes);
    }

    /** Whether these are all the parts that the run asks for. */
    boolean areAll(int parts);

    /** Adds the scores of one target. */
    void measure(Attempt.Issued issued, int horizon, Outcomes outcomes, ScoreSums into);
}
