package dev.hindcast.scenario;

import dev.hindcast.input.BadInputException;
import dev.hindcast.result.Loss;
import dev.hindcast.series.Target;
import dev.hindcast.text.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a scenario file, or makes the default scenario for a data file. */
public final class ScenarioReader {
    static final int MOST_HORIZONS = 28;
    private static final double LARGEST_COUNT = 1e15;
    private static final String DEFAULT_BASELINE = "flat";

    private final Section root;
    private final Optional<String> name;
    private final DataSource data;
    private final Target target;
    private final Scenario.Locations locations;
    private final Scenario.Origins origins;
    private final int horizons;
    private final Map<LocationReference, LocalDate> confinement;
    private final Map<LocationReference, Double> population;
    private final long seed;
    private final Scenario.Truth outcomes;
    private final Loss score;
    private final Optional<String> baseline;
    private final @Nullable Node models;

    /** {@code overrides} replace settings, by paths such as {@code data.counts}. */
    public static Scenario read(Path file, ModelTypes types, Map<String, String> overrides) {
        Node.Mapping mapping = isScenario(file) ? Yaml.read(file) : defaultFor(file);
        for (Map.Entry<String, String> override : overrides.entrySet()) {
            mapping = set(mapping, List.of(override.getKey().split("\\.", -1)), override.getValue());
        }
        return new ScenarioReader(new Section(file, mapping)).validate(file, types);
    }

    private static boolean isScenario(Path file) {
        return String.valueOf(file.getFileName()).matches("(?i).*\\.(ya?ml|json)(\\.txt)?");
    }

    private static Node.Mapping defaultFor(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file, Files.exists(file) ? "not a file" : "no such file");
        }
        return set(Node.Mapping.empty(0), List.of("data", "file"), String.valueOf(file.getFileName()));
    }

    private static Node.Mapping set(Node.Mapping mapping, List<String> path, String value) {
        if (path.size() == 1) {
            return mapping.with(path.get(0), new Node.Scalar(value, false, 0));
        }
        Node.Mapping inner = mapping.get(path.get(0)) instanceof Node.Mapping given ? given : Node.Mapping.empty(0);
        return mapping.with(path.get(0), set(inner, path.subList(1, path.size()), value));
    }

    /** Declares and parses every key; checks across keys come after. */
    ScenarioReader(Section root) {
        this.root = root;
        name = root.text("name", "the run's name; by default the file's");
        data = root.section("data", "where the series come from", DataSource::new);
        target = root.choice("target", Target.CASES, "what to forecast");
        locations = root.section("locations", "which locations take part; by default all", ScenarioReader::locations);
        origins = root.section("origins", "the days on which forecasts are made", ScenarioReader::origins);
        horizons = root.integer("horizons", 5, 1, MOST_HORIZONS, "forecast days 1 to this");
        confinement = root.byLocation(
                "confinement",
                "string",
                "each location's confinement date, for SCIR; estimated where absent",
                node -> root.scalars.date(node, "confinement"));
        population = root.byLocation(
                "population",
                "number",
                "each location's population, for the forecast command's indicators",
                node -> root.scalars.number(node, "population", 1, LARGEST_COUNT));
        seed = root.anyLong("seed", 1, "the seed of every random choice");
        outcomes = root.choice("outcomes", Scenario.Truth.LATEST, "with an as_of column, the values to score against");
        score = root.choice("score", Loss.REL_WIS, "the score by which models are ranked");
        baseline = root.text("baseline", "the model that skill is measured against; by default " + DEFAULT_BASELINE);
        models = root.declare(new Setting(
                "models",
                "presets' names or mappings; by default every preset that suits the target",
                Optional.empty(),
                Setting.listSchema(Json.object("$ref", "#/definitions/model")),
                true));
    }

    private static Scenario.Locations locations(Section section) {
        return new Scenario.Locations(
                section.references("include", "only these"),
                section.references("exclude", "not these"),
                section.optionalNumber(
                        "total-above", 0, LARGEST_COUNT, "only those whose total on the last day is above this"));
    }

    private static Scenario.Origins origins(Section section) {
        Scenario.Origins origins = new Scenario.Origins(
                section.number("threshold", 100, 0, LARGEST_COUNT, "day 1 is the first day above this count"),
                section.integer("min-days", 16, 1, 20_000, "the first origin is this day"),
                section.flag("complete", true, "only origins whose every horizon is within the series"),
                section.date("from", "the earliest origin"),
                section.date("to", "the latest origin"),
                section.integer("step", 1, 1, 20_000, "the days between origins"));
        if (origins.from().orElse(LocalDate.MIN).isAfter(origins.to().orElse(LocalDate.MAX))) {
            throw section.invalid("from", "is after to");
        }
        return origins;
    }

    private Scenario validate(Path file, ModelTypes types) {
        root.refuseUnknownKeys();
        data.validate(target);
        if (models != null && Scalars.items(models).isEmpty()) {
            throw root.invalid("models", "is empty; name a model, or leave the key out for every preset");
        }
        ModelResolver resolver = new ModelResolver(root.scalars, types, target, Scalars.items(models));
        List<ConfiguredModel> listed = resolver.configuredModels();
        ConfiguredModel reference = resolver.single(
                new Node.Scalar(baseline.orElse(DEFAULT_BASELINE), false, root.line("baseline")), "baseline");
        String title =
                name.orElse(String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.\\w+(\\.gz|\\.txt)?$", ""));

        Map<String, Object> resolved = Json.object("name", title);
        resolved.putAll(root.resolved());
        resolved.put("baseline", reference.id());
        resolved.put("models", listed.stream().map(ConfiguredModel::definition).toList());
        return new Scenario(
                file,
                title,
                data,
                target,
                locations,
                origins,
                horizons,
                confinement,
                population,
                seed,
                outcomes,
                score,
                listed,
                reference,
                resolved);
    }
}
