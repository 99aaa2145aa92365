package dev.hindcast.report.summary;

import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.text.Wording;
import java.util.Locale;

/** The words for a quantity and its periods. */
public record Labels(Quantity quantity) {
    public static Labels of(Quantity quantity) {
        return new Labels(quantity);
    }

    /** Such as {@code cumulative deaths} and {@code weekly new cases}. */
    public String lowerTitle() {
        String often = quantity.isDailyTarget() ? "" : quantity.timeStep().adjective() + " ";
        return often + (quantity.kind() == Quantity.Kind.TOTAL ? "cumulative " : "") + noun();
    }

    public String title() {
        return lowerTitle().substring(0, 1).toUpperCase(Locale.ROOT)
                + lowerTitle().substring(1);
    }

    /** The quantity as a target: {@code weekly new cases}, or a column's name first, as in {@code beds (weekly levels)}. */
    public String target() {
        String ofName = " of " + quantity.name();
        String title = lowerTitle();
        return title.endsWith(ofName)
                ? quantity.name() + " (" + title.substring(0, title.length() - ofName.length()) + ")"
                : title;
    }

    /** What follows a number, as in 120 {@code new deaths}. */
    public String noun() {
        String usual = Wording.name(quantity.target());
        if (quantity.target() == Target.ACTIVE) {
            return "active cases";
        }
        return switch (quantity.kind()) {
            case TOTAL -> quantity.name();
            case NEW -> quantity.name().equals("new-" + usual) ? "new " + usual : "new counts of " + quantity.name();
            case LEVEL -> "levels of " + quantity.name();
        };
    }

    /** {@code day}, {@code week} or {@code month}. */
    public String period() {
        return Wording.name(quantity.timeStep());
    }

    /** Such as {@code 4 weeks}. */
    public String periods(int count) {
        return Wording.count(count, period());
    }
}
