package dev.hindcast.hub;

import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TimeStep;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The names that hubs give to quantities, such as {@code wk inc case}. */
public final class TargetNames {
    private static final Pattern WEEKLY = Pattern.compile("(?i)\\b(wk|week|weekly)\\b");
    private static final Pattern NEW = Pattern.compile("(?i)\\binc\\b");
    private static final Pattern TOTAL = Pattern.compile("(?i)\\bcum\\b");

    private TargetNames() {}

    /** A name that came from a hub is kept. */
    public static String of(Quantity quantity) {
        String name = quantity.name();
        if (NEW.matcher(name).find() || TOTAL.matcher(name).find() || saysWeeks(name)) {
            return name;
        }
        String counted = switch (name) {
            case "cases", "new-cases", "active" -> "case";
            case "deaths", "new-deaths" -> "death";
            default -> name;
        };
        String kind = switch (quantity.kind()) {
            case TOTAL -> "cum ";
            case NEW -> "inc ";
            case LEVEL -> quantity.target() == Target.ACTIVE ? "active " : "";
        };
        return (quantity.timeStep() == TimeStep.WEEK ? "wk " : "") + kind + counted;
    }

    public static boolean saysWeeks(String name) {
        return WEEKLY.matcher(name).find();
    }

    /** Why forecasts of this name are not of a quantity. */
    public static Optional<String> whyNot(String name, Quantity quantity) {
        boolean total = quantity.kind() == Quantity.Kind.TOTAL;
        if (NEW.matcher(name).find() && quantity.accumulates()) {
            return Optional.of("its target names new counts; forecast those, as with target: new-cases");
        }
        if (TOTAL.matcher(name).find() && !total) {
            return Optional.of("its target names running totals; forecast those, as with target: cases");
        }
        return saysWeeks(name) && !quantity.accumulates() && quantity.timeStep() == TimeStep.DAY
                ? Optional.of("its target names weeks; set period: week")
                : Optional.empty();
    }

    /**
     * The names to look for, in groups of which the first that is found counts. Only a running total is the same by the
     * day and by the week.
     */
    public static List<List<String>> sought(String name, Quantity quantity) {
        String plain = name.replaceFirst("(?i)^wk ", "");
        boolean total = quantity.kind() == Quantity.Kind.TOTAL;
        List<String> daily = List.of(plain, "day " + plain);
        List<String> weekly = List.of("wk " + plain);
        if (quantity.timeStep() == TimeStep.WEEK || !plain.equals(name)) {
            return List.of(weekly, total ? daily : List.of(plain));
        }
        return total ? List.of(daily, weekly) : List.of(daily);
    }
}
