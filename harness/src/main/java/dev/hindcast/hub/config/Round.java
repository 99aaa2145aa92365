package dev.hindcast.hub.config;

import java.time.LocalDate;
import java.util.List;

/**
 * One occasion on which a hub takes submissions.
 *
 * @param id how its files' names begin
 * @param dateColumn the task id that holds its date
 * @param deadline the last day of {@code submissions_due}
 */
public record Round(String id, String dateColumn, LocalDate date, LocalDate deadline, List<ModelTask> tasks) {
    /** Those of its tasks that ask for a target. */
    public List<ModelTask> tasksOf(HubTarget target) {
        return tasks.stream().filter(task -> task.has(target)).toList();
    }
}
