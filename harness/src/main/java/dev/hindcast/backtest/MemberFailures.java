package dev.hindcast.backtest;

import dev.hindcast.parallel.InOrder;
import dev.hindcast.result.Attempt;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The failed fits of a member that no table shows: how many there are in a site, and what the first said. */
record MemberFailures(int count, String first) {
    static Optional<String> warning(String member, Journal journal, List<Site> sites, int threads) {
        List<MemberFailures> found = new ArrayList<>();
        InOrder.map(
                threads, sites.size(), i -> in(sites.get(i), journal.attempts(i)), some -> some.ifPresent(found::add));
        long count = found.stream().mapToLong(MemberFailures::count).sum();
        return found.stream()
                .findFirst()
                .map(earliest -> "the member " + member + ": " + Wording.count(count, "fit")
                        + " failed; list it under models to see each. The first was in " + earliest.first());
    }

    private static Optional<MemberFailures> in(Site site, List<Attempt> attempts) {
        List<Attempt.Skipped> failed = attempts.stream()
                .filter(attempt -> attempt instanceof Attempt.Skipped skip && skip.status() == Attempt.Status.FAILED)
                .map(Attempt.Skipped.class::cast)
                .toList();
        return failed.stream()
                .findFirst()
                .map(skip -> new MemberFailures(
                        failed.size(),
                        site.series().location() + " on " + LocalDate.ofEpochDay(skip.origin()) + ": "
                                + skip.reason()));
    }
}
