package dev.hindcast.hub.config;

import dev.hindcast.input.cell.SingleValues;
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

/** A hub's {@code hub-config}: its rounds and targets, and where its files are. */
public final class HubConfig {
    private static final Set<String> NUMBERS = Set.of("continuous", "discrete");
    private static final Set<String> SCORED_OUTPUTS = Set.of("quantile", "median", "mean", "sample", "point");

    private final Path folder;
    private final List<RoundGroup> groups;
    private final Set<String> derived = new HashSet<>();
    private final Optional<ConfigNode> admin;

    public static boolean isHub(Path folder) {
        return Files.isRegularFile(tasksIn(folder));
    }

    private static Path tasksIn(Path folder) {
        return folder.resolve("hub-config").resolve("tasks.json");
    }

    public HubConfig(Path folder) {
        this.folder = folder;
        ConfigNode tasks = ConfigNode.read(tasksIn(folder));
        List<ConfigNode> rounds = tasks.required("rounds").items();
        groups = rounds.stream().map(RoundGroup::of).toList();
        derived.addAll(tasks.get("derived_task_ids").texts());
        rounds.forEach(round -> derived.addAll(round.get("derived_task_ids").texts()));
        admin = beside("admin.json");
    }

    private Optional<ConfigNode> beside(String name) {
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

    public boolean takesCsv() {
        return admin.map(node -> node.get("file_format").texts())
                .map(formats -> formats.isEmpty() || formats.contains("csv"))
                .orElse(true);
    }

    /** The column that dates the target data, where the hub names one. */
    public Optional<String> targetDateColumn() {
        return beside("target-data.json").flatMap(node -> node.get("date_col").text());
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

    public List<HubTarget> scorableTargets() {
        return targets().values().stream()
                .filter(target -> whyUnscorable(target).isEmpty())
                .toList();
    }

    public Optional<String> whyUnscorable(HubTarget target) {
        if (!NUMBERS.contains(target.type())) {
            return Optional.of("it is of the type " + target.type() + ", not a count or a rate");
        }
        if (target.period().isEmpty()) {
            return Optional.of(target.timeUnit()
                    .map(unit -> "its time unit is the " + unit + ", not the day or the week")
                    .orElse("it is not forecast some days or weeks ahead"));
        }
        return tasksOf(target).stream()
                        .flatMap(task -> task.outputs().keySet().stream())
                        .anyMatch(SCORED_OUTPUTS::contains)
                ? Optional.empty()
                : Optional.of("it is not forecast as quantiles, medians, means or samples");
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
                .map(RoundGroup::dateColumn)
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
