package dev.hindcast.series;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * How a data set's reports become series.
 *
 * @param reportedWeekly whether the reports come a week apart, even if the timeline is one of days
 */
public record Sampling(Quantity quantity, Timeline timeline, boolean reportedWeekly) implements Serializable {
    public static Sampling daily(Target target) {
        return new Sampling(Quantity.of(target), Timeline.DAILY, false);
    }

    /**
     * Settles what a scenario leaves open. Daily new cases or deaths are forecast as totals unless it says otherwise;
     * anything else is forecast as it is reported.
     *
     * @param otherColumn the target's header, if it was found without being named and is neither cases nor deaths
     * @param reports the target's, one for each location
     */
    public static Sampling of(TargetChoice choice, Optional<String> otherColumn, List<Reports> reports) {
        Optional<Timeline> weeks =
                WeeklyDates.timeline(reports.stream().map(Reports::distinctDays).toList());
        Quantity.Period period = choice.period()
                .orElse(weeks.isPresent() && !choice.keepsDays() ? Quantity.Period.WEEK : Quantity.Period.DAY);
        Quantity.Kind reported = reports.get(0).kind();
        boolean totalled = reported == Quantity.Kind.NEW
                && period == Quantity.Period.DAY
                && choice.column().isEmpty()
                && otherColumn.isEmpty();
        Quantity quantity =
                choice.as(choice.kind().orElse(totalled ? Quantity.Kind.TOTAL : reported), period, otherColumn);
        if (period == Quantity.Period.DAY) {
            return new Sampling(quantity, Timeline.DAILY, weeks.isPresent());
        }
        Timeline timeline = weeks.orElseGet(() -> Timeline.weeksEnding(choice.weekEnds()));
        List<int[]> releases = reports.stream()
                .map(own -> own.daysWithALaterWeek(timeline, weeks.isPresent()))
                .toList();
        return new Sampling(quantity, timeline.with(ReleaseDays.rounds(timeline, releases)), weeks.isPresent());
    }

    /** Whether the reports are of days, and the series of weeks. */
    public boolean sumsDays() {
        return quantity.period() == Quantity.Period.WEEK && !reportedWeekly;
    }

    /** The timeline of the reports themselves. */
    Timeline ofReports() {
        return sumsDays() ? Timeline.DAILY : timeline;
    }

    public Sampling with(Timeline.Rounds rounds) {
        return new Sampling(quantity, timeline.with(rounds), reportedWeekly);
    }
}
