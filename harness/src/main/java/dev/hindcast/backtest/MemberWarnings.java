package dev.hindcast.backtest;

import dev.hindcast.model.Levels;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.result.Attempt;
import dev.hindcast.store.Journal;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What no table shows about the members of ensembles and calibrations. */
record MemberWarnings(List<LocationPlan> plans, int threads) {
    /** The failed fits in one location: how many there are, and what the first said. */
    private record Failures(int count, String first) {}

    /** For a member that is not listed itself, and so has no rows in skipped.csv. */
    Optional<String> failures(String member, Journal journal) {
        List<Failures> found = new ArrayList<>();
        InOrder.map(
                threads,
                plans.size(),
                i -> failuresIn(plans.get(i), journal.attempts(i)),
                some -> some.ifPresent(found::add));
        long count = found.stream().mapToLong(Failures::count).sum();
        return found.stream()
                .findFirst()
                .map(earliest -> "the member " + member + ": " + Wording.count(count, "fit")
                        + " failed; list it under models to see each. The first was in " + earliest.first());
    }

    private static Optional<Failures> failuresIn(LocationPlan plan, List<Attempt> attempts) {
        List<Attempt.Skipped> failed = attempts.stream()
                .filter(attempt -> attempt instanceof Attempt.Skipped skip && skip.status() == Attempt.Status.FAILED)
                .map(Attempt.Skipped.class::cast)
                .toList();
        return failed.stream()
                .findFirst()
                .map(skip -> new Failures(
                        failed.size(),
                        plan.series().location() + " on "
                                + plan.series().timeline().originDate(skip.origin()) + ": " + skip.reason()));
    }

    Optional<String> missingLevels(String ensemble, String member, Journal journal) {
        boolean lacks = IntStream.range(0, plans.size())
                .anyMatch(i -> journal.attempts(i).stream().anyMatch(MemberWarnings::lacksLevels));
        return lacks
                ? Optional.of(ensemble + ": its member " + member
                        + " lacks quantile levels. It counts in the point and the median;"
                        + " each interval is that of the members that have it, moved to that median")
                : Optional.empty();
    }

    /** Of the hubs' levels, which leave out the outermost pair. */
    private static boolean lacksLevels(Attempt attempt) {
        return attempt instanceof Attempt.Issued issued
                && IntStream.rangeClosed(1, issued.forecast().horizons())
                        .filter(issued.forecast()::has)
                        .anyMatch(horizon -> Arrays.stream(issued.forecast().quantiles(horizon), 1, Levels.COUNT - 1)
                                .anyMatch(Double::isNaN));
    }
}
