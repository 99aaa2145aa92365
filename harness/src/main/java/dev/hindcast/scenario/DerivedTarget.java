package dev.hindcast.scenario;

import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One entry of a scenario's {@code derived-targets}: how a hub makes one of its targets from another. */
public final class DerivedTarget {
    static final String KEY = "derived-targets";
    private static final double USUAL_POPULATION_UNIT = 100_000;

    /** What is made of the series. */
    public enum Form {
        CHANGE,
        PEAK_WEEK,
        PEAK_SIZE
    }

    /**
     * What decides the category of a change.
     *
     * @param stable a smaller change is stable; one for all horizons, or one for each from the first that is not negative
     * @param large the same for the least change that is large; none if the hub has three categories
     * @param per the limits are rates for so many people, or counts if it is 0
     * @param baseHorizon the horizon of the period that the change is measured from
     */
    public record Limits(
            double leastCount, List<Double> stable, List<Double> large, double per, OptionalInt baseHorizon) {}

    private final String name;
    private final int line;
    private final Section section;
    private final String from;
    private final Form form;
    private final Limits limits;
    private final Optional<LocalDate> seasonFrom;
    private final Optional<LocalDate> seasonTo;

    /** Declares the key, and reads its entries by their targets. */
    static Map<String, DerivedTarget> read(Section root) {
        Node given = root.declare(new Setting(
                KEY,
                "for a hub, how its categories of change and its peaks are made from a series, by target",
                Optional.empty(),
                Json.object(
                        "type",
                        "object",
                        "additionalProperties",
                        Setting.mappingSchema(Section.declaredBy(section -> new DerivedTarget("", 0, section)))),
                false));
        Map<String, DerivedTarget> targets = new LinkedHashMap<>();
        if (given != null) {
            Map<String, Object> resolved = new LinkedHashMap<>();
            root.scalars.mapping(given, KEY).entries().forEach((name, entry) -> {
                Section section =
                        new Section(root.scalars.file(), root.scalars.mapping(entry.value(), Wording.quote(name)));
                targets.put(name, new DerivedTarget(name, entry.line(), section));
                resolved.put(name, section.resolved());
            });
            root.resolved().put(KEY, resolved);
        }
        return targets;
    }

    private DerivedTarget(String name, int line, Section section) {
        this.name = name;
        this.line = line;
        this.section = section;
        Optional<String> series = section.text("from", "the hub's target that it is made from");
        Optional<Form> as = section.optionalChoice("as", Form.class, "what is made of that series");
        double most = StudyKeys.LARGEST_COUNT;
        limits = new Limits(
                section.number("least-count", 0, 0, most, "a smaller change is stable, whatever its rate"),
                section.numbers(
                        "stable",
                        0,
                        most,
                        "a change below this rate is stable; one rate, or one for each horizon from 0 or 1"),
                section.numbers("large", 0, most, "a change of at least this rate is large"),
                section.number(
                        "per",
                        USUAL_POPULATION_UNIT,
                        0,
                        most,
                        "the rates are for so many people; 0 if they are plain amounts"),
                section.optionalInteger(
                        "base-horizon",
                        -Scenario.MOST_HORIZONS,
                        0,
                        "the period that a change is measured from; by default the one before horizon 0, or 1"));
        seasonFrom = section.date(
                "season-from", "the first date of a peak's season; by default that of the hub's peak week");
        seasonTo = section.date("season-to", "its last date");
        section.refuseUnknownKeys();
        from = series.orElseThrow(() -> invalid("needs from: the hub's target that it is made from"));
        form = as.orElseThrow(() -> invalid("needs as: " + String.join(", ", Scalars.names(Form.class))));
        refuseKeysOfOtherForms();
        if (form == Form.CHANGE) {
            validateLimits();
        } else if (seasonFrom.isPresent() != seasonTo.isPresent()
                || seasonFrom.filter(first -> first.isAfter(seasonTo.get())).isPresent()) {
            throw invalid("needs both season-from and a later season-to, or neither");
        }
    }

    private void refuseKeysOfOtherForms() {
        List<String> own = switch (form) {
            case CHANGE -> List.of("from", "as", "least-count", "stable", "large", "per", "base-horizon");
            case PEAK_WEEK -> List.of("from", "as");
            case PEAK_SIZE -> List.of("from", "as", "season-from", "season-to");
        };
        for (String key : section.givenKeys()) {
            if (!own.contains(key)) {
                throw section.invalid(key, "has no meaning with as: " + Wording.name(form) + "; remove it");
            }
        }
        section.resolved().keySet().retainAll(own);
    }

    private void validateLimits() {
        if (limits.stable().isEmpty()) {
            throw invalid("needs stable: the rate below which a change is stable, as in stable: [0.3, 0.5, 0.7, 1]");
        }
        if (!limits.large().isEmpty()
                && limits.large().size() != limits.stable().size()) {
            throw section.invalid("large", "must have as many rates as stable");
        }
        if (IntStream.range(0, limits.large().size())
                .anyMatch(i -> limits.large().get(i) < limits.stable().get(i))) {
            throw section.invalid("large", "must be at least stable at every horizon");
        }
    }

    public String name() {
        return name;
    }

    public String from() {
        return from;
    }

    public Form form() {
        return form;
    }

    public Limits limits() {
        return limits;
    }

    /** The first and the last date of a peak's season, if the scenario gives them. */
    public List<LocalDate> season() {
        return Stream.concat(seasonFrom.stream(), seasonTo.stream()).toList();
    }

    /** Returns an error at this entry's line. */
    public BadInputException invalid(String problem) {
        return section.scalars.error(line, "the derived target " + Wording.quote(name) + " " + problem);
    }
}
