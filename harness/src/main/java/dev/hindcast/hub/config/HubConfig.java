package dev.hindcast.hub.config;

import dev.hindcast.io.cell.SingleValues;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A hub's {@code hub-config}: its rounds and targets, and where its files are. */
public final class HubConfig {
    private static final Set<String> NUMBERS = Set.of("continuous", "discrete");
    /** The output types whose values are amounts of the target, not probabilities. */
    public static final Set<String> SCORED_OUTPUTS = Set.of("quantile", "median", "mean", "sample", "point");

    private static final Pattern SCHEMA_VERSION = Pattern.compile("/v(\\d{1,4})\\.");
    private static final int NEWEST_SCHEMA = 6;

    private final Path folder;
    private final List<RoundGroup> groups;
    private final Set<String> derived = new HashSet<>();
    private final ConfigNode tasks;
    private final Optional<ConfigNode> admin;
    private final Optional<ConfigNode> targetData;

    public static boolean isHub(Path folder) {
        return Files.isRegularFile(tasksIn(folder));
    }

    private static Path tasksIn(Path folder) {
        return folder.resolve("hub-config").resolve("tasks.json");
    }

    public HubConfig(Path folder) {
        this.folder = folder;
        tasks = ConfigNode.read(tasksIn(folder));
        List<ConfigNode> rounds = tasks.required("rounds").items();
        groups = rounds.stream().map(RoundGroup::of).toList();
        derived.addAll(tasks.get("derived_task_ids").texts());
        rounds.forEach(round -> derived.addAll(round.get("derived_task_ids").texts()));
        admin = beside("admin.json");
        targetData = beside("target-data.json");
    }

    Optional<ConfigNode> beside(String name) {
        return Optional.of(file().resolveSibling(name)).filter(Files::exists).map(ConfigNode::read);
    }

    public Path folder() {
        return folder;
    }

    /** tasks.json. */
    public Path file() {
        return tasksIn(folder);
    }

    public Path modelOutput() {
        return folder.resolve(
                admin.flatMap(node -> node.get("model_output_dir").text()).orElse("model-output"));
    }

    /** Returns the file formats that a round accepts; empty if the hub does not say. */
    public List<String> formats(Round round) {
        return round.formats().isEmpty()
                ? admin.map(node -> node.get("file_format").texts()).orElse(List.of())
                : round.formats();
    }

    /** Whether the hub's {@code output_type_id} column holds text, as it must if any output type's ids do. */
    public boolean hasTextIds() {
        String stated = tasks.get("output_type_id_datatype").text().orElse("auto");
        return stated.equals("auto")
                ? groups.stream()
                        .flatMap(group -> group.tasks().stream())
                        .flatMap(task -> task.outputs().values().stream())
                        .anyMatch(ModelTask.Output::hasTextIds)
                : stated.equals("character");
    }

    /** Returns a warning if tasks.json follows a schema that is newer than those that Hindcast knows. */
    public Optional<String> whyTooNew() {
        return tasks.get("schema_version").text().stream()
                .flatMap(address -> SCHEMA_VERSION.matcher(address).results())
                .filter(version -> Integer.parseInt(version.group(1)) > NEWEST_SCHEMA)
                .map(version -> "tasks.json follows version " + version.group(1)
                        + " of the hubverse's schemas, and is read as version " + NEWEST_SCHEMA
                        + "; hindcast check shows how it was understood")
                .findFirst();
    }

    /** Whether target-data.json says that the time series has an {@code as_of} column. */
    public boolean declaresVintages() {
        return ofTimeSeries("versioned").map(ConfigNode::isTrue).orElse(false);
    }

    /** Returns the columns that tell the time series' rows apart; empty if the hub does not say. */
    public List<String> observableUnit() {
        return ofTimeSeries("observable_unit").map(ConfigNode::texts).orElse(List.of());
    }

    private Optional<ConfigNode> ofTimeSeries(String property) {
        return targetData.stream()
                .flatMap(node -> Stream.of(node.get("time-series"), node))
                .map(node -> node.get(property))
                .filter(value -> !value.texts().isEmpty())
                .findFirst();
    }

    /** The column that dates the target data, where the hub names one. */
    public Optional<String> targetDateColumn() {
        return targetData.flatMap(node -> node.get("date_col").text());
    }

    /** Every target, by its id. */
    public Map<String, HubTarget> targets() {
        Map<String, HubTarget> targets = new LinkedHashMap<>();
        groups.stream()
                .flatMap(group -> group.tasks().stream())
                .flatMap(task -> task.targets().stream())
                .forEach(target -> targets.putIfAbsent(target.id(), target));
        return targets;
    }

    /** Returns the targets that are the coming values of a series, which any model can forecast. */
    public List<HubTarget> seriesTargets() {
        return targets().values().stream().filter(this::isSeries).toList();
    }

    public boolean isSeries(HubTarget target) {
        return target.period().isPresent() && isAmount(target);
    }

    private boolean isAmount(HubTarget target) {
        return NUMBERS.contains(target.type())
                && tasksOf(target).stream()
                        .flatMap(task -> task.outputs().keySet().stream())
                        .anyMatch(SCORED_OUTPUTS::contains);
    }

    /** Returns the categories that some of a target's tasks list, in the order of the last; none for an amount. */
    public List<String> categories(HubTarget target, List<ModelTask> tasks) {
        return isAmount(target) || target.type().equals("compositional")
                ? List.of()
                : tasks.stream()
                        .map(ModelTask::categories)
                        .filter(own -> !own.isEmpty())
                        .reduce((earlier, later) -> later)
                        .orElse(List.of());
    }

    public List<HubTarget> scorableTargets() {
        return targets().values().stream()
                .filter(target -> whyUnscorable(target).isEmpty())
                .toList();
    }

    public Optional<String> whyUnscorable(HubTarget target) {
        if (target.timeUnit().isPresent() && target.period().isEmpty()) {
            return Optional.of(
                    "its time unit is the " + target.timeUnit().get() + ", not the day, the week or the month");
        }
        TaskColumns columns = columns(target);
        if (!target.hasHorizons()
                && Stream.concat(columns.horizon().stream(), columns.end().stream())
                        .anyMatch(id -> tasksOf(target).stream()
                                .anyMatch(task -> task.values(id).all().size() > 1))) {
            return Optional.of("it has several dates in a round, but is not forecast some days, weeks or months ahead");
        }
        if (isAmount(target) || !categories(target, tasksOf(target)).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                NUMBERS.contains(target.type())
                        ? "it is not forecast as quantiles, medians, means, samples or the probabilities of categories"
                        : "it is of the type " + target.type()
                                + ", and is not forecast as the probabilities of categories of which one happens");
    }

    public List<ModelTask> tasksOf(HubTarget target) {
        return groups.stream()
                .flatMap(group -> group.tasks().stream())
                .filter(task -> task.has(target))
                .toList();
    }

    public TaskColumns columns(HubTarget target) {
        List<String> origin = groups.stream()
                .filter(group -> group.asksFor(target))
                .flatMap(group -> group.dateColumn().stream())
                .distinct()
                .toList();
        return TaskColumns.of(target, origin, tasksOf(target), derived);
    }

    /** A target's rounds, by date. A hub that lists none has one for each date on which a team {@code submitted}. */
    public List<Round> rounds(HubTarget target, Collection<String> submitted) {
        SortedMap<LocalDate, Round> rounds = new TreeMap<>();
        groups.forEach(group -> group.rounds(target).forEach(round -> rounds.putIfAbsent(round.date(), round)));
        if (rounds.isEmpty()) {
            RoundGroup open = groups.stream()
                    .filter(group -> group.asksFor(target))
                    .findFirst()
                    .orElseThrow();
            submitted.forEach(id -> SingleValues.date(id).ifPresent(date -> rounds.put(date, open.on(date))));
        }
        return List.copyOf(rounds.values());
    }
}
