package dev.hindcast.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A {@link MadeUpHub} that also takes samples, categories of change, and the week and the size of the peak. In both
 * locations the change to horizon h is 10 (h + 1) per 1,000 people, and the highest of the season's weeks is the last.
 */
public final class TargetsHub {
    public static final List<String> CHANGES = List.of("big fall", "fall", "stable", "rise", "big rise");
    public static final List<Integer> SEASON = List.of(11, 12, 13, 14, 15, 16, 17, 18);

    /** By these a change is stable at horizon 0, a rise at 1 and a big rise at 2. */
    public static final String RULES = """
            derived-targets:
              change: {from: wk inc hosp, as: change, per: 1000, stable: [10.5, 20, 5], large: [50, 50, 30]}
              peak week: {from: wk inc hosp, as: peak-week}
              peak size: {from: wk inc hosp, as: peak-size}
            """;

    private static final String SAMPLES = """
            "sample": {"output_type_id_params": {"is_required": false, "type": "integer", "min_samples_per_task": 2,
              "max_samples_per_task": 40, "compound_taskid_set": ["reference_date", "location", "target"]},
              "value": {"type": "integer", "minimum": 0}},""";

    private TargetsHub() {}

    public static MadeUpHub in(Path parent) {
        String quartiles =
                "\"quantile\": {\"output_type_id\": {\"required\": [0.25, 0.5, 0.75]}, \"value\": {\"type\": \"double\"}}";
        String others = String.join(
                ",",
                task("change", "ordinal", true, probabilities(CHANGES.stream())),
                task("peak week", "date", false, probabilities(SEASON.stream().map(MadeUpHub::week))),
                task("peak size", "continuous", false, quartiles));
        return MadeUpHub.usual(parent)
                .tasks(text -> text.replace("\"output_type\": {", "\"output_type\": {" + SAMPLES)
                        .replace("\"week\"}]}]", "\"week\"}]}," + others + "]"));
    }

    private static String quoted(Stream<?> values) {
        return values.map(value -> "\"" + value + "\"").collect(Collectors.joining(", "));
    }

    private static String probabilities(Stream<?> categories) {
        return "\"pmf\": {\"output_type_id\": {\"required\": [%s]}, \"value\": {\"type\": \"double\", \"minimum\": 0, \"maximum\": 1}}"
                .formatted(quoted(categories));
    }

    private static String task(String target, String type, boolean ahead, String output) {
        return """
                {"task_ids": {"reference_date": {"optional": [%s]}, "target": {"optional": ["%s"]}, "horizon": {"optional": %s},
                   "target_end_date": {"optional": null}, "location": {"optional": ["01", "02"]}},
                 "output_type": {%s},
                 "target_metadata": [{"target_id": "%2$s", "target_keys": {"target": "%2$s"}, "target_type": "%s", "is_step_ahead": %s}]}
                """.formatted(
                        quoted(MadeUpHub.ROUNDS.stream().map(MadeUpHub::week)),
                        target,
                        ahead ? "[0, 1, 2]" : "null",
                        output,
                        type,
                        ahead ? "true, \"time_unit\": \"week\"" : "false");
    }

    /** Rows with an id and a value each. A horizon of null stands for none. */
    public static String rows(
            int round, String target, Integer horizon, String location, String type, List<?> ids, double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> "%s,%s,%s,%s,%s,%s,%s,%s\n"
                        .formatted(
                                MadeUpHub.week(round),
                                target,
                                horizon == null ? "NA" : horizon,
                                horizon == null ? "NA" : MadeUpHub.week(round + horizon),
                                location,
                                type,
                                ids.get(i),
                                values[i]))
                .collect(Collectors.joining());
    }

    /** The same probabilities of change in both locations, at every horizon. */
    public static String changes(int round, double... probabilities) {
        return Stream.of("01", "02")
                .flatMap(location -> Stream.of(0, 1, 2)
                        .map(horizon -> rows(round, "change", horizon, location, "pmf", CHANGES, probabilities)))
                .collect(Collectors.joining("", MadeUpHub.HEADER, ""));
    }

    /** Writes oracle output in which each horizon has one category throughout. */
    public static void oracle(MadeUpHub hub, String... byHorizon) {
        StringBuilder text =
                new StringBuilder("target,target_end_date,location,horizon,output_type,output_type_id,oracle_value\n");
        for (int week = 10; week < 17; week++) {
            for (int horizon = 0; horizon < byHorizon.length; horizon++) {
                for (String location : List.of("01", "02")) {
                    for (String category : CHANGES) {
                        text.append("change,%s,%s,%d,pmf,%s,%d\n"
                                .formatted(
                                        MadeUpHub.week(week),
                                        location,
                                        horizon,
                                        category,
                                        category.equals(byHorizon[horizon]) ? 1 : 0));
                    }
                }
            }
        }
        hub.write("target-data/oracle-output.csv", text.toString());
    }
}
