package dev.hindcast.scenario;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One entry of a scenario's {@code covariates}: where its series come from, and how late they are published. */
public final class CovariateSource {
    static final String KEY = "covariates";

    /** Stands for no covariate, where a hub would give some by default. */
    static final String NONE = "none";

    /** Stands for every covariate, in a model's entry. */
    static final String ALL = "all";

    private static final int LONGEST_DELAY = 366;
    private static final int MOST = 64;
    private static final List<String> KEYS_OF_OWN_DATA = List.of("file", "files", "dataset");

    private final String name;
    private final int line;
    private final boolean hasOwnData;
    private final boolean ofHub;
    private final Section section;
    private final DataSource data;
    private final TargetKeys target;
    private final Optional<String> column;
    private final Optional<Quantity.Kind> kind;
    private final int delay;

    /** Declares the key and reads its entries. Empty if the scenario leaves the key out. */
    static Optional<List<CovariateSource>> read(Section root, boolean ofHub) {
        Map<String, Object> entry =
                Setting.mappingSchema(Section.declaredBy(section -> new CovariateSource("", 0, section, false, true)));
        Node given = root.declare(new Setting(
                KEY,
                "other series that a model may ask for, by name; by default a hub's other targets, or else " + NONE,
                Optional.empty(),
                Json.object(
                        "anyOf",
                        List.of(
                                Json.object("type", "object", "additionalProperties", entry),
                                Setting.listSchema(Setting.nameSchema()))),
                false));
        if (given == null) {
            return Optional.empty();
        }
        List<CovariateSource> sources = new ArrayList<>();
        entries(given, root.scalars).forEach((name, own) -> sources.add(of(name, own, root, ofHub)));
        if (sources.size() > MOST) {
            throw root.invalid(
                    KEY, "has " + sources.size() + " entries, over the limit of " + MOST + "; leave some out");
        }
        return Optional.of(sources);
    }

    /** A list of names stands for entries without settings. A flag passes its names as lines of one text. */
    private static Map<String, Node.Entry> entries(Node given, Scalars scalars) {
        if (given instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        for (Node item : Scalars.items(given)) {
            scalars.text(item, "a covariate's name")
                    .lines()
                    .map(String::strip)
                    .forEach(name -> entries.put(name, new Node.Entry(Node.Mapping.empty(item.line()), item.line())));
        }
        return entries.keySet().equals(Set.of(NONE)) ? Map.of() : entries;
    }

    /** An entry that names no data is read from the scenario's, less the settings that describe the target's values. */
    static CovariateSource of(String name, Node.Entry entry, Section root, boolean ofHub) {
        if (name.isBlank() || name.equals(ALL) || name.equals(NONE)) {
            throw root.scalars.error(
                    entry.line(),
                    "a covariate cannot be named " + Wording.quote(name)
                            + "; name each one, as in rain: {column: rainfall}");
        }
        Node.Mapping own = root.scalars.mapping(entry.value(), "covariate " + Wording.quote(name));
        boolean hasOwnData = KEYS_OF_OWN_DATA.stream().anyMatch(key -> own.get(key) != null);
        Node.Mapping whole = !hasOwnData && root.given("data") instanceof Node.Mapping shared
                ? own.over(shared.without(HubSource.KEY, "counts", "absent"))
                : withKindAsCounts(own, root.scalars);
        boolean namesHubTarget = own.get("target") instanceof Node.Scalar named && !TargetKeys.isUsual(named.text());
        Section section = new Section(root.scalars.file(), whole);
        CovariateSource source =
                new CovariateSource(name, entry.line(), section, hasOwnData, ofHub && (!hasOwnData || namesHubTarget));
        section.refuseUnknownKeys();
        if (section.given("target") != null && source.column.isPresent()) {
            throw source.invalid("has both a target and a column; keep one");
        }
        return source;
    }

    /** Without a named column the readers take {@code kind} for what to make of the values, and not for what they are. */
    private static Node.Mapping withKindAsCounts(Node.Mapping entry, Scalars scalars) {
        Node kind = entry.get("kind");
        if (kind == null || Stream.of("column", "target", "counts").anyMatch(key -> entry.get(key) != null)) {
            return entry;
        }
        DataOptions.Counts counts = switch (scalars.choice(kind, "kind", Quantity.Kind.class)) {
            case TOTAL -> DataOptions.Counts.CUMULATIVE;
            case NEW -> DataOptions.Counts.NEW;
            case LEVEL -> DataOptions.Counts.LEVEL;
        };
        return entry.with("counts", Wording.name(counts));
    }

    private CovariateSource(String name, int line, Section section, boolean hasOwnData, boolean ofHub) {
        this.name = name;
        this.line = line;
        this.section = section;
        this.hasOwnData = hasOwnData;
        this.ofHub = ofHub;
        data = new DataSource(section);
        target = TargetKeys.read(section, ofHub);
        // Whether the name is a hub's is known only with the scenario, so the schema takes any.
        section.declare(new Setting(
                "target",
                "another target of the hub; or of a file, such as new-deaths",
                Optional.empty(),
                Json.object("type", List.of("string", "object")),
                false));
        column = section.text("column", "the header of its values; by default its name, or else a file's only values");
        kind = section.optionalChoice(
                "kind", Quantity.Kind.class, "a running total, new counts in each period, or by default a level");
        delay = section.integer("delay", 0, 0, LONGEST_DELAY, "how many of the study's periods late it is published");
    }

    public String name() {
        return name;
    }

    public DataSource data() {
        return data;
    }

    /** Whether the entry names a file or a data set, as opposed to reading the scenario's. */
    public boolean hasOwnData() {
        return hasOwnData;
    }

    /** Whether its name, column or target may be that of a hub's target. */
    public boolean mayNameHubTarget() {
        return ofHub;
    }

    /** Whether it names a file of its own, but not which of the file's values are meant. */
    public boolean leavesColumnOpen() {
        return hasOwnData && data.file().isPresent() && column.isEmpty() && section.given("target") == null;
    }

    public int delay() {
        return delay;
    }

    /**
     * Returns what to read for a study with this calendar: days are summed into its periods.
     *
     * @param usual the kind if the entry gives none. It is never guessed from the values, as later ones would then count
     */
    public TargetChoice choiceFor(Timeline study, Quantity.Kind usual) {
        TargetChoice named =
                target.choice(Optional.of(study.period()), study.date(0).getDayOfWeek(), false);
        return new TargetChoice(
                named.target(),
                column.or(named::column)
                        .or(() -> Optional.of(name).filter(any -> !hasOwnData && section.given("target") == null)),
                kind.or(named::kind)
                        .or(() -> data.options().counts().map(counts -> counts.kind))
                        .or(() -> Optional.of(usual)),
                named.period(),
                named.weekEnds(),
                false);
    }

    /** Every setting with its value, as {@code run.json} records it. */
    public Map<String, Object> resolved() {
        return section.resolved();
    }

    /** Returns an error at this entry's line. */
    public BadInputException invalid(String problem) {
        return section.scalars.error(line, "covariate " + Wording.quote(name) + " " + problem);
    }
}
