package dev.hindcast.hub.export;

import static dev.hindcast.text.Json.object;

import dev.hindcast.hub.TargetNames;
import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.ModelTask;
import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.series.Quantity;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The configuration of an exported hub, in version 6.0.0 of the hubverse's schemas, made from the rows that it holds. */
final class ExportConfig {
    private static final String SCHEMAS = "https://raw.githubusercontent.com/hubverse-org/schemas/main/v6.0.0/";
    private static final String ROUND = "reference_date";
    private static final String END = "target_end_date";
    private static final int LONGEST_ID = 30;
    private static final int LONGEST_NAME = 100;

    private final Quantity quantity;
    private final String target;

    final Set<String> rounds = new TreeSet<>();
    final Set<String> ends = new TreeSet<>();
    final Set<String> locations = new TreeSet<>();
    final Set<Integer> horizons = new TreeSet<>();
    final Set<Double> levels = new TreeSet<>();
    boolean hasMedians;

    ExportConfig(Quantity quantity) {
        this.quantity = quantity;
        target = TargetNames.of(quantity);
    }

    /** Other models' files may still be there from an earlier export. */
    void keepValuesOf(HubConfig earlier) {
        HubTarget same = earlier.targets().get(cut(target, LONGEST_ID));
        for (ModelTask task : same == null ? List.<ModelTask>of() : earlier.tasksOf(same)) {
            rounds.addAll(task.values(ROUND).all());
            ends.addAll(task.values(END).all());
            locations.addAll(task.values("location").all());
            task.values("horizon").all().stream()
                    .flatMapToDouble(text -> SingleValues.number(text).stream())
                    .forEach(horizon -> horizons.add((int) horizon));
            hasMedians |= task.outputs().containsKey("median");
        }
    }

    List<String> outputTypes() {
        return Stream.of(levels.isEmpty() ? "" : "quantile", hasMedians || levels.isEmpty() ? "median" : "")
                .filter(type -> !type.isEmpty())
                .toList();
    }

    /** {@code due} is the days from a round's date to its deadline. */
    String tasks(int due) {
        Map<String, Object> outputs = object();
        for (String type : outputTypes()) {
            outputs.put(
                    type,
                    object(
                            "output_type_id",
                                    Collections.singletonMap("required", type.equals("quantile") ? levels : null),
                            "is_required", false,
                            "value", object("type", "double")));
        }
        Map<String, Object> task = object(
                "task_ids",
                object(
                        ROUND,
                        optional(rounds),
                        "target",
                        optional(List.of(target)),
                        "horizon",
                        optional(horizons),
                        END,
                        optional(ends),
                        "location",
                        optional(locations)),
                "output_type",
                outputs,
                "target_metadata",
                List.of(targetMetadata()));
        Map<String, Object> round = object(
                "round_id_from_variable",
                true,
                "round_id",
                ROUND,
                "model_tasks",
                List.of(task),
                "submissions_due",
                object("relative_to", ROUND, "start", due - 6, "end", due));
        return Json.pretty(object(
                "schema_version",
                SCHEMAS + "tasks-schema.json",
                "rounds",
                List.of(round),
                "output_type_id_datatype",
                "double",
                "derived_task_ids",
                List.of(END)));
    }

    private static Map<String, @Nullable Object> optional(Collection<?> values) {
        Map<String, @Nullable Object> id = new LinkedHashMap<>();
        id.put("required", null);
        id.put("optional", values);
        return id;
    }

    private Map<String, Object> targetMetadata() {
        String kind = switch (quantity.kind()) {
            case TOTAL -> "Cumulative ";
            case NEW -> "New counts of ";
            case LEVEL -> "Level of ";
        };
        return object(
                "target_id", cut(target, LONGEST_ID),
                "target_name", cut(kind + quantity.name().replaceFirst("^new-", ""), LONGEST_NAME),
                "target_units", quantity.kind() == Quantity.Kind.LEVEL ? "level" : "count",
                "target_keys", object("target", target),
                "target_type", "continuous",
                "is_step_ahead", true,
                "time_unit", Wording.name(quantity.timeStep()));
    }

    private static String cut(String text, int most) {
        return text.substring(0, Math.min(text.length(), most));
    }

    static String admin(String run, String team) {
        return Json.pretty(object(
                "schema_version",
                SCHEMAS + "admin-schema.json",
                "name",
                run,
                "maintainer",
                team,
                "contact",
                object("name", team),
                "repository",
                object("host", "github", "owner", team, "name", run),
                "file_format",
                List.of("csv"),
                // The schema takes places' time zones, and this one is UTC all year.
                "timezone",
                "Africa/Abidjan"));
    }

    /** Each hub defines its own. */
    static String modelMetadataSchema() {
        Map<String, Object> text = object("type", "string");
        Map<String, Object> abbreviation = object("type", "string", "pattern", "^[a-zA-Z0-9_]+$");
        Map<String, Object> fields = object(
                "team_name", text,
                "team_abbr", abbreviation,
                "model_name", text,
                "model_abbr", abbreviation,
                "designated_model", object("type", "boolean"),
                "methods", text);
        return Json.pretty(object(
                "$schema", "https://json-schema.org/draft/2020-12/schema",
                "title", "Model metadata",
                "type", "object",
                "properties", fields,
                "required", fields.keySet()));
    }

    /** Returns a model's metadata, by the schema above. */
    static String modelMetadata(Map<String, Object> known) {
        return Stream.of("team_name", "team_abbr", "model_name", "model_abbr", "designated_model", "methods")
                .map(field -> ModelMetadata.line(field, known.getOrDefault(field, true)))
                .collect(Collectors.joining());
    }

    /** Without this file, readers guess the columns' types, and take a code such as 06 for a number. */
    static String targetData() {
        return Json.pretty(object(
                "schema_version",
                SCHEMAS + "target-data-schema.json",
                "observable_unit",
                List.of(END, "location", "target"),
                "date_col",
                END,
                "versioned",
                false,
                "time-series",
                object("non_task_id_schema", object("date", "Date")),
                "oracle-output",
                object("has_output_type_ids", true)));
    }
}
