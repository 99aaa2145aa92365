package dev.hindcast.report.csv;

import dev.hindcast.model.Forecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;

/** Takes the rows of the tables that have one for each forecast, parameter or skipped fit. */
public interface AttemptRows {
    void skipped(Attempt.Skipped skip);

    void forecast(Attempt.Issued issued, int horizon, Outcomes outcomes);

    void parameter(int origin, Forecast.Parameter parameter);

    /** Gives it one model's rows in one location. A baseline that is not listed has only its skipped fits. */
    default void addAll(Results results, String model, int location) {
        Outcomes outcomes = results.locations().get(location);
        boolean listed = results.models().contains(model);
        for (Attempt attempt : results.attempts(model, location)) {
            if (attempt instanceof Attempt.Skipped skip) {
                skipped(skip);
            } else if (listed && attempt instanceof Attempt.Issued issued) {
                for (int horizon = 1; horizon <= results.horizons(); horizon++) {
                    if (issued.forecast().has(horizon)) {
                        forecast(issued, horizon, outcomes);
                    }
                }
                issued.forecast().parameters().forEach(parameter -> parameter(issued.origin(), parameter));
            }
        }
    }
}
