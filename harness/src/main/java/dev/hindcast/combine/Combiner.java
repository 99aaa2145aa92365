package dev.hindcast.combine;

import dev.hindcast.result.Attempt;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Series;
import java.util.List;

/**
 * Makes a model out of others in two passes. The first learns, for each day, from what was known by then in every
 * location; the second applies that to one location at a time.
 */
public interface Combiner {
    Rule learn(Iterable<MemberAttempts> locations, int horizons, Quantity.Period period);

    /** What was learnt. Thread-safe. */
    interface Rule {
        List<Attempt> apply(MemberAttempts location);
    }

    /** A location, and each member's attempts there, all at the same origins. */
    record MemberAttempts(Series series, List<List<Attempt>> members) {}
}
