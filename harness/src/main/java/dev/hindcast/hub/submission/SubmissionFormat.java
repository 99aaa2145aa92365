package dev.hindcast.hub.submission;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.ModelTask;
import dev.hindcast.hub.config.TaskColumns;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What to take from a file of model output.
 *
 * @param target the columns that pick out the target's rows, each with the names that it may hold. The older layout's
 *     {@code 2 wk ahead inc death} goes by the name {@code wk inc death}
 * @param targetNeeded whether a file without those columns could be of another target
 * @param categories those whose probabilities are taken; none if the target is an amount
 * @param hasTrajectories whether samples with one id belong together across the horizons
 */
public record SubmissionFormat(
        TaskColumns columns,
        SortedMap<String, List<String>> target,
        boolean targetNeeded,
        List<String> categories,
        boolean hasHorizons,
        boolean hasTrajectories) {
    /** For the coming values of a series. */
    public SubmissionFormat(TaskColumns columns, SortedMap<String, List<String>> target, boolean targetNeeded) {
        this(columns, target, targetNeeded, List.of(), true, true);
    }

    public static SubmissionFormat of(HubConfig config, HubTarget target) {
        return of(config, target, config.tasksOf(target));
    }

    /** For some of the target's tasks, as its categories can change between seasons. */
    public static SubmissionFormat of(HubConfig config, HubTarget target, List<ModelTask> tasks) {
        SortedMap<String, List<String>> keys = new TreeMap<>();
        target.keys().forEach((column, value) -> keys.put(column, List.of(value)));
        TaskColumns columns = config.columns(target);
        boolean drawnByHorizon = tasks.stream()
                .flatMap(task -> task.samples().stream())
                .flatMap(samples -> samples.compound().stream())
                .anyMatch(id -> columns.horizon().contains(id) || columns.end().contains(id));
        return new SubmissionFormat(
                columns,
                keys,
                config.targets().size() > 1,
                config.categories(target, tasks),
                target.hasHorizons(),
                target.hasHorizons() && !drawnByHorizon);
    }
}
