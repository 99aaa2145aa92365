package dev.hindcast.hub.replay;

import static java.util.Objects.requireNonNull;

import dev.hindcast.backtest.ForecastSource;
import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.submission.Submission;
import dev.hindcast.hub.submission.SubmissionCodec;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.store.Journal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the files of a hub's teams. With a cache, each round's go into a journal whose key depends on that round's files
 * alone. So a resumed run reads only the rounds that are new or have changed, whatever has become of the target data.
 */
final class TeamFiles {
    /** The files of one round, in the order of the teams that are {@code present} in it. */
    private record RoundJournal(List<Team> present, Journal journal) {}

    private record Unread(Round round, Team team) {}

    private final Season season;
    private final Map<String, RoundJournal> byRound = new HashMap<>();
    private final Map<Integer, List<Double>> levels = new HashMap<>();
    private final List<Unread> unread = new ArrayList<>();
    private final Map<String, Long> unreadFits = new HashMap<>();

    TeamFiles(Season season, List<Team> teams, List<LocationPlan> plans, Optional<ForecastSource.Cache> cache) {
        this.season = season;
        season.calendar().rounds().forEach((origin, round) -> {
            levels.put(origin, Hub.levels(season.scored().target(), List.of(round)));
            long fits = plans.stream().filter(plan -> plan.has(origin)).count();
            if (cache.isEmpty()) {
                teams.forEach(team -> unreadFits.merge(team.name(), fits, Long::sum));
            } else if (fits > 0 && !teams.isEmpty()) {
                open(round, teams, fits, cache.get());
            }
        });
    }

    private void open(Round round, List<Team> teams, long fits, ForecastSource.Cache cache) {
        List<Team> present =
                teams.stream().filter(team -> !team.filesOf(round).isEmpty()).toList();
        Journal journal = cache.open(
                List.of(
                        season.scored().format().toString(),
                        round.id(),
                        round.date().toString(),
                        present.stream().map(team -> team.stamp(round)).toList()),
                present.size());
        byRound.put(round.id(), new RoundJournal(present, journal));
        for (Team team : teams) {
            int index = present.indexOf(team);
            boolean needsReading = index >= 0 && !journal.has(index, 0);
            if (needsReading) {
                unread.add(new Unread(round, team));
            }
            if (needsReading || journal.records() == 0) {
                unreadFits.merge(team.name(), fits, Long::sum);
            }
        }
    }

    /** Returns the number of a team's attempts in rounds that are not in the cache. */
    long unreadFits(String team) {
        return unreadFits.getOrDefault(team, 0L);
    }

    /** Reads the files that the cache lacks into it. */
    void fillCache(int threads) {
        InOrder.map(threads, unread.size(), i -> cache(unread.get(i)), done -> {});
    }

    private Unread cache(Unread file) {
        long began = System.nanoTime();
        byte[] bytes = SubmissionCodec.encode(read(file.team(), file.round()));
        RoundJournal round = requireNonNull(byRound.get(file.round().id()));
        round.journal().add(round.present().indexOf(file.team()), 0, System.nanoTime() - began, bytes);
        return file;
    }

    private Submission read(Team team, Round round) {
        return team.read(round, season.scored().format());
    }

    /** Returns a team's submission at an origin; empty if there is no round then, or the team has no file for it. */
    Optional<Placement.Entry> at(Team team, int origin) {
        Round round = season.calendar().rounds().get(origin);
        if (round == null || team.filesOf(round).isEmpty()) {
            return Optional.empty();
        }
        RoundJournal cached = byRound.get(round.id());
        return Optional.of(new Placement.Entry(
                (int) round.date().toEpochDay(),
                cached == null
                        ? read(team, round)
                        : SubmissionCodec.decode(
                                cached.journal().get(cached.present().indexOf(team), 0)),
                requireNonNull(levels.get(origin)),
                season.scored().format()));
    }
}
