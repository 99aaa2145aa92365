package dev.hindcast.hub.replay;

import dev.hindcast.hub.config.Round;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.cell.SingleValues;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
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
    public static final int MOST_HORIZONS = 28;

    /** A window that stays open longer after its round is there for late entries, and is no deadline. */
    private static final int LATEST_DEADLINE_DAYS = 6;

    /** {@code chosen} are the rounds that will be scored, of which there is at least one. */
    static RoundCalendar of(
            Hub hub, List<Round> chosen, HorizonSurvey survey, HubChoices choices, List<String> warnings) {
        Timeline periods = hub.observed().data().sampling().timeline();
        int periodDays = periods.period().days();
        SortedSet<Integer> inUse = horizonsInUse(hub, survey);
        int first = choices.firstHorizon().orElse(Math.min(1, inUse.first()));
        int horizons = choices.horizons().orElse(Math.max(1, Math.min(MOST_HORIZONS, inUse.last() - first + 1)));
        int shift = -(offset(hub, chosen, survey, warnings) + periodDays * (first - 1));

        NavigableMap<Integer, Round> rounds = new TreeMap<>();
        for (Round round : Stream.concat(chosen.stream(), hub.rounds().stream()).toList()) {
            // A holiday may move a round by a day or two.
            Round other = rounds.putIfAbsent(periods.lastBy(round.date().toEpochDay() - shift + periodDays / 2), round);
            if (other != null && !other.equals(round) && chosen.contains(round)) {
                warnings.add("the round " + round.id() + " is left out, as it falls in one week with " + other.id());
            }
        }
        Map<Integer, Integer> deadlines = new TreeMap<>();
        rounds.forEach((origin, round) -> {
            long deadline = (staysOpen(round) ? round.date().minusDays(1) : round.deadline()).toEpochDay();
            // Such a release appears some days after its date, so one that holds an answer cannot have been in time.
            int firstAnswer = periods.epochDay(origin + 1 + Math.max(0, -first));
            deadlines.put(origin, (int)
                    (hub.observed().datedByLastPeriod() ? Math.min(deadline, firstAnswer - 1) : deadline));
        });
        long open = chosen.stream().filter(RoundCalendar::staysOpen).count();
        if (open > 0) {
            warnings.add("submissions_due ends a week or more after " + Wording.count(open, "round")
                    + "; our models see the data as of the day before the round's date");
        }
        return new RoundCalendar(periods.with(new Timeline.Rounds(shift, first, deadlines)), rounds, horizons);
    }

    private static boolean staysOpen(Round round) {
        return round.deadline().isAfter(round.date().plusDays(LATEST_DEADLINE_DAYS));
    }

    /** Those from 0 up that were submitted, or else that the hub lists. */
    private static SortedSet<Integer> horizonsInUse(Hub hub, HorizonSurvey survey) {
        SortedSet<Integer> horizons = new TreeSet<>(survey.horizons().tailSet(0));
        if (horizons.isEmpty()) {
            String column = hub.format().columns().horizon().get(0);
            hub.config().tasksOf(hub.target()).stream()
                    .flatMap(task -> task.values(column).all().stream())
                    .flatMapToDouble(text -> SingleValues.number(text).stream())
                    .filter(horizon -> horizon >= 0)
                    .forEach(horizon -> horizons.add((int) horizon));
        }
        if (horizons.isEmpty()) {
            horizons.add(1);
        }
        return horizons;
    }

    /** The days from a round's date to the date of its horizon 0, which must be one of the target data's. */
    private static int offset(Hub hub, List<Round> chosen, HorizonSurvey survey, List<String> warnings) {
        Timeline periods = hub.observed().data().sampling().timeline();
        int stated = survey.offset().orElse(0);
        int past = chosen.stream()
                .map(round -> (int) round.date().toEpochDay() + stated)
                .collect(Collectors.groupingBy(
                        day -> day - periods.epochDay(periods.lastBy(day)), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        if (past == 0) {
            return stated;
        }
        DayOfWeek ofData = periods.date(0).getDayOfWeek();
        if (survey.offset().isPresent()) {
            throw new BadInputException(
                    hub.observed().data().sources().get(0).file(),
                    "its weeks are dated on a " + Wording.name(ofData) + ", but the submissions' on a "
                            + Wording.name(ofData.plus(past))
                            + "; date them alike or, for daily data, set week-ends");
        }
        warnings.add("the rounds fall on a " + Wording.name(ofData.plus(past)) + " and no submission dates its targets,"
                + " so horizon 0 is taken as the week that ends on the " + Wording.name(ofData) + " before");
        return -past;
    }
}
