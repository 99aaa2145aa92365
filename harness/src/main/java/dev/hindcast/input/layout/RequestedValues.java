package dev.hindcast.input.layout;

import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.series.Target;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.TimeStep;
import java.util.List;
import java.util.Optional;

/**
 * The values that a file is read for.
 *
 * @param column their header, where the target is a column of its own
 * @param kind what the scenario says that they are
 * @param prefersNew whether a column of new counts serves better than one of running totals
 * @param open whether the scenario names no target, so that the file may decide
 * @param byPeriod whether each day's or week's own value is forecast, so that one marked as missing cannot pass for 0
 */
public record RequestedValues(
        Measure measure,
        Optional<String> column,
        Optional<Kind> kind,
        boolean prefersNew,
        boolean open,
        boolean byPeriod) {
    public static RequestedValues of(TargetChoice choice, DataOptions options) {
        boolean describesColumn = choice.column().isPresent()
                || (choice.target() != Target.ACTIVE && choice.kind().equals(Optional.of(Kind.LEVEL)));
        Optional<Kind> kind = options.counts()
                .map(counts -> counts.kind)
                .or(() -> choice.kind().filter(any -> describesColumn));
        return new RequestedValues(
                choice.target().measure(),
                choice.column(),
                kind,
                kind.or(choice::kind).equals(Optional.of(Kind.NEW)),
                choice.column().isEmpty() && choice.kind().isEmpty() && choice.target() == Target.CASES,
                choice.column().isPresent()
                        || choice.kind().equals(Optional.of(Kind.NEW))
                        || choice.period().orElse(TimeStep.DAY) != TimeStep.DAY);
    }

    /** The kinds that a header may show, from the one that serves best. */
    List<Optional<Kind>> kindsInOrder() {
        return List.of(
                Optional.of(prefersNew ? Kind.NEW : Kind.TOTAL),
                Optional.empty(),
                Optional.of(prefersNew ? Kind.TOTAL : Kind.NEW));
    }

    /** For a file that is said to hold one measure. */
    public RequestedValues only(Measure other) {
        return new RequestedValues(
                other, other == measure ? column : Optional.empty(), kind, prefersNew, false, byPeriod);
    }
}
