package dev.hindcast.scenario;

import dev.hindcast.series.Quantity;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the keys that choose a study's locations, origins and outcomes. */
final class StudyKeys {
    static final double LARGEST_COUNT = 1e15;

    private static final String OUTCOMES = "outcomes";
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
                        quantity.period() == Quantity.Period.WEEK ? 42 : 16,
                        1,
                        20_000,
                        "the first origin is this day; by default 42, the sixth week, for weeks"),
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
}
