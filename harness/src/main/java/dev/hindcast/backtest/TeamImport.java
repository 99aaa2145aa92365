package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.replay.Season;
import dev.hindcast.hub.replay.Team;
import dev.hindcast.hub.replay.TeamAttempts;
import dev.hindcast.hub.submission.Findings;
import dev.hindcast.hub.submission.Submission;
import dev.hindcast.hub.submission.SubmissionCodec;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.result.Attempt;
import dev.hindcast.store.Codec;
import dev.hindcast.store.Journal;
import dev.hindcast.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Reads a hub's teams into the store. Files are read into a journal for each round, whose key depends on that round's
 * files alone, and then filed by team and location. So a resumed run reads only the rounds that are new or have changed,
 * whatever has become of the target data.
 */
final class TeamImport {
    private record Unread(Round round, int team) {}

    private final Season season;
    private final List<Team> teams;
    private final List<LocationPlan> plans;
    private final TeamAttempts attempts;
    private final Map<String, Journal> byRound = new HashMap<>();
    private final List<Unread> unread = new ArrayList<>();
    private final Map<String, Long> unreadFits = new HashMap<>();

    TeamImport(Season season, List<Team> teams, List<LocationPlan> plans, Store store, boolean resume)
            throws IOException {
        this.season = season;
        this.teams = teams;
        this.plans = plans;
        attempts = attemptsIn(season, plans);
        for (Map.Entry<Integer, Round> entry : season.rounds().entrySet()) {
            Round round = entry.getValue();
            long fits = plans.stream().filter(plan -> plan.has(entry.getKey())).count();
            List<Team> present = present(round);
            if (fits == 0) {
                continue;
            }
            String key = ModelSet.key(List.of(
                    Build.fingerprint(),
                    season.hub().format().toString(),
                    round.id(),
                    present.stream().map(team -> team.stamp(round)).toList()));
            Journal journal = store.open(key, present.size(), resume);
            byRound.put(round.id(), journal);
            for (Team team : teams) {
                int index = present.indexOf(team);
                boolean needsReading = index >= 0 && !journal.has(index, 0);
                if (needsReading) {
                    unread.add(new Unread(round, index));
                }
                if (needsReading || journal.records() == 0) {
                    unreadFits.merge(team.name(), fits, Long::sum);
                }
            }
        }
    }

    static TeamAttempts attemptsIn(Season season, List<LocationPlan> plans) {
        return new TeamAttempts(
                season,
                plans.stream()
                        .map(plan -> new TeamAttempts.Location(
                                plan.series(), plan.origins().toArray()))
                        .toList());
    }

    /** Those with a file in a round, in the order of its journal. */
    private List<Team> present(Round round) {
        return teams.stream().filter(team -> !team.filesOf(round).isEmpty()).toList();
    }

    /** The attempts of a team in rounds that have not been read yet. */
    long unreadFits(Team team) {
        return unreadFits.getOrDefault(team.name(), 0L);
    }

    /** Fills each team's journal, and returns what was found in the files. */
    Findings run(Function<Team, Journal> into, int threads, Backtest.Progress progress) {
        InOrder.map(threads, unread.size(), i -> read(unread.get(i)), done -> {});
        Findings findings = new Findings();
        InOrder.map(
                threads,
                teams.size(),
                i -> {
                    Findings own = file(teams.get(i), into.apply(teams.get(i)));
                    progress.advance((int) unreadFits(teams.get(i)));
                    return own;
                },
                findings::addAll);
        return findings;
    }

    private Unread read(Unread file) {
        long began = System.nanoTime();
        Team team = present(file.round()).get(file.team());
        byte[] bytes = SubmissionCodec.encode(
                Submission.ofRound(team.filesOf(file.round()), season.hub().format()));
        add(journal(file.round()), file.team(), 0, System.nanoTime() - began, bytes);
        return file;
    }

    private Findings file(Team team, Journal into) {
        long began = System.nanoTime();
        TeamAttempts.Placed placed = attempts.of(
                team,
                round ->
                        SubmissionCodec.decode(journal(round).get(present(round).indexOf(team), 0)));
        long nanos = (System.nanoTime() - began)
                / plans.stream().mapToInt(LocationPlan::chunks).sum();
        for (int location = 0; location < plans.size(); location++) {
            List<Attempt> own = placed.attempts().get(location);
            for (int chunk = 0; chunk < plans.get(location).chunks(); chunk++) {
                if (!into.has(location, chunk)) {
                    int first = chunk * LocationPlan.CHUNK;
                    List<Attempt> some = own.subList(first, Math.min(own.size(), first + LocationPlan.CHUNK));
                    add(into, location, chunk, nanos, Codec.encode(some));
                }
            }
        }
        return placed.findings();
    }

    private Journal journal(Round round) {
        return requireNonNull(byRound.get(round.id()));
    }

    private static void add(Journal journal, int location, int chunk, long nanos, byte[] payload) {
        try {
            journal.add(location, chunk, nanos, payload);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
