package dev.hindcast.hub.export;

import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.ModelTask;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.config.TaskColumns;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers a submission's samples, so that rows share an id exactly when they belong to one sample. */
final class SampleIds {
    private final TaskColumns roles;

    /** The first number of a block that is this target's alone, in units of one task's samples. */
    private final long start;

    private final Map<List<String>, Integer> units = new HashMap<>();

    SampleIds(Round round, HubTarget target, TaskColumns roles, int horizons, int locations) {
        this.roles = roles;
        List<ModelTask> sampled = round.tasks().stream()
                .filter(task -> task.samples().isPresent())
                .toList();
        long place = sampled.stream()
                .flatMap(task -> task.targets().stream())
                .map(HubTarget::id)
                .distinct()
                .takeWhile(id -> !id.equals(target.id()))
                .count();
        int listed = sampled.stream()
                .mapToInt(task -> roles.locationsIn(task).size())
                .max()
                .orElse(0);
        start = place * horizons * Math.max(listed, locations);
    }

    /** Returns the id of the first of {@code count} samples for some task ids. Unless the hub says, a sample is a location's path. */
    long first(Map<String, String> ids, ModelTask.Samples asked, int count) {
        List<String> unit = (asked.compound().isEmpty() ? roles.places() : asked.compound())
                .stream().map(id -> ids.getOrDefault(id, "")).toList();
        return (start + units.computeIfAbsent(unit, key -> units.size())) * count + 1;
    }
}
