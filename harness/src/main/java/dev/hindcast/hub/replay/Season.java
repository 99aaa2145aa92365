package dev.hindcast.hub.replay;

import dev.hindcast.hub.config.Round;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The rounds of a hub that a study replays.
 *
 * @param data the target data, on the calendar's timeline
 * @param rounds by origin
 * @param teams those with a file in these rounds
 * @param baseline the team that the scenario names as the baseline, or else the hub's own
 */
public record Season(
        Hub hub,
        RoundCalendar calendar,
        DataSet data,
        NavigableMap<Integer, Round> rounds,
        List<Team> teams,
        Optional<Team> baseline) {
    /** A longer wait for the next round ends a season. */
    private static final int LONGEST_BREAK_DAYS = 56;

    public static Season of(Hub hub, HubChoices choices) {
        List<Round> chosen = choose(hub, choices);
        List<Team> teams = hub.teams().stream()
                .filter(team -> submissions(team, chosen) > 0)
                .toList();
        Optional<Team> baseline = choices.baseline().flatMap(hub::team).or(() -> ownBaseline(teams, chosen));
        DataSet observed = hub.observed().data();
        HorizonSurvey survey = HorizonSurvey.of(
                teams,
                baseline,
                chosen,
                hub.format(),
                observed.sampling().timeline().period().days());
        List<String> warnings = new ArrayList<>(observed.warnings());
        warnings.addAll(hub.warnings());
        RoundCalendar calendar = RoundCalendar.of(hub, chosen, survey, choices, warnings);
        NavigableMap<Integer, Round> rounds = new TreeMap<>(calendar.rounds());
        rounds.values().retainAll(chosen);

        Timeline.Rounds named = calendar.timeline().rounds();
        List<DataSet.Source> sources = new ArrayList<>(observed.sources());
        sources.add(new DataSet.Source(
                hub.config().file(),
                DataSet.checksum(hub.config().file()),
                List.of(
                        Wording.count(hub.rounds().size(), "round") + " of "
                                + Wording.quote(hub.target().id()) + "; the last is due on "
                                + rounds.lastEntry().getValue().deadline() + " for "
                                + rounds.lastEntry().getValue().date(),
                        "horizons " + named.firstHorizon() + " to "
                                + calendar.timeline().horizonNumber(calendar.horizons()) + ", the first of which is "
                                + calendar.timeline().date(rounds.lastKey() + 1) + " in that round",
                        Wording.count(teams.size(), "team") + " of "
                                + hub.teams().size() + " submitted in the chosen rounds")));
        DataSet data = new DataSet(
                observed.sampling().with(named),
                observed.series().stream().map(series -> series.with(named)).toList(),
                sources,
                warnings);
        return new Season(hub, calendar, data, rounds, teams, baseline);
    }

    private static long submissions(Team team, List<Round> rounds) {
        return rounds.stream().filter(round -> !team.filesOf(round).isEmpty()).count();
    }

    /** Of those so named, the one whose name ends so, then the one with most rounds, then the shortest name. */
    private static Optional<Team> ownBaseline(List<Team> teams, List<Round> rounds) {
        return teams.stream()
                .filter(team -> Wording.bare(team.name()).contains("baseline"))
                .min(Comparator.comparing(
                                (Team team) -> !Wording.bare(team.name()).endsWith("baseline"))
                        .thenComparingLong(team -> -submissions(team, rounds))
                        .thenComparingInt(team -> team.name().length()));
    }

    /** The rounds in range in which anyone submitted; with no first date, those of the latest season with outcomes. */
    private static List<Round> choose(Hub hub, HubChoices choices) {
        List<Round> inRange = hub.rounds().stream()
                .filter(round -> !round.date().isBefore(choices.from().orElse(LocalDate.MIN))
                        && !round.date().isAfter(choices.to().orElse(LocalDate.MAX)))
                .toList();
        if (inRange.isEmpty()) {
            throw new BadInputException(
                    hub.config().file(),
                    "it has no round within origins.from and origins.to; its rounds are from "
                            + hub.rounds().get(0).date() + " to "
                            + hub.rounds().get(hub.rounds().size() - 1).date());
        }
        List<Round> held = inRange.stream()
                .filter(round -> hub.teams().stream()
                        .anyMatch(team -> !team.filesOf(round).isEmpty()))
                .toList();
        List<Round> rounds = held.isEmpty() ? inRange : held;
        return choices.from().isPresent() ? rounds : latestSeason(rounds, lastOutcome(hub, choices));
    }

    private static LocalDate lastOutcome(Hub hub, HubChoices choices) {
        DataSet data = hub.observed().data();
        int last = data.series().stream()
                .mapToInt(series -> series.latest().last())
                .max()
                .orElseThrow();
        return Collections.min(List.of(data.sampling().timeline().date(last), choices.lastOutcome()));
    }

    private static List<Round> latestSeason(List<Round> rounds, LocalDate lastOutcome) {
        int end = rounds.size();
        for (int start = end - 1; start > 0; start--) {
            LocalDate date = rounds.get(start).date();
            if (rounds.get(start - 1).date().plusDays(LONGEST_BREAK_DAYS).isBefore(date)) {
                if (!date.isAfter(lastOutcome)) {
                    return rounds.subList(start, end);
                }
                end = start;
            }
        }
        return rounds.subList(0, end);
    }

    /** The levels that these rounds ask for, of those that Hindcast has; none if they take no quantiles. */
    public List<Double> levels() {
        return Hub.levels(hub.target(), rounds.values());
    }

    /** All that a forecast depends on, besides the files' contents and the scenario. */
    public String fingerprint() {
        return List.of(
                        data.sampling(),
                        rounds.keySet(),
                        hub.target().id(),
                        new TreeMap<>(hub.observed().names()))
                .toString();
    }
}
