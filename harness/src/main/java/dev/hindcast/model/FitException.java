package dev.hindcast.model;

/** A fit went wrong. The message is the reason given in {@code skipped.csv}. */
public final class FitException extends RuntimeException {
    public FitException(String reason) {
        super(reason);
    }
}
