package dev.hindcast.scenario;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.catalogue.DataCache;
import dev.hindcast.result.Loss;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a scenario file, or makes the default scenario for a data file. */
public final class ScenarioReader {
    static final int MOST_HORIZONS = 28;
    private static final double LARGEST_COUNT = 1e15;
    private static final int DAYS_AHEAD = 5;
    private static final int WEEKS_AHEAD = 4;
    private static final String DEFAULT_BASELINE = "flat";

    private final Section root;
    private final Optional<String> name;
    private final DataSource data;
    private final Quantity quantity;
    private final TargetChoice target;
    private final Scenario.Locations locations;
    private final Scenario.Origins origins;
    private final int horizons;
    private final Map<LocationReference, LocalDate> confinement;
    private final Map<LocationReference, Double> population;
    private final long seed;
    private final Scenario.Truth outcomes;
    private final Loss score;
    private final boolean longRange;
    private final Optional<String> baseline;
    private final @Nullable Node models;

    /** The scenario as it reads without its data, for daily totals unless it says otherwise. */
    public static Scenario read(Path file, ModelTypes types, Map<String, String> overrides) {
        ScenarioReader reader = open(file, overrides);
        return reader.resolve(reader.target.assumed(), types);
    }

    /** Reads as far as the data can be loaded. {@code overrides} replace settings, by paths such as {@code data.counts}. */
    public static ScenarioReader open(Path file, Map<String, String> overrides) {
        Node.Mapping mapping = isScenario(file) ? Yaml.read(file) : defaultFor(file);
        for (Map.Entry<String, String> override : overrides.entrySet()) {
            mapping = set(mapping, List.of(override.getKey().split("\\.", 3)), override.getValue());
        }
        ScenarioReader reader = new ScenarioReader(new Section(file, mapping));
        reader.root.refuseUnknownKeys();
        reader.data.validate(reader.target.target());
        return reader;
    }

    public DataSet load(DataCache cache) {
        return data.load(target, cache);
    }

    /** The defaults and the models depend on what the data turn out to hold. */
    public Scenario resolve(Quantity found, ModelTypes types) {
        return new ScenarioReader(root.unread(), found).validate(root.scalars.file(), types);
    }

    private static boolean isScenario(Path file) {
        return String.valueOf(file.getFileName()).matches("(?i).*\\.(ya?ml|json)(\\.txt)?");
    }

    private static Node.Mapping defaultFor(Path file) {
        if (!Files.exists(file)) {
            throw new BadInputException(file, "no such file");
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

    ScenarioReader(Section root) {
        this(root, Quantity.of(Target.CASES));
    }

    /** Declares and parses every key; checks across keys come after. */
    private ScenarioReader(Section root, Quantity quantity) {
        this.root = root;
        this.quantity = quantity;
        boolean weekly = quantity.period() == Quantity.Period.WEEK;
        name = root.text("name", "the run's name; by default the file's");
        data = root.section("data", "where the series come from", DataSource::new);
        TargetKeys targetKeys = TargetKeys.read(root);
        var period =
                root.optionalChoice("period", Quantity.Period.class, "by default weeks if the dates are a week apart");
        DayOfWeek weekEnds = root.choice("week-ends", DayOfWeek.SATURDAY, "for summing days into weeks");
        locations = root.section("locations", "which locations take part; by default all", ScenarioReader::locations);
        origins = root.section("origins", "when forecasts are made", section -> origins(section, quantity));
        horizons = root.integer(
                "horizons",
                weekly ? WEEKS_AHEAD : DAYS_AHEAD,
                1,
                MOST_HORIZONS,
                "forecast periods 1 to this; by default " + WEEKS_AHEAD + " for weeks");
        // Such a scenario scored weekly reports as days before there were weeks, and keeps its meaning.
        target = targetKeys.choice(period, weekEnds, horizons >= Quantity.Period.WEEK.days() || data.saysDaily());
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
        score = root.choice(
                "score",
                quantity.accumulates() ? Loss.REL_WIS : Loss.LOG_WIS,
                "the score by which models are ranked; by default log-wis for new counts and levels");
        longRange = root.flag("long-range", false, "whether to backtest peaks and final sizes too");
        baseline = root.text("baseline", "the model that skill is measured against; by default " + DEFAULT_BASELINE);
        models = root.declare(new Setting(
                "models",
                "presets' names or mappings; by default the usual presets that suit the target",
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

    private static Scenario.Origins origins(Section section, Quantity quantity) {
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
                section.flag("complete", true, "only origins whose every horizon is within the series"),
                section.date("from", "the earliest origin"),
                section.date("to", "the latest origin"),
                section.integer("step", 1, 1, 20_000, "the periods between origins"));
        if (origins.from().orElse(LocalDate.MIN).isAfter(origins.to().orElse(LocalDate.MAX))) {
            throw section.invalid("from", "is after to");
        }
        return origins;
    }

    private Scenario validate(Path file, ModelTypes types) {

        if (models != null && Scalars.items(models).isEmpty()) {
            throw root.invalid("models", "is empty; name a model, or leave the key out for the usual presets");
        }
        ModelResolver resolver = new ModelResolver(root.scalars, types, quantity, Scalars.items(models));
        List<ConfiguredModel> listed = resolver.configuredModels();
        ConfiguredModel reference = resolver.single(
                new Node.Scalar(baseline.orElse(DEFAULT_BASELINE), false, root.line("baseline")), "baseline");
        String title =
                name.orElse(String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.\\w+(\\.gz|\\.txt)?$", ""));

        Map<String, Object> resolved = Json.object("name", title);
        resolved.putAll(root.resolved());
        resolved.putIfAbsent("target", quantity.name());
        resolved.put("period", Wording.name(quantity.period()));
        resolved.put("baseline", reference.id());
        resolved.put("models", listed.stream().map(ConfiguredModel::definition).toList());
        return new Scenario(
                file,
                title,
                data,
                quantity,
                locations,
                origins,
                horizons,
                confinement,
                population,
                seed,
                outcomes,
                score,
                longRange,
                listed,
                reference,
                resolver.leftOut(),
                resolved);
    }
}
