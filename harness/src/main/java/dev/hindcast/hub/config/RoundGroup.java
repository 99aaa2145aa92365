package dev.hindcast.hub.config;

import dev.hindcast.io.cell.SingleValues;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** An entry of {@code rounds}: one round, or one for each value of a date. */
record RoundGroup(Optional<String> fixedId, Optional<String> dateColumn, ConfigNode node, List<ModelTask> tasks) {
    static RoundGroup of(ConfigNode node) {
        List<ModelTask> tasks =
                node.required("model_tasks").items().stream().map(ModelTask::of).toList();
        String id = node.requiredText("round_id");
        if (node.get("round_id_from_variable").isTrue()) {
            return new RoundGroup(Optional.empty(), Optional.of(id), node, tasks);
        }
        Optional<String> column = Stream.concat(
                        TaskColumns.ORIGINS.stream(), node.get("submissions_due").get("relative_to").text().stream())
                .filter(name -> tasks.stream().anyMatch(task -> task.ids().containsKey(name)))
                .findFirst();
        return new RoundGroup(Optional.of(id), column, node, tasks);
    }

    /** Returns the rounds that it lists for a target. A single round without a date of its own takes its deadline's. */
    List<Round> rounds(HubTarget target) {
        List<LocalDate> listed = dates(
                dateColumn, tasks.stream().filter(task -> task.has(target)).toList());
        if (fixedId.isEmpty() || !asksFor(target)) {
            return listed.stream().map(this::on).toList();
        }
        Optional<LocalDate> named = SingleValues.date(fixedId.get());
        return named
                .filter(listed::contains)
                .or(() -> listed.stream().findFirst())
                .or(() -> named)
                .or(() -> relativeTo().isEmpty() ? end().date() : Optional.empty())
                .map(this::on)
                .stream()
                .toList();
    }

    private static List<LocalDate> dates(Optional<String> column, List<ModelTask> tasks) {
        return column.stream()
                .flatMap(name -> tasks.stream().flatMap(task -> task.values(name).all().stream()))
                .distinct()
                .flatMap(text -> SingleValues.date(text).stream())
                .toList();
    }

    boolean asksFor(HubTarget target) {
        return tasks.stream().anyMatch(task -> task.has(target));
    }

    private Optional<String> relativeTo() {
        return node.get("submissions_due").get("relative_to").text();
    }

    private ConfigNode end() {
        return node.get("submissions_due").get("end");
    }

    Round on(LocalDate date) {
        List<ModelTask> open = tasks.stream()
                .filter(task -> dateColumn
                        .map(column -> task.values(column).allows(date.toString()))
                        .orElse(true))
                .toList();
        return new Round(
                fixedId.orElse(date.toString()),
                dateColumn,
                date,
                relativeTo().isEmpty()
                        ? end().date()
                        : dueRelativeTo(date).map(day -> day.plusDays((long) end().number(0))),
                node.get("last_data_date").date(),
                node.get("file_format").texts(),
                open.isEmpty() ? tasks : open);
    }

    /**
     * Returns the round's value of the task id that its window is relative to. If another id lists as many dates as there
     * are rounds, the two lists go together; otherwise it is that id's latest date up to the round's.
     */
    private Optional<LocalDate> dueRelativeTo(LocalDate round) {
        if (relativeTo().equals(dateColumn)) {
            return Optional.of(round);
        }
        NavigableSet<LocalDate> rounds = new TreeSet<>(dates(dateColumn, tasks));
        NavigableSet<LocalDate> others = new TreeSet<>(dates(relativeTo(), tasks));
        return others.size() == rounds.size() && rounds.contains(round)
                ? others.stream().skip(rounds.headSet(round).size()).findFirst()
                : Optional.ofNullable(others.floor(round));
    }
}
