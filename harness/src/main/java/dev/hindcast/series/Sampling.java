package dev.hindcast.series;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * How a data set's reports become series.
 *
 * @param reported how far apart the reports come, even if the timeline has another period
 */
public record Sampling(Quantity quantity, Timeline timeline, TimeStep reported) implements Serializable {
    public static Sampling daily(Target target) {
        return new Sampling(Quantity.of(target), Timeline.DAILY, TimeStep.DAY);
    }

    /**
     * Settles what a scenario leaves open. Daily new cases or deaths are forecast as totals unless it says otherwise;
     * anything else is forecast as it is reported.
     *
     * @param otherColumn the target's header, if it was found without being named and is neither cases nor deaths
     * @param reports the target's, one for each location
     */
    public static Sampling of(TargetChoice choice, Optional<String> otherColumn, List<Reports> reports) {
        return of(choice, otherColumn, reports, TimeStep.DAY);
    }

    /** The same for reports that are known to be of weeks or months, however many are missing; {@code DAY} leaves it open. */
    public static Sampling of(
            TargetChoice choice, Optional<String> otherColumn, List<Reports> reports, TimeStep known) {
        List<int[]> days = reports.stream().map(Reports::distinctDays).toList();
        Optional<Timeline> weeks = known == TimeStep.WEEK ? WeeklyDates.calendar(days) : WeeklyDates.timeline(days);
        TimeStep reported = weeks.isPresent()
                ? TimeStep.WEEK
                : known == TimeStep.MONTH || MonthlyDates.areMonthly(days) ? TimeStep.MONTH : TimeStep.DAY;
        TimeStep period = choice.period().orElse(weeks.isPresent() && choice.keepsDays() ? TimeStep.DAY : reported);
        Quantity.Kind given = reports.get(0).kind();
        boolean totalled = given == Quantity.Kind.NEW
                && period == TimeStep.DAY
                && choice.column().isEmpty()
                && otherColumn.isEmpty();
        Quantity quantity =
                choice.as(choice.kind().orElse(totalled ? Quantity.Kind.TOTAL : given), period, otherColumn);
        if (period == TimeStep.DAY) {
            return new Sampling(quantity, Timeline.DAILY, reported);
        }
        Timeline timeline = period == TimeStep.MONTH
                ? Timeline.MONTHLY
                : weeks.orElseGet(() -> Timeline.weeksEnding(choice.weekEnds()));
        List<int[]> releases = reports.stream()
                .map(own -> own.daysWithALaterPeriod(timeline, reported == period))
                .toList();
        return new Sampling(quantity, timeline.with(ReleaseDays.rounds(timeline, releases)), reported);
    }

    public boolean reportedWeekly() {
        return reported == TimeStep.WEEK;
    }

    /** Whether months are asked of weekly reports, which must be refused because a week can lie in two months. */
    public boolean splitsWeeks() {
        return reportedWeekly() && quantity.timeStep() == TimeStep.MONTH;
    }

    /** Whether the reports are taken as days, and added up into weeks or months. */
    public boolean sumsDays() {
        return quantity.timeStep() != TimeStep.DAY && quantity.timeStep() != reported;
    }

    /** The timeline of the reports themselves. */
    Timeline ofReports() {
        return sumsDays() ? Timeline.DAILY : timeline;
    }

    public Sampling with(Timeline.Rounds rounds) {
        return new Sampling(quantity, timeline.with(rounds), reported);
    }

    public Sampling with(Quantity renamed) {
        return new Sampling(renamed, timeline, reported);
    }
}
