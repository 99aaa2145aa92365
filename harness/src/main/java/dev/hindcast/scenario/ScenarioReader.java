package dev.hindcast.scenario;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.replay.HubChoices;
import dev.hindcast.hub.replay.RoundCalendar;
import dev.hindcast.hub.replay.Season;
import dev.hindcast.hub.replay.Team;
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
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads a scenario file, or makes the default scenario for a data file. */
public final class ScenarioReader {
    static final int MOST_HORIZONS = RoundCalendar.MOST_HORIZONS;
    private static final int DAYS_AHEAD = 5;
    private static final int WEEKS_AHEAD = 4;
    private static final String DEFAULT_BASELINE = "flat";
    /** CDC's rule for its FluSight evaluations. */
    private static final double HUB_LEAST_SHARE = 0.75;

    private final Section root;
    private final Optional<String> name;
    private final DataSource data;
    private final Optional<HubSource> hub;
    private final Quantity quantity;
    private final TargetChoice target;
    private final Scenario.Locations locations;
    private final Scenario.Origins origins;
    private final int horizons;
    private final OptionalInt firstHorizon;
    private final Map<LocationReference, LocalDate> confinement;
    private final Map<LocationReference, Double> population;
    private final long seed;
    private final Scenario.Truth outcomes;
    private final Loss score;
    private final boolean longRange;
    private final double leastShare;
    private final Optional<String> baseline;
    private final @Nullable Node models;

    /** The scenario as it reads without its data, for daily totals unless it says otherwise. */
    public static Scenario read(Path file, ModelTypes types, Map<String, String> overrides) {
        ScenarioReader reader = open(file, overrides);
        return reader.resolve(reader.target.assumed(), Optional.empty(), types);
    }

    /** A scenario and its data. */
    public record Loaded(Scenario scenario, DataSet data) {}

    /** Reads a scenario and its data, on which its defaults and its models depend. */
    public static Loaded load(
            Path file, ModelTypes types, Map<String, String> overrides, Optional<Path> dataFolder, DataCache cache) {
        ScenarioReader reader = open(file, overrides);
        Optional<Season> season = reader.hub.map(source -> Season.of(
                source.open(reader.root, reader.target, reader.data, dataFolder, cache), reader.hubChoices()));
        DataSet data = season.map(Season::data).orElseGet(() -> reader.data.load(reader.target, cache));
        return new Loaded(reader.resolve(data.sampling().quantity(), season, types), data);
    }

    /** Whether a scenario replays a hub. It reads no data. */
    public static boolean namesHub(Path file, Map<String, String> overrides) {
        return open(file, overrides).hub.isPresent();
    }

    /** Reads as far as the data can be loaded. {@code overrides} replace settings, by paths such as {@code data.counts}. */
    private static ScenarioReader open(Path file, Map<String, String> overrides) {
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
        }
        return reader;
    }

    private HubChoices hubChoices() {
        return new HubChoices(
                origins.from(),
                origins.to(),
                outcomes.asOf().orElse(LocalDate.MAX),
                firstHorizon,
                root.given("horizons") == null ? OptionalInt.empty() : OptionalInt.of(horizons),
                baseline);
    }

    private Scenario resolve(Quantity found, Optional<Season> season, ModelTypes types) {
        return new ScenarioReader(root.unread(), found).validate(root.scalars.file(), season, types);
    }

    private static boolean isScenario(Path file) {
        return String.valueOf(file.getFileName()).matches("(?i).*\\.(ya?ml|json)(\\.txt)?");
    }

    private static Node.Mapping defaultFor(Path file) {
        if (!Files.exists(file)) {
            throw new BadInputException(file, "no such file");
        }
        String key = HubConfig.isHub(file) || Files.isDirectory(file.resolve("model-output")) ? HubSource.KEY : "file";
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
        this(root, Quantity.of(Target.CASES));
    }

    /** Declares and parses every key; checks across keys come after. */
    private ScenarioReader(Section root, Quantity quantity) {
        this.root = root;
        this.quantity = quantity;
        boolean weekly = quantity.period() == Quantity.Period.WEEK;
        name = root.text("name", "the run's name; by default the file's");
        Sources sources = root.section(
                "data",
                "where the series come from",
                section -> new Sources(new DataSource(section), HubSource.read(section)));
        data = sources.data();
        hub = sources.hub();
        TargetKeys targetKeys = TargetKeys.read(root, hub.isPresent());
        var period =
                root.optionalChoice("period", Quantity.Period.class, "by default weeks if the dates are a week apart");
        DayOfWeek weekEnds = root.choice("week-ends", DayOfWeek.SATURDAY, "for summing days into weeks");
        locations = root.section("locations", "which locations take part; by default all", StudyKeys::locations);
        origins = root.section(
                "origins", "when forecasts are made", section -> StudyKeys.origins(section, quantity, hub.isPresent()));
        horizons = root.integer(
                "horizons",
                weekly ? WEEKS_AHEAD : DAYS_AHEAD,
                1,
                MOST_HORIZONS,
                "forecast periods 1 to this; by default " + WEEKS_AHEAD + " for weeks");
        firstHorizon = root.optionalInteger(
                "first-horizon", -MOST_HORIZONS, 1, "for a hub, the first of the horizons; by default 0, or else 1");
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
                node -> root.scalars.number(node, "population", 1, StudyKeys.LARGEST_COUNT));
        seed = root.anyLong("seed", 1, "the seed of every random choice");
        outcomes = StudyKeys.outcomes(root);
        score = root.choice(
                "score",
                quantity.accumulates() ? Loss.REL_WIS : Loss.LOG_WIS,
                "the score by which models are ranked; by default log-wis for new counts and levels");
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

    private Scenario validate(Path file, Optional<Season> season, ModelTypes types) {

        if (models != null && Scalars.items(models).isEmpty()) {
            throw root.invalid("models", "is empty; name a model, or leave the key out for the usual presets");
        }
        ModelResolver resolver = new ModelResolver(root.scalars, types, quantity, season, Scalars.items(models));
        List<ConfiguredModel> listed = resolver.configuredModels();
        if (listed.isEmpty()) {
            throw root.invalid("models", "leaves nothing to run, as no team has a file in these rounds");
        }
        String referenceName = baseline.or(
                        () -> season.flatMap(Season::baseline).map(Team::name))
                .orElse(DEFAULT_BASELINE);
        ConfiguredModel reference =
                resolver.single(new Node.Scalar(referenceName, false, root.line("baseline")), "baseline");
        String title = name.orElseGet(() -> title(file));
        int periods = season.map(own -> own.calendar().horizons()).orElse(horizons);

        Map<String, Object> resolved = Json.object("name", title);
        resolved.putAll(root.resolved());
        resolved.putIfAbsent("target", quantity.name());
        resolved.put("period", Wording.name(quantity.period()));
        resolved.put("horizons", periods);
        season.ifPresent(
                own -> resolved.put("first-horizon", own.calendar().timeline().horizonNumber(1)));
        resolved.put("baseline", reference.id());
        resolved.put("models", listed.stream().map(ConfiguredModel::definition).toList());
        return new Scenario(
                file,
                title,
                data,
                quantity,
                locations,
                origins,
                periods,
                confinement,
                population,
                seed,
                outcomes,
                score,
                longRange,
                leastShare,
                season,
                listed,
                reference,
                resolver.leftOut(),
                resolved);
    }
}
