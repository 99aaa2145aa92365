package dev.hindcast.hub.replay;

import dev.hindcast.hub.config.Round;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.scenario.HubChoices;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;

/** Chooses the rounds of a hub that a study replays. */
final class RoundChoice {
    /** A longer wait for the next round ends a season. */
    private static final int LONGEST_BREAK_DAYS = 56;

    private RoundChoice() {}

    /** Returns the rounds in range in which anyone submitted; with no first date, those of the latest season or year. */
    static List<Round> of(Hub hub, HubChoices choices, HubRemarks remarks) {
        List<Round> inRange = hub.rounds().stream()
                .filter(round -> choices.includes(round.date()))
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
        if (choices.from().isPresent()) {
            return rounds;
        }
        LocalDate lastOutcome = lastOutcome(hub, choices);
        int longestBreak = Math.max(
                LONGEST_BREAK_DAYS,
                3 * hub.observed().data().sampling().timeline().period().days());
        List<Round> chosen = latestYear(latestSeason(rounds, lastOutcome, longestBreak), lastOutcome);
        int earlier = rounds.indexOf(chosen.get(0));
        if (earlier > 0) {
            remarks.notes()
                    .add("This is the hub's latest season, up to a year of it; origins.from adds the "
                            + Wording.count(earlier, "round") + " from "
                            + rounds.get(0).date() + ".");
        }
        return chosen;
    }

    private static LocalDate lastOutcome(Hub hub, HubChoices choices) {
        DataSet data = hub.observed().data();
        int last = data.series().stream()
                .mapToInt(series -> series.latest().last())
                .max()
                .orElseThrow();
        return Collections.min(List.of(data.sampling().timeline().date(last), choices.lastOutcome()));
    }

    private static List<Round> latestSeason(List<Round> rounds, LocalDate lastOutcome, int longestBreak) {
        int end = rounds.size();
        for (int start = end - 1; start > 0; start--) {
            LocalDate date = rounds.get(start).date();
            if (rounds.get(start - 1).date().plusDays(longestBreak).isBefore(date)) {
                if (!date.isAfter(lastOutcome)) {
                    return rounds.subList(start, end);
                }
                end = start;
            }
        }
        return rounds.subList(0, end);
    }

    /** Returns a season's rounds from a year before its last outcome, or before its last round if that came first. */
    private static List<Round> latestYear(List<Round> season, LocalDate lastOutcome) {
        LocalDate end = Collections.min(List.of(season.get(season.size() - 1).date(), lastOutcome));
        return season.stream()
                .filter(round -> round.date().isAfter(end.minusYears(1)))
                .toList();
    }
}
