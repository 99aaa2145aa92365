package dev.hindcast.hub.replay;

import static java.util.Objects.requireNonNull;

import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.observed.TargetData;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Works out the last day whose releases our models see in each round. Days are epoch days.
 *
 * @param firstHorizon by the hub's own number
 * @param stated the scenario's {@code deadline}, in days from a round's date
 */
record Deadlines(TargetData observed, int firstHorizon, OptionalInt stated) {
    /** A window that stays open longer after its round is there for late entries, and is no deadline. */
    private static final int LATEST_DEADLINE_DAYS = 6;

    private Timeline periods() {
        return observed.data().sampling().timeline();
    }

    /** Ensembles and calibration also learn from the periods without a round, which take the next round's rule. */
    Map<Integer, Integer> byOrigin(NavigableMap<Integer, Round> rounds) {
        Map<Integer, Integer> deadlines = new TreeMap<>();
        rounds.forEach((origin, round) -> deadlines.put(origin, of(origin, round)));
        int first = observed.data().series().stream()
                .mapToInt(series -> series.latest().first())
                .min()
                .orElseThrow();
        for (int origin = rounds.lastKey() - 1; origin >= first; origin--) {
            // Count from the round itself: a step at a time, the 28th would become the month's end at February.
            int next = requireNonNull(rounds.ceilingKey(origin));
            deadlines.putIfAbsent(origin, periods().period().plus(requireNonNull(deadlines.get(next)), origin - next));
        }
        return deadlines;
    }

    private int of(int origin, Round round) {
        int date = (int) round.date().toEpochDay();
        int firstAnswer = origin + 1 + Math.max(0, -firstHorizon);
        int beforeFirstAnswer = periods().epochDay(firstAnswer) - 1;
        int deadline = due(round)
                .map(day -> (int) day.toEpochDay())
                .orElseGet(() -> stated.isPresent()
                        ? date + stated.getAsInt()
                        : withOriginsPeriod(origin, date - 1, beforeFirstAnswer));
        // Exclude releases that contain a target period: though dated by it, they appeared after the deadline.
        if (observed.datedByLastPeriod()) {
            // Any day of a month may date it.
            deadline = Math.min(
                    deadline,
                    periods().period() == TimeStep.MONTH ? periods().epochDay(firstAnswer - 1) : beforeFirstAnswer);
        }
        return Math.min(
                deadline,
                round.lastData()
                        .map(last -> periods().epochDay(periods().lastBy(last.toEpochDay()) + 1) - 1)
                        .orElse(deadline));
    }

    private Optional<LocalDate> due(Round round) {
        int latest = Math.max(LATEST_DEADLINE_DAYS, periods().period().days() - 1);
        return round.due().filter(day -> !day.isAfter(round.date().plusDays(latest)));
    }

    /** Returns the first day in a range by which the period before the first horizon had been published, or else its start. */
    private int withOriginsPeriod(int origin, int from, int to) {
        LocalDate wanted = periods().date(origin);
        return IntStream.rangeClosed(from, to)
                .filter(day -> observed.data().series().stream()
                        .flatMap(series -> series.knownOn(LocalDate.ofEpochDay(day)).stream())
                        .anyMatch(
                                history -> !history.date(history.periods() - 1).isBefore(wanted)))
                .findFirst()
                .orElse(from);
    }

    void explain(List<Round> chosen, HubRemarks remarks) {
        long open = chosen.stream().filter(round -> due(round).isEmpty()).count();
        if (open > 0 && stated.isEmpty()) {
            remarks.notes()
                    .add(
                            "tasks.json gives no deadline for " + Wording.count(open, "round")
                                    + ", or one long after the round. There our"
                                    + " models saw the data of the day before the round's date, or the first release with the "
                                    + Wording.name(periods().period())
                                    + " before the first horizon if that came later. The teams may have seen more or less; --deadline sets the day.");
        } else if (open == 0 && stated.isPresent()) {
            remarks.warnings().add("deadline is not used, as tasks.json gives every round its own");
        }
    }
}
