package dev.hindcast.hub.config;

import dev.hindcast.input.cell.SingleValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One of a round's {@code model_tasks}: the rows that a submission may or must have for some targets. */
public record ModelTask(Map<String, Values> ids, Map<String, Output> outputs, List<HubTarget> targets) {
    /** The values of a task id, or the levels of quantiles. */
    public record Values(List<String> required, List<String> optional) {
        static final Values NONE = new Values(List.of(), List.of());

        private static Values of(ConfigNode node) {
            Values values = new Values(
                    node.get("required").texts(), node.get("optional").texts());
            // Alone, NA stands for none; in a list of countries it is Namibia.
            return values.all().equals(List.of("NA")) ? NONE : values;
        }

        public List<String> all() {
            return Stream.concat(required.stream(), optional.stream())
                    .distinct()
                    .toList();
        }
    }

    /** An output type, and what its values must be. */
    public record Output(boolean required, Values ids, boolean whole, double minimum, double maximum) {
        private static Output of(ConfigNode node) {
            ConfigNode ids = node.get("output_type_id");
            ConfigNode value = node.get("value");
            // Version 4 moved this from the ids, and from the samples' parameters, to the type itself.
            boolean required = node.fields().containsKey("is_required")
                    ? node.get("is_required").isTrue()
                    : !ids.get("required").texts().isEmpty()
                            || node.get("output_type_id_params")
                                    .get("is_required")
                                    .isTrue();
            return new Output(
                    required,
                    Values.of(ids),
                    value.get("type").text().equals(Optional.of("integer")),
                    value.get("minimum").number(Double.NEGATIVE_INFINITY),
                    value.get("maximum").number(Double.POSITIVE_INFINITY));
        }
    }

    static ModelTask of(ConfigNode task) {
        Map<String, Values> ids = new LinkedHashMap<>();
        task.required("task_ids").fields().forEach((name, values) -> ids.put(name, Values.of(values)));
        Map<String, Output> outputs = new LinkedHashMap<>();
        task.required("output_type").fields().forEach((name, output) -> outputs.put(name, Output.of(output)));
        List<HubTarget> targets = task.required("target_metadata").items().stream()
                .map(HubTarget::of)
                .toList();
        return new ModelTask(ids, outputs, targets);
    }

    public Values values(String id) {
        return ids.getOrDefault(id, Values.NONE);
    }

    public boolean has(HubTarget target) {
        return targets.stream().anyMatch(own -> own.id().equals(target.id()));
    }

    /** The levels of its quantiles, ascending; none if it takes no quantiles. */
    public List<Double> levels() {
        Output quantile = outputs.get("quantile");
        return quantile == null
                ? List.of()
                : quantile.ids().all().stream()
                        .flatMap(level -> SingleValues.number(level).stream().boxed())
                        .sorted()
                        .toList();
    }
}
