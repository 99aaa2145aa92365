package dev.hindcast.hub.replay;

import dev.hindcast.hub.config.Round;
import dev.hindcast.input.BadInputException;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Which period a hub's round calls horizon 0.
 *
 * @param offset the days from a round's date to that period's. Months differ in length, so there it counts months from the one that holds the round's date
 */
record HorizonZero(Timeline periods, int offset) {
    static HorizonZero of(Hub hub, List<Round> chosen, HorizonSurvey survey, HubRemarks remarks) {
        Timeline periods = hub.observed().data().sampling().timeline();
        if (periods.period() != TimeStep.MONTH) {
            return new HorizonZero(periods, offsetInDays(hub, chosen, survey, remarks));
        }
        return new HorizonZero(
                periods, hub.format().columns().declaresEnd() ? survey.offset().orElse(0) : 0);
    }

    private boolean isMonthly() {
        return periods.period() == TimeStep.MONTH;
    }

    /** Whether that period lies a whole period or more before the round's. */
    boolean hadPassed() {
        return offset <= (isMonthly() ? -1 : -periods.period().days());
    }

    /** Returns the period before a round's first horizon. */
    int origin(Round round, int firstHorizon) {
        long day = round.date().toEpochDay();
        if (isMonthly()) {
            return periods.containing(day) + offset + firstHorizon - 1;
        }
        // A holiday may move a round by a day or two.
        return periods.lastBy(day - shiftInDays(firstHorizon) + periods.period().days() / 2);
    }

    private int shiftInDays(int firstHorizon) {
        return -(offset + periods.period().days() * (firstHorizon - 1));
    }

    /** Dates each origin by its round. */
    Timeline.Rounds rounds(NavigableMap<Integer, Round> byOrigin, int firstHorizon, Map<Integer, Integer> deadlines) {
        if (!isMonthly()) {
            return new Timeline.Rounds(shiftInDays(firstHorizon), firstHorizon, deadlines);
        }
        NavigableMap<Integer, Integer> shifts = new TreeMap<>();
        byOrigin.forEach(
                (origin, round) -> shifts.put(origin, (int) round.date().toEpochDay() - periods.epochDay(origin)));
        return new Timeline.Rounds(shifts.firstEntry().getValue(), firstHorizon, deadlines, shifts);
    }

    /**
     * Returns the days from a round's date to the date of its horizon 0, which must be one of the target data's. Where
     * tasks.json declares no date for a target, the teams' dates count only if the rounds' own are not the data's.
     */
    private static int offsetInDays(Hub hub, List<Round> chosen, HorizonSurvey survey, HubRemarks remarks) {
        Timeline periods = hub.observed().data().sampling().timeline();
        boolean declared = hub.format().columns().declaresEnd();
        int voted = survey.offset().orElse(0);
        int roundsPast = daysPastAPeriod(periods, chosen, 0);
        int votedPast = daysPastAPeriod(periods, chosen, voted);
        if (!declared && roundsPast == 0) {
            return 0;
        }
        if (votedPast == 0) {
            return voted;
        }
        DayOfWeek ofData = periods.date(0).getDayOfWeek();
        if (declared && survey.offset().isPresent()) {
            throw new BadInputException(
                    hub.observed().data().sources().get(0).file(),
                    "its weeks are dated on a " + Wording.name(ofData) + ", but the submissions' on a "
                            + Wording.name(ofData.plus(votedPast))
                            + "; date them alike or, for daily data, set week-ends");
        }
        remarks.notes()
                .add("The rounds fall on a " + Wording.name(ofData.plus(roundsPast))
                        + " and no submission dates its targets,"
                        + " so horizon 0 is taken as the week that ends on the " + Wording.name(ofData) + " before.");
        return -roundsPast;
    }

    /** Returns how far most rounds' dates, moved by an offset, lie past the end of a period. */
    private static int daysPastAPeriod(Timeline periods, List<Round> rounds, int offset) {
        return rounds.stream()
                .map(round -> (int) round.date().toEpochDay() + offset)
                .collect(Collectors.groupingBy(
                        day -> day - periods.epochDay(periods.lastBy(day)), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }
}
