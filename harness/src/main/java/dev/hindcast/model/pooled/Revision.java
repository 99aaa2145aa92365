package dev.hindcast.model.pooled;

/** How a series' newest values are expected to change once late reports are in. */
sealed interface Revision permits UsualRevision, Backfill {
    /** Replaces the last of a series' values by what they are expected to become. */
    void apply(double[] values);

    /** What the newest value is multiplied by. */
    double factor();

    /** The variance of the logarithm of that factor. */
    double variance();
}
