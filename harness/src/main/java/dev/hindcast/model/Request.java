package dev.hindcast.model;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is asked of a model at one origin, besides the history. */
public final class Request {
    private final int horizons;
    private final long seed;
    private final double threshold;
    private final @Nullable LocalDate confinement;

    private Request(int horizons, long seed, double threshold, @Nullable LocalDate confinement) {
        this.horizons = horizons;
        this.seed = seed;
        this.threshold = threshold;
        this.confinement = confinement;
    }

    public static Request of(int horizons, long seed, double threshold) {
        if (horizons < 1) {
            throw new IllegalArgumentException("horizons must be at least 1, not " + horizons);
        }
        return new Request(horizons, seed, threshold, null);
    }

    /** The same request with a confinement date; {@link LocalDate#MAX} says that there has been none so far. */
    public Request withConfinement(LocalDate date) {
        return new Request(horizons, seed, threshold, date);
    }

    /** The number of periods, days unless the model asked for weeks or months, to forecast after the history's last. */
    public int horizons() {
        return horizons;
    }

    /** The seed for any randomness, derived from the run's seed, the model's id, the location and the origin. */
    public long seed() {
        return seed;
    }

    /** The count above which the scenario takes an epidemic to have begun. */
    public double threshold() {
        return threshold;
    }

    /**
     * The scenario's confinement date for this location; empty if it gives none. A date after the origin is not known
     * yet, and appears as {@link LocalDate#MAX}.
     */
    public Optional<LocalDate> confinement() {
        return Optional.ofNullable(confinement);
    }
}
