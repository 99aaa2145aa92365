package dev.hindcast.hub.submission;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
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
 */
public record SubmissionFormat(TaskColumns columns, SortedMap<String, List<String>> target, boolean targetNeeded) {
    public static SubmissionFormat of(HubConfig config, HubTarget target) {
        SortedMap<String, List<String>> keys = new TreeMap<>();
        target.keys().forEach((column, value) -> keys.put(column, List.of(value)));
        return new SubmissionFormat(
                config.columns(target), keys, config.targets().size() > 1);
    }
}
