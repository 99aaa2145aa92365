package dev.hindcast.combine;

import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.score.LogOffset;
import dev.hindcast.score.QuantileScorer;
import dev.hindcast.series.Series;
import dev.hindcast.series.TimeStep;
import java.util.Comparator;
import java.util.List;

/**
 * Makes a model out of others in two passes. The first learns, for each day, from what was known by then in every
 * location; the second applies that to one location at a time.
 */
public interface Combiner {
    Rule learn(Iterable<MemberAttempts> locations, Context context);

    /** Whether its forecasts depend on the data, and not on its members alone. */
    default boolean learnsFromOutcomes() {
        return true;
    }

    /** The periods before an origin from whose forecasts it learns. Its members are run at those too. */
    default int periodsRemembered() {
        return Integer.MAX_VALUE;
    }

    /** What was learnt. Its forecasts are validated afterwards, like any model's. Thread-safe. */
    interface Rule {
        List<Attempt> apply(MemberAttempts location);
    }

    /** A location, and each member's attempts there, all at the same origins. */
    record MemberAttempts(Series series, List<List<Attempt>> members) {
        int origins() {
            return members.get(0).size();
        }

        /** Returns each member's attempt at the origin with this index. */
        List<Attempt> at(int index) {
            return members.stream().map(member -> member.get(index)).toList();
        }
    }

    /**
     * The members' ids, and the study's horizons, period, way of scoring and seed.
     *
     * @param training the series that the members learn from, besides the study's own
     */
    record Context(
            List<String> members,
            int horizons,
            TimeStep period,
            Loss loss,
            QuantileScorer wis,
            LogOffset logOffset,
            long seed,
            List<Series> training) {}
    /** Returns the attempt of a combination whose members have all been skipped. */
    static Attempt.Skipped withoutMembers(List<Attempt> members) {
        Attempt.Skipped worst = members.stream()
                .map(Attempt.Skipped.class::cast)
                .max(Comparator.comparing(Attempt.Skipped::status))
                .orElseThrow();
        return new Attempt.Skipped(worst.origin(), worst.status(), "no member has a forecast: " + worst.reason());
    }
}
