package dev.hindcast.hub.config;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * One occasion on which a hub takes submissions.
 *
 * @param id how its files' names begin
 * @param dateColumn the task id that holds its date, if one does
 * @param due the last day of {@code submissions_due}; empty if that cannot be worked out
 * @param lastData the last date of the data that models may use, if the hub states one
 * @param formats the file formats that it accepts in place of the hub's; empty for those
 */
public record Round(
        String id,
        Optional<String> dateColumn,
        LocalDate date,
        Optional<LocalDate> due,
        Optional<LocalDate> lastData,
        List<String> formats,
        List<ModelTask> tasks) {
    /** Returns its tasks that ask for a target. */
    public List<ModelTask> tasksOf(HubTarget target) {
        return tasks.stream().filter(task -> task.has(target)).toList();
    }
}
