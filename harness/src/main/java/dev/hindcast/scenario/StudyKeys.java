package dev.hindcast.scenario;

import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.score.LogOffset;
import dev.hindcast.series.Quantity;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads the keys that choose a study's locations, origins and outcomes. */
final class StudyKeys {
    static final double LARGEST_COUNT = 1e15;

    private static final String OUTCOMES = "outcomes";
    private static final String LOG_OFFSET = "log-offset";
    private static final String AUTO = "auto";
    private static final double SMALLEST_AMOUNT = 1e-15;
    private static final String LATEST = "latest";
    private static final String FIRST_PUBLISHED = "first-published";

    private StudyKeys() {}

    static Scenario.Locations locations(Section section) {
        return new Scenario.Locations(
                section.references("include", "only these"),
                section.references("exclude", "not these"),
                section.optionalNumber(
                        "total-above", 0, LARGEST_COUNT, "only those whose total on the last day is above this"));
    }

    static Scenario.Origins origins(Section section, Quantity quantity, boolean ofHub) {
        String above = "day 1 is the first day above this count; new counts and levels have no threshold by default";
        Scenario.Origins origins = new Scenario.Origins(
                quantity.accumulates()
                        ? section.number("threshold", 100, 0, LARGEST_COUNT, above)
                        : section.optionalNumber("threshold", 0, LARGEST_COUNT, above)
                                .orElse(Double.NEGATIVE_INFINITY),
                section.integer(
                        "min-days",
                        Scenario.Origins.usualMinDays(quantity.timeStep()),
                        1,
                        20_000,
                        "the first origin is this day; by default 42, the sixth week, for weeks and 365 for months"),
                section.flag(
                        "complete",
                        !ofHub,
                        "only origins whose every horizon is within the series; by default not for a hub"),
                section.date("from", "the earliest origin"),
                section.date("to", "the latest origin"),
                section.integer("step", 1, 1, 20_000, "the periods between origins"));
        if (origins.from().orElse(LocalDate.MIN).isAfter(origins.to().orElse(LocalDate.MAX))) {
            throw section.invalid("from", "is after to");
        }
        return origins;
    }

    static Scenario.Truth outcomes(Section root) {
        List<String> names = List.of(LATEST, FIRST_PUBLISHED);
        Node node = root.declare(new Setting(
                OUTCOMES,
                "with an as_of column, the values to score against: the latest, the first published, or those of a day",
                Optional.of(LATEST),
                Json.object(
                        "anyOf",
                        List.of(Json.object("enum", names), Json.object("type", "string", "pattern", "[0-9]"))),
                false));
        String text = node == null ? LATEST : root.scalars.text(node, OUTCOMES).toLowerCase(Locale.ROOT);
        root.resolved().put(OUTCOMES, text);
        if (node == null || names.contains(text)) {
            return text.equals(LATEST) ? Scenario.Truth.LATEST : Scenario.Truth.FIRST_PUBLISHED;
        }
        if (text.chars().noneMatch(Character::isDigit)) {
            throw root.scalars.error(node.line(), Wording.unknown(OUTCOMES, text, names) + " It may also be a date.");
        }
        return new Scenario.Truth(false, Optional.of(root.scalars.date(node, OUTCOMES)));
    }

    static LogOffset logOffset(Section root) {
        Node node = root.declare(new Setting(
                LOG_OFFSET,
                "the c of log(x + c), or auto for a hundredth of the mean outcome; by default 1, or auto for outcomes mostly below 1",
                Optional.empty(),
                Json.object(
                        "anyOf",
                        List.of(
                                Json.object("enum", List.of(AUTO)),
                                Json.object("type", "number", "minimum", SMALLEST_AMOUNT, "maximum", LARGEST_COUNT))),
                false));
        if (node == null) {
            return LogOffset.DEFAULT;
        }
        String text = root.scalars.text(node, LOG_OFFSET);
        if (text.equalsIgnoreCase(AUTO)) {
            root.resolved().put(LOG_OFFSET, AUTO);
            return LogOffset.AUTO;
        }
        double offset = SingleValues.number(text).orElse(Double.NaN);
        if (!(offset >= SMALLEST_AMOUNT && offset <= LARGEST_COUNT)) {
            throw root.invalid(
                    LOG_OFFSET, "must be auto or a number above 0, such as 0.001, not " + Wording.quote(text));
        }
        root.resolved().put(LOG_OFFSET, offset);
        return LogOffset.of(offset);
    }

    static OptionalDouble ceiling(Section root) {
        return root.optionalNumber(
                "ceiling",
                SMALLEST_AMOUNT,
                LARGEST_COUNT,
                "the most that a built-in model may forecast, such as 100 for a percentage; by default a hub's maximum");
    }
}
