package dev.hindcast.hub.config;

import dev.hindcast.input.cell.SingleValues;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An entry of {@code rounds}: one round, or one for each value of a date. */
record RoundGroup(Optional<String> fixedId, String dateColumn, ConfigNode due, List<ModelTask> tasks) {
    static RoundGroup of(ConfigNode node) {
        List<ModelTask> tasks =
                node.required("model_tasks").items().stream().map(ModelTask::of).toList();
        String id = node.requiredText("round_id");
        ConfigNode due = node.get("submissions_due");
        if (node.get("round_id_from_variable").isTrue()) {
            return new RoundGroup(Optional.empty(), id, due, tasks);
        }
        String column = Stream.concat(due.get("relative_to").text().stream(), TaskColumns.ORIGINS.stream())
                .filter(name -> tasks.stream().anyMatch(task -> task.ids().containsKey(name)))
                .findFirst()
                .orElse(TaskColumns.ORIGINS.get(0));
        return new RoundGroup(Optional.of(id), column, due, tasks);
    }

    /** The rounds that it lists for a target. */
    List<Round> rounds(HubTarget target) {
        Stream<String> dates =
                tasks.stream().filter(task -> task.has(target)).flatMap(task -> task.values(dateColumn).all().stream());
        return Stream.concat(dates, fixedId.filter(id -> asksFor(target)).stream())
                .distinct()
                .flatMap(text -> SingleValues.date(text).stream())
                .limit(fixedId.isPresent() ? 1 : Long.MAX_VALUE)
                .map(this::on)
                .toList();
    }

    boolean asksFor(HubTarget target) {
        return tasks.stream().anyMatch(task -> task.has(target));
    }

    Round on(LocalDate date) {
        ConfigNode end = due.get("end");
        LocalDate deadline = due.get("relative_to").text().isPresent()
                ? date.plusDays((long) end.number(0))
                : end.text()
                        .map(text -> SingleValues.date(text)
                                .orElseThrow(() -> end.error(Wording.quote(text) + " is not a date")))
                        .orElse(date);
        List<ModelTask> open = tasks.stream()
                .filter(task -> task.values(dateColumn).all().isEmpty()
                        || task.values(dateColumn).all().contains(date.toString()))
                .toList();
        return new Round(fixedId.orElse(date.toString()), dateColumn, date, deadline, open.isEmpty() ? tasks : open);
    }
}
