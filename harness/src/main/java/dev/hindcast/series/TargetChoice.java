package dev.hindcast.series;

import java.time.DayOfWeek;
import java.util.Optional;

/**
 * What a scenario says it forecasts. The data settle whatever it leaves open.
 *
 * @param column the header of the target's column, where the scenario names one
 * @param weekEnds the last day of the weeks that days are summed into
 * @param keepsDays whether weekly reports stay days with gaps between them, as in scenarios written for days alone
 */
public record TargetChoice(
        Target target,
        Optional<String> column,
        Optional<Quantity.Kind> kind,
        Optional<TimeStep> period,
        DayOfWeek weekEnds,
        boolean keepsDays) {
    /** Daily cases, deaths or active cases. */
    public static TargetChoice of(Target target) {
        return new TargetChoice(
                target,
                Optional.empty(),
                Optional.of(Quantity.of(target).kind()),
                Optional.of(TimeStep.DAY),
                DayOfWeek.SATURDAY,
                false);
    }

    /** The quantity of this kind and period, read from a column that is neither cases nor deaths if one is given. */
    public Quantity as(Quantity.Kind chosen, TimeStep each, Optional<String> otherColumn) {
        String usual = (chosen == Quantity.Kind.NEW ? "new-" : "")
                + Quantity.of(target).name();
        return Quantity.of(column.or(() -> otherColumn).orElse(usual), chosen, each, target);
    }

    /** The same, read from the column with this header. */
    public TargetChoice ofColumn(String header) {
        return new TargetChoice(target, Optional.of(header), kind, period, weekEnds, keepsDays);
    }

    /** What the scenario alone suggests, before any data are read. */
    public Quantity assumed() {
        return as(kind.orElse(Quantity.Kind.TOTAL), period.orElse(TimeStep.DAY), Optional.empty());
    }

    /** The same for data that no scenario written for days alone could have read. */
    public TargetChoice withoutKeepingDays() {
        return new TargetChoice(target, column, kind, period, weekEnds, false);
    }
}
