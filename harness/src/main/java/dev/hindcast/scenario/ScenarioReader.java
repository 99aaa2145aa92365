package dev.hindcast.scenario;

import dev.hindcast.input.BadInputException;
import dev.hindcast.result.Loss;
import dev.hindcast.result.TargetForm;
import dev.hindcast.score.LogOffset;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a scenario file, or makes the default scenario for a data file. It opens no data. As the defaults and the models
 * depend on them, it works in two steps: {@link #open} gives the settings that the data are loaded by, and {@link
 * #resolve} the scenario.
 */
public final class ScenarioReader {

    private static final int LONGEST_DEADLINE_DAYS = 366;
    private static final int DAYS_AHEAD = 5;
    private static final int WEEKS_AHEAD = 4;
    private static final int MONTHS_AHEAD = 3;
    private static final String DEFAULT_BASELINE = "flat";
    /** CDC's rule for its FluSight evaluations. */
    private static final double HUB_LEAST_SHARE = 0.75;

    private final Section root;
    private final Optional<String> name;
    private final DataSource data;
    private final Optional<HubSource> hub;
    private final Optional<List<CovariateSource>> covariates;
    private final Map<String, DerivedTarget> derivedTargets;
    private final Optional<Boolean> samples;
    private final Quantity quantity;
    private final TargetChoice target;
    private final Scenario.Locations locations;
    private final Scenario.Origins origins;
    private final int horizons;
    private final OptionalInt firstHorizon;
    private final OptionalInt deadline;
    private final Map<LocationReference, LocalDate> confinement;
    private final Map<LocationReference, Double> population;
    private final long seed;
    private final Scenario.Truth outcomes;
    private final Loss score;
    private final LogOffset logOffset;
    private final OptionalDouble ceiling;
    private final boolean longRange;
    private final double leastShare;
    private final Optional<String> baseline;
    private final @Nullable Node models;

    /** The scenario as it reads without its data, for daily totals unless it says otherwise. */
    public static Scenario read(Path file, ModelTypes types, Map<String, String> overrides) {
        ScenarioReader reader = open(file, overrides);
        return reader.resolve(DataFacts.of(reader.target.assumed()), reader.covariates.orElse(List.of()), types);
    }

    /** Reads as far as the data can be loaded. {@code overrides} replace settings, by paths such as {@code data.counts}. */
    public static ScenarioReader open(Path file, Map<String, String> overrides) {
        Node.Mapping mapping = isScenario(file) ? Yaml.read(file) : defaultFor(file);
        if (mapping.get("target") instanceof Node.Scalar named
                && overrides.containsKey("target.kind")
                && !overrides.containsKey("target.column")) {
            throw new BadInputException(
                    file,
                    named.line(),
                    "--kind describes a --column, but the target is " + Wording.quote(named.text())
                            + "; add --column, or choose another --target, such as new-deaths");
        }
        for (Map.Entry<String, String> override : overrides.entrySet()) {
            mapping = set(mapping, List.of(override.getKey().split("\\.", 3)), override.getValue());
        }
        ScenarioReader reader = new ScenarioReader(new Section(file, mapping));
        reader.root.refuseUnknownKeys();
        if (reader.hub.isEmpty()) {
            reader.data.validate(reader.target.target());
            if (reader.firstHorizon.isPresent()) {
                throw reader.root.invalid("first-horizon", "is for hubs; elsewhere horizons count from 1");
            }
            if (!reader.derivedTargets.isEmpty()) {
                throw reader.root.invalid(DerivedTarget.KEY, "is for hubs; name one as data.hub");
            }
            if (reader.deadline.isPresent()) {
                throw reader.root.invalid(
                        "deadline", "is for hubs; elsewhere an origin sees what was published by its own date");
            }
        }
        return reader;
    }

    public DataSource data() {
        return data;
    }

    public Optional<HubSource> hub() {
        return hub;
    }

    /** Returns the entries of {@code covariates}; empty if the scenario leaves the key out. */
    public Optional<List<CovariateSource>> covariates() {
        return covariates;
    }

    /** Returns the entry that stands for a hub's target where the scenario leaves {@code covariates} out. */
    public CovariateSource covariateFor(String hubTarget) {
        return CovariateSource.of(hubTarget, new Node.Entry(Node.Mapping.empty(0), 0), root, true);
    }

    public Map<String, DerivedTarget> derivedTargets() {
        return derivedTargets;
    }

    /** Returns the populations that the scenario gives, by location. */
    public Map<String, Double> populations() {
        return population.entrySet().stream()
                .collect(Collectors.toMap(entry -> entry.getKey().name(), Map.Entry::getValue));
    }

    /** Whether its settings would not suit another series of the hub. */
    public boolean isTiedToItsSeries() {
        return data.namesData() || ceiling.isPresent() || target.kind().isPresent();
    }

    public TargetChoice target() {
        return target;
    }

    /** Returns an error at the line of a top-level key. */
    public BadInputException error(String key, String problem) {
        return root.scalars.error(root.line(key), problem);
    }

    public HubChoices hubChoices() {
        return new HubChoices(
                origins.from(),
                origins.to(),
                outcomes,
                firstHorizon,
                root.given("horizons") == null ? OptionalInt.empty() : OptionalInt.of(horizons),
                deadline,
                baseline,
                score.usesSamples());
    }

    /** {@code available} are the covariates that the study has, which a hub may supply unasked. */
    public Scenario resolve(DataFacts facts, List<CovariateSource> available, ModelTypes types) {
        return new ScenarioReader(
                        root.unread(), facts.quantity(), facts.scored().form())
                .validate(root.scalars.file(), facts, available, types);
    }

    private static boolean isScenario(Path file) {
        return String.valueOf(file.getFileName()).matches("(?i).*\\.(ya?ml|json)(\\.txt)?");
    }

    private static Node.Mapping defaultFor(Path file) {
        if (!Files.exists(file)) {
            throw new BadInputException(file, "no such file");
        }
        String key = HubSource.looksLikeAHub(file) ? HubSource.KEY : "file";
        return set(Node.Mapping.empty(0), List.of("data", key), String.valueOf(file.getFileName()));
    }

    private static Node.Mapping set(Node.Mapping mapping, List<String> path, String value) {
        if (path.size() == 1) {
            return mapping.with(path.get(0), new Node.Scalar(value, false, 0));
        }
        Node.Mapping inner = mapping.get(path.get(0)) instanceof Node.Mapping given ? given : Node.Mapping.empty(0);
        return mapping.with(path.get(0), set(inner, path.subList(1, path.size()), value));
    }

    private record Sources(DataSource data, Optional<HubSource> hub) {}

    ScenarioReader(Section root) {
        this(root, Quantity.of(Target.CASES), TargetForm.SERIES);
    }

    /** Declares and parses every key; checks across keys come after. */
    private ScenarioReader(Section root, Quantity quantity, TargetForm form) {
        this.root = root;
        this.quantity = quantity;
        name = root.text("name", "the run's name; by default the file's");
        Sources sources = root.section(
                "data",
                "where the series come from",
                section -> new Sources(new DataSource(section), HubSource.read(section)));
        data = sources.data();
        hub = sources.hub();
        covariates = CovariateSource.read(root, hub.isPresent());
        TargetKeys targetKeys = TargetKeys.read(root, hub.isPresent());
        derivedTargets = DerivedTarget.read(root);
        var period = root.optionalChoice(
                "period", TimeStep.class, "by default weeks or months if the dates are that far apart");
        DayOfWeek weekEnds = root.choice("week-ends", DayOfWeek.SATURDAY, "for summing days into weeks");
        locations = root.section("locations", "which locations take part; by default all", StudyKeys::locations);
        origins = root.section(
                "origins", "when forecasts are made", section -> StudyKeys.origins(section, quantity, hub.isPresent()));
        horizons = root.integer(
                "horizons",
                switch (quantity.timeStep()) {
                    case DAY -> DAYS_AHEAD;
                    case WEEK -> WEEKS_AHEAD;
                    case MONTH -> MONTHS_AHEAD;
                },
                1,
                Scenario.MOST_HORIZONS,
                "forecast periods 1 to this; by default " + WEEKS_AHEAD + " for weeks and " + MONTHS_AHEAD
                        + " for months");
        firstHorizon = root.optionalInteger(
                "first-horizon",
                -Scenario.MOST_HORIZONS,
                1,
                "for a hub, the first of the horizons; by default 0, or else 1");
        deadline = root.optionalInteger(
                "deadline",
                -LONGEST_DEADLINE_DAYS,
                LONGEST_DEADLINE_DAYS,
                "for a hub that gives no deadline, the last day whose releases our models see, in days from the round's date");
        // Such a scenario scored weekly reports as days before there were weeks, and keeps its meaning.
        target = targetKeys.choice(period, weekEnds, horizons >= TimeStep.WEEK.days() || data.saysDaily());
        confinement = root.byLocation(
                "confinement",
                "string",
                "each location's confinement date, for SCIR; estimated where absent",
                node -> root.scalars.date(node, "confinement"));
        population = root.byLocation(
                "population",
                "number",
                "each location's population, for the forecast command's indicators",
                node -> root.scalars.number(node, "population", 1, StudyKeys.LARGEST_COUNT));
        seed = root.anyLong("seed", 1, "the seed of every random choice");
        outcomes = StudyKeys.outcomes(root);
        score = root.choice(
                "score",
                form.hasCategories() ? form.losses().get(0) : quantity.accumulates() ? Loss.REL_WIS : Loss.LOG_WIS,
                "the score by which models are ranked; by default log-wis for new counts and levels, and rps for ordered categories");
        samples = root.optionalFlag(
                "samples",
                "whether to add trajectories to every model's quantiles; by default if the score needs them");
        logOffset = StudyKeys.logOffset(root);
        ceiling = StudyKeys.ceiling(root);
        longRange = root.flag("long-range", false, "whether to backtest peaks and final sizes too");
        leastShare = root.number(
                "least-share",
                hub.isPresent() ? HUB_LEAST_SHARE : 0,
                0,
                1,
                "of the baseline's targets, to be ranked; by default " + HUB_LEAST_SHARE + " for a hub");
        baseline = root.text(
                "baseline", "the model that skill is measured against; by default a hub's own, or " + DEFAULT_BASELINE);
        models = root.declare(new Setting(
                "models",
                "presets' names or mappings; by default the usual presets that suit the target",
                Optional.empty(),
                Setting.listSchema(Json.object("$ref", "#/definitions/model")),
                true));
    }

    private static String title(Path file) {
        return Files.isDirectory(file)
                ? String.valueOf(file.toAbsolutePath().normalize().getFileName())
                : String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.\\w+(\\.gz|\\.txt)?$", "");
    }

    private Scenario validate(Path file, DataFacts facts, List<CovariateSource> available, ModelTypes types) {

        if (models != null && Scalars.items(models).isEmpty()) {
            throw root.invalid("models", "is empty; name a model, or leave the key out for the usual presets");
        }
        TargetForm form = facts.scored().form();
        if (!form.losses().contains(score)) {
            throw root.invalid(
                    "score",
                    Wording.name(score) + " does not suit the target "
                            + Wording.quote(form.name().orElse(quantity.name())) + "; choose from "
                            + String.join(
                                    ", ",
                                    form.losses().stream().map(Wording::name).toList()));
        }
        Conversions conversions = new Conversions(facts.scored(), samples.orElse(score.usesSamples()), root);
        ModelResolver resolver = new ModelResolver(
                root.scalars,
                types,
                facts,
                available.stream().map(CovariateSource::name).toList(),
                Scalars.items(models));
        List<ConfiguredModel> listed = resolver.configuredModels();
        if (listed.isEmpty()) {
            throw root.invalid("models", "leaves nothing to run, as no team has a file in these rounds");
        }
        String referenceName = baseline.or(facts::baseline).orElse(DEFAULT_BASELINE);
        ConfiguredModel reference =
                resolver.single(new Node.Scalar(referenceName, false, root.line("baseline")), "baseline");
        String title = name.orElseGet(() -> title(file));
        int periods = facts.horizons().map(DataFacts.Horizons::count).orElse(horizons);

        Map<String, Object> resolved = Json.object("name", title);
        resolved.putAll(root.resolved());
        resolved.putIfAbsent("target", form.name().orElse(quantity.name()));
        resolved.put("period", Wording.name(quantity.timeStep()));
        resolved.put("horizons", periods);
        facts.horizons().ifPresent(own -> resolved.put("first-horizon", own.first()));
        if (!available.isEmpty()) {
            Map<String, Object> entries = new LinkedHashMap<>();
            available.forEach(source -> entries.put(source.name(), source.resolved()));
            resolved.put(CovariateSource.KEY, entries);
        }
        resolved.put("baseline", reference.id());
        resolved.put("models", listed.stream().map(ConfiguredModel::definition).toList());
        return new Scenario(
                file,
                title,
                data,
                quantity,
                form,
                conversions.samples(),
                locations,
                origins,
                periods,
                confinement,
                population,
                seed,
                outcomes,
                score,
                logOffset,
                ceiling.orElse(facts.ceiling()),
                longRange,
                leastShare,
                facts.levels(),
                listed.stream().map(conversions::of).toList(),
                conversions.of(reference),
                resolver.sweptIds(),
                resolver.leftOut(),
                resolved);
    }
}
