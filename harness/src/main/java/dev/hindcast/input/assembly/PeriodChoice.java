package dev.hindcast.input.assembly;

import dev.hindcast.input.layout.Contents;
import dev.hindcast.input.layout.DateColumn;
import dev.hindcast.series.MonthlyDates;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import dev.hindcast.series.WeeklyDates;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether a file reports days, weeks or months, and the date that each report then has.
 *
 * @param mendsStrays whether the reports fit the step only once a few stray dates are moved or left out
 * @param shift the days from a week's date to its last day
 */
record PeriodChoice(TimeStep step, boolean mendsStrays, int shift, Optional<String> assumption) {
    static final List<TimeStep> COARSE = List.of(TimeStep.WEEK, TimeStep.MONTH);
    private static final int WEEK = TimeStep.WEEK.days();
    private static final int FEWEST_REPORTS = 5;

    private PeriodChoice(TimeStep step, Optional<String> assumption) {
        this(step, false, 0, assumption);
    }

    static PeriodChoice of(DataFile file, TargetChoice choice) {
        Map<String, DatedValues> targets = file.targets();
        List<int[]> days =
                targets.values().stream().map(PeriodChoice::distinctDays).toList();
        boolean asDays = choice.period().equals(Optional.of(TimeStep.DAY));
        Optional<TimeStep> written = file.dates().period();
        if (written.equals(Optional.of(TimeStep.MONTH))
                || (written.isEmpty() && !asDays && fits(TimeStep.MONTH, days))) {
            return new PeriodChoice(TimeStep.MONTH, Optional.empty());
        }
        if (written.isPresent() || fits(TimeStep.WEEK, days)) {
            if (choice.keepsDays()) {
                return new PeriodChoice(TimeStep.DAY, Optional.empty());
            }
            // A stray date in one location would move the weeks of all the others to its weekday.
            return weeks(
                    file,
                    asDays,
                    asDays || haveOneCalendar(days)
                            ? Optional.empty()
                            : StrayDates.mending(targets, TimeStep.WEEK, PeriodChoice::haveOneCalendar));
        }
        if (asDays || file.contents().subject() == Contents.Subject.LINE_LIST) {
            return new PeriodChoice(TimeStep.DAY, Optional.empty());
        }
        Optional<String> doubt = Optional.empty();
        if (areCoarse(days) && days.stream().anyMatch(own -> own.length >= FEWEST_REPORTS)) {
            for (TimeStep step : choice.keepsDays() ? List.of(TimeStep.MONTH) : COARSE) {
                Optional<String> strays = StrayDates.mending(targets, step, mended -> fits(step, mended));
                if (strays.isPresent() && choice.period().orElse(step) == step) {
                    return step == TimeStep.WEEK ? weeks(file, false, strays) : new PeriodChoice(step, true, 0, strays);
                }
            }
            doubt = Optional.of(
                    "the reports are taken as single days, though most are a week or more apart, and fortnights and quarters cannot be forecast;"
                            + " if they are days, add them up with --period week or --period month");
        }
        return new PeriodChoice(
                TimeStep.DAY,
                choice.period().isPresent() ? Optional.empty() : doubt.or(() -> Lumps.in(targets, file.kind())));
    }

    static int[] distinctDays(DatedValues values) {
        return values.published() == values.days()
                ? values.days()
                : Arrays.stream(values.days()).distinct().toArray();
    }

    private static boolean fits(TimeStep step, List<int[]> days) {
        return step == TimeStep.WEEK ? WeeklyDates.areWeekly(days) : MonthlyDates.areMonthly(days);
    }

    private static boolean haveOneCalendar(List<int[]> days) {
        return WeeklyDates.areWeekly(List.of(
                days.stream().flatMapToInt(Arrays::stream).sorted().distinct().toArray()));
    }

    /** Whether most reports follow the one before by a week or more. */
    static boolean areCoarse(List<int[]> locations) {
        long lead = 0;
        for (int[] days : locations) {
            for (int i = 1; i < days.length; i++) {
                lead += days[i] - days[i - 1] >= WEEK ? 1 : -1;
            }
        }
        return lead > 0;
    }

    /** Which day dates a week matters only with vintages, where horizon 1 is the first week dated after a release. */
    private static PeriodChoice weeks(DataFile file, boolean asDays, Optional<String> strays) {
        boolean matters = file.vintages() && !asDays;
        boolean mayBeStarts = matters
                && file.edge() == DateColumn.Edge.UNSAID
                && file.targets().values().stream().allMatch(PeriodChoice::mayBeStarts);
        Optional<String> doubt = Optional.of(
                        "each date is taken as its week's last day, though it may be the first, and the current week is then never forecast; if so, head the column week_start")
                .filter(any -> mayBeStarts);
        return new PeriodChoice(
                TimeStep.WEEK,
                strays.isPresent(),
                matters && file.edge() == DateColumn.Edge.FIRST ? WEEK - 1 : 0,
                Stream.concat(strays.stream(), doubt.stream()).reduce((one, other) -> one + "; and " + other));
    }

    /** Whether the dates are Sundays or Mondays, and no value came out within a week of its date. */
    private static boolean mayBeStarts(DatedValues values) {
        return IntStream.range(0, values.size())
                .allMatch(i -> values.published()[i] - values.days()[i] >= WEEK
                        && LocalDate.ofEpochDay(values.days()[i]).getDayOfWeek().getValue() % WEEK <= 1);
    }

    /** Dates each report as the step requires. A release within its period counts from the period's last day. */
    DatedValues dated(DatedValues written, boolean vintages) {
        if (step != TimeStep.MONTH && !mendsStrays && shift == 0) {
            return written;
        }
        Map<Integer, OptionalInt> strays = mendsStrays ? StrayDates.in(distinctDays(written), step) : Map.of();
        DatedValues.Builder dated = new DatedValues.Builder(written.size());
        for (int i = 0; i < written.size(); i++) {
            OptionalInt own = strays.getOrDefault(written.days()[i], OptionalInt.of(written.days()[i]));
            if (own.isPresent()) {
                int day = step == TimeStep.MONTH
                        ? Timeline.MONTHLY.epochDay(Timeline.MONTHLY.containing(own.getAsInt()))
                        : own.getAsInt() + shift;
                dated.add(day, Math.max(day, written.published()[i]), written.values()[i]);
            }
        }
        return dated.build(vintages);
    }
}
