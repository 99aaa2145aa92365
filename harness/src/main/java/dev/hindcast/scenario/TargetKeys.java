package dev.hindcast.scenario;

import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;

/** Reads {@code target}: a name, or a mapping that names any column. */
final class TargetKeys {
    private static final String KEY = "target";
    private static final String MEANING = "what to forecast; by default cases, or what the file or the hub holds";

    /** The targets that have a name. */
    private enum Named {
        CASES(Target.CASES, Quantity.Kind.TOTAL),
        DEATHS(Target.DEATHS, Quantity.Kind.TOTAL),
        ACTIVE(Target.ACTIVE, Quantity.Kind.LEVEL),
        NEW_CASES(Target.CASES, Quantity.Kind.NEW),
        NEW_DEATHS(Target.DEATHS, Quantity.Kind.NEW);

        private final Target target;
        private final Quantity.Kind kind;

        Named(Target target, Quantity.Kind kind) {
            this.target = target;
            this.kind = kind;
        }
    }

    private final Target target;
    private final Optional<String> column;
    private final Optional<Quantity.Kind> kind;

    /** Whether the scenario could have been written when there were only daily totals and active cases. */
    final boolean suitsDaysAlone;

    /** Whether a name is one of those that any file's target may have, such as {@code new-deaths}. */
    static boolean isUsual(String name) {
        return Scalars.names(Named.class).contains(name);
    }

    static TargetKeys read(Section section) {
        return read(section, false);
    }

    /** A hub's targets go by the hub's own names, which stand where a column's would. */
    static TargetKeys read(Section section, boolean ofHub) {
        Node node = section.declare(new Setting(
                KEY,
                MEANING,
                Optional.empty(),
                Json.object(
                        "anyOf",
                        List.of(
                                Json.object("enum", Scalars.names(Named.class)),
                                Setting.mappingSchema(Section.declaredBy(TargetKeys::new)))),
                false));
        if (node instanceof Node.Mapping mapping) {
            Section inner = new Section(section.scalars.file(), mapping);
            TargetKeys keys = new TargetKeys(inner);
            inner.refuseUnknownKeys();
            section.resolved().put(KEY, inner.resolved());
            return keys;
        }
        if (ofHub && node != null) {
            String name = section.scalars.text(node, KEY);
            section.resolved().put(KEY, name);
            return new TargetKeys(new Section(
                    section.scalars.file(), Node.Mapping.empty(node.line()).with("column", name)));
        }
        Optional<Named> named = Optional.ofNullable(node).map(name -> section.scalars.choice(name, KEY, Named.class));
        named.ifPresent(name -> section.resolved().put(KEY, Wording.name(name)));
        return new TargetKeys(named);
    }

    private TargetKeys(Optional<Named> named) {
        target = named.map(name -> name.target).orElse(Target.CASES);
        column = Optional.empty();
        kind = named.map(name -> name.kind);
        suitsDaysAlone = !kind.equals(Optional.of(Quantity.Kind.NEW));
    }

    private TargetKeys(Section mapping) {
        target = Target.CASES;
        column = mapping.text("column", "the header of the column to forecast");
        kind = mapping.optionalChoice(
                "kind", Quantity.Kind.class, "a running total, new counts in each period, or a level");
        suitsDaysAlone = false;
    }

    TargetChoice choice(Optional<TimeStep> period, DayOfWeek weekEnds, boolean keepsDays) {
        return new TargetChoice(
                target, column, kind, period, weekEnds, keepsDays && suitsDaysAlone && period.isEmpty());
    }
}
