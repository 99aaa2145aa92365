package dev.hindcast.result;

import dev.hindcast.model.Forecast;

/** What became of one model at one origin of one location. Origins are times on the run's timeline. */
public sealed interface Attempt {
    int origin();

    /** A forecast whose horizons count from the origin, at which the last value known was {@code last}. */
    record Issued(int origin, double last, Forecast forecast) implements Attempt {}

    record Skipped(int origin, Status status, String reason) implements Attempt {}

    enum Status {
        /** Decided from the history, before fitting. */
        INELIGIBLE,
        /** Anything that went wrong in or after the fit. */
        FAILED
    }
}
