package dev.hindcast.hub.replay;

import dev.hindcast.hub.config.ModelTask;
import dev.hindcast.hub.config.Round;
import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.scenario.HubChoices;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A hub's rounds as origins of a timeline.
 *
 * @param rounds every round that the hub lists, by origin
 * @param horizons how many are scored, from the timeline's first on
 */
public record RoundCalendar(Timeline timeline, NavigableMap<Integer, Round> rounds, int horizons) {
    /** {@code chosen} are the rounds that will be scored, of which there is at least one. */
    static RoundCalendar of(Hub hub, List<Round> chosen, HorizonSurvey survey, HubChoices choices, HubRemarks remarks) {
        Timeline periods = hub.observed().data().sampling().timeline();
        HorizonZero zero = HorizonZero.of(hub, chosen, survey, remarks);
        SortedSet<Integer> inUse = horizonsInUse(hub, chosen, survey, zero.hadPassed());
        int first = choices.firstHorizon().orElse(Math.min(1, inUse.first()));
        int horizons =
                choices.horizons().orElse(Math.max(1, Math.min(Scenario.MOST_HORIZONS, inUse.last() - first + 1)));

        NavigableMap<Integer, Round> rounds = new TreeMap<>();
        for (Round round : Stream.concat(chosen.stream(), hub.rounds().stream()).toList()) {
            Round other = rounds.putIfAbsent(zero.origin(round, first), round);
            if (other != null && !other.id().equals(round.id()) && chosen.contains(round)) {
                remarks.warnings()
                        .add("the round " + round.id() + " is left out, as it falls in one "
                                + Wording.name(periods.period()) + " with " + other.id());
            }
        }
        Deadlines deadlines = new Deadlines(hub.observed(), first, choices.deadline());
        deadlines.explain(chosen, remarks);
        return new RoundCalendar(
                periods.with(zero.rounds(rounds, first, deadlines.byOrigin(rounds))), rounds, horizons);
    }

    /**
     * Returns the horizons from 0 up that the rounds require, and those that they allow and the teams use. An optional
     * horizon 0 that had long passed is left out: scoring it would hide from our models a period that the teams had.
     */
    private static SortedSet<Integer> horizonsInUse(
            Hub hub, List<Round> chosen, HorizonSurvey survey, boolean zeroHadPassed) {
        List<ModelTask.Values> declared = chosen.stream()
                .flatMap(round -> round.tasksOf(hub.target()).stream())
                .flatMap(task -> hub.format().columns().horizon().stream().map(task::values))
                .toList();
        SortedSet<Integer> allowed = fromZero(declared.stream().flatMap(values -> values.all().stream()));
        SortedSet<Integer> horizons = new TreeSet<>(survey.horizons().tailSet(0));
        horizons.removeIf(horizon -> !allowed.isEmpty() && !allowed.contains(horizon));
        if (horizons.isEmpty()) {
            horizons.addAll(allowed.isEmpty() ? Set.of(1) : allowed);
        }
        if (zeroHadPassed && horizons.size() > 1) {
            horizons.remove(0);
        }
        horizons.addAll(fromZero(declared.stream().flatMap(values -> values.required().stream())));
        return horizons;
    }

    private static SortedSet<Integer> fromZero(Stream<String> horizons) {
        return horizons.distinct()
                .flatMapToDouble(text -> SingleValues.number(text).stream())
                .filter(horizon -> horizon >= 0)
                .mapToObj(horizon -> (int) horizon)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
