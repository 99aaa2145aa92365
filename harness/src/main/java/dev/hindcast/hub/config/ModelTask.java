package dev.hindcast.hub.config;

import dev.hindcast.io.cell.SingleValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One of a round's {@code model_tasks}: the rows that a submission may or must have for some targets. */
public record ModelTask(Map<String, Values> ids, Map<String, Output> outputs, List<HubTarget> targets) {
    /**
     * The values of a task id, or the levels of quantiles.
     *
     * @param places the required and the optional ones, each with its place in the list
     * @param areNumbers whether tasks.json writes them without quotation marks
     */
    public record Values(List<String> required, Map<String, Integer> places, boolean areNumbers) {
        static final Values NONE = new Values(List.of(), Map.of(), false);

        private static Values of(ConfigNode node) {
            List<ConfigNode> lists = List.of(node.get("required"), node.get("optional"));
            Map<String, Integer> places = new LinkedHashMap<>();
            lists.forEach(list -> list.texts().forEach(value -> places.putIfAbsent(value, places.size())));
            // Alone, NA stands for none; in a list of countries it is Namibia.
            return places.keySet().equals(Set.of("NA"))
                    ? NONE
                    : new Values(
                            lists.get(0).texts(),
                            places,
                            lists.stream()
                                    .flatMap(list -> list.items().stream())
                                    .anyMatch(ConfigNode::isNumber));
        }

        public Set<String> all() {
            return places.keySet();
        }

        /** A task id that lists no values allows any. */
        public boolean allows(String value) {
            return places.isEmpty() || places.containsKey(value);
        }
    }

    /**
     * What a task asks of samples.
     *
     * @param compound the task ids whose values all the rows of one sample share; empty if the hub does not say
     */
    public record Samples(int fewest, int most, List<String> compound) {
        private static Samples of(ConfigNode parameters) {
            return new Samples(
                    (int) parameters.get("min_samples_per_task").number(1),
                    (int) parameters.get("max_samples_per_task").number(Integer.MAX_VALUE),
                    parameters.get("compound_taskid_set").texts());
        }
    }

    /** An output type, and what its values must be. */
    public record Output(
            boolean required,
            Values ids,
            boolean hasTextIds,
            boolean whole,
            double minimum,
            double maximum,
            Samples samples) {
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
                    node.get("output_type_id_params").get("type").text().equals(Optional.of("character"))
                            || (!Values.of(ids).all().isEmpty()
                                    && !Values.of(ids).areNumbers()),
                    value.get("type").text().equals(Optional.of("integer")),
                    value.get("minimum").number(Double.NEGATIVE_INFINITY),
                    value.get("maximum").number(Double.POSITIVE_INFINITY),
                    Samples.of(node.get("output_type_id_params")));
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

    /** The categories of its probabilities, in their order; none if it takes no probabilities. */
    public List<String> categories() {
        Output probabilities = outputs.get("pmf");
        return probabilities == null
                ? List.of()
                : List.copyOf(probabilities.ids().all());
    }

    public Optional<Samples> samples() {
        return Optional.ofNullable(outputs.get("sample")).map(Output::samples);
    }
}
