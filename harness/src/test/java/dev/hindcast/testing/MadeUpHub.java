package dev.hindcast.testing;

import dev.hindcast.pipeline.Inputs;
import dev.hindcast.pipeline.Listener;
import dev.hindcast.pipeline.LoadedStudy;
import dev.hindcast.pipeline.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small hub whose every number is known. Its weeks end on Saturdays. The value in week w, counted from {@link #START},
 * is 100 + 10 w in location 01 and twice that in 02; with vintages it first comes out 5 too low.
 */
public final class MadeUpHub {
    public static final LocalDate START = LocalDate.of(2024, 1, 6);
    public static final int WEEKS = 20;
    /** The weeks of horizon 0 in its rounds; nobody submits to the last. */
    public static final List<Integer> ROUNDS = List.of(10, 11, 12, 13, 20);

    public static final String HEADER =
            "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value\n";

    public final Path folder;

    public MadeUpHub(Path parent) {
        folder = parent.resolve("hub");
    }

    /** With vintages dated by their last week, a baseline that is 20 too low, and a team that is right. */
    public static MadeUpHub usual(Path parent) {
        MadeUpHub hub = new MadeUpHub(parent).tasks(text -> text);
        hub.write("target-data/time-series.csv", timeSeries(0));
        hub.write("auxiliary-data/locations.csv", "location,location_name,population\n01,Alder,1000\n02,Birch,2000\n");
        for (int round : ROUNDS.subList(0, 4)) {
            hub.submit("hub-baseline", round, rows(round, -20));
            hub.submit("lab-right", round, rows(round, 0));
        }
        return hub;
    }

    public static LocalDate week(int week) {
        return START.plusWeeks(week);
    }

    public static double value(String location, int week) {
        return (100 + 10 * week) * Integer.parseInt(location);
    }

    /** Each release is dated so many days after its last week. */
    public static String timeSeries(int delay) {
        StringBuilder text = new StringBuilder("as_of,target,target_end_date,location,observation\n");
        for (int release = 8; release < WEEKS; release++) {
            for (int week = 0; week <= release; week++) {
                for (String location : List.of("01", "02")) {
                    text.append("%s,wk inc hosp,%s,%s,%s\n"
                            .formatted(
                                    week(release).plusDays(delay),
                                    week(week),
                                    location,
                                    value(location, week) - (week == release ? 5 : 0)));
                }
            }
        }
        return text.toString();
    }

    /** The final values, a row for each from a format of the date, the location and the value. */
    public static String finalValues(String header, String format) {
        StringBuilder text = new StringBuilder(header + "\n");
        for (int week = 0; week < WEEKS; week++) {
            for (String location : List.of("01", "02")) {
                text.append(format.formatted(week(week), location, value(location, week)))
                        .append('\n');
            }
        }
        return text.toString();
    }

    /** Horizons -1 to 2, with the median off by {@code error} and the quartiles 10 either side of it. */
    public static String rows(int round, double error) {
        StringBuilder text = new StringBuilder(HEADER);
        for (String location : List.of("01", "02")) {
            for (int horizon = -1; horizon <= 2; horizon++) {
                for (int quartile = 1; quartile <= 3; quartile++) {
                    text.append("%s,wk inc hosp,%d,%s,%s,quantile,%s,%s\n"
                            .formatted(
                                    week(round),
                                    horizon,
                                    week(round + horizon),
                                    location,
                                    quartile / 4.0,
                                    value(location, round + horizon) + error + 10 * (quartile - 2)));
                }
            }
        }
        return text.toString();
    }

    /** Writes tasks.json, in version 3 of the schema, after an edit. */
    public MadeUpHub tasks(UnaryOperator<String> edit) {
        String rounds = ROUNDS.stream().map(round -> "\"" + week(round) + "\"").collect(Collectors.joining(", "));
        write("hub-config/tasks.json", edit.apply("""
                {"rounds": [{"round_id_from_variable": true, "round_id": "reference_date",
                  "model_tasks": [{
                    "task_ids": {
                      "reference_date": {"required": null, "optional": [%s]},
                      "target": {"required": null, "optional": ["wk inc hosp"]},
                      "horizon": {"required": null, "optional": [-1, 0, 1, 2]},
                      "target_end_date": {"required": null, "optional": null},
                      "location": {"required": null, "optional": ["01", "02"]}},
                    "output_type": {"quantile": {
                      "output_type_id": {"required": [0.25, 0.5, 0.75], "optional": null},
                      "value": {"type": "double", "minimum": 0}}},
                    "target_metadata": [{"target_id": "wk inc hosp", "target_name": "admissions", "target_units": "count",
                      "target_keys": {"target": "wk inc hosp"}, "target_type": "continuous",
                      "is_step_ahead": true, "time_unit": "week"}]}],
                  "submissions_due": {"relative_to": "reference_date", "start": -6, "end": -3}}]}
                """.formatted(rounds)));
        return this;
    }

    public Path submit(String team, int round, String text) {
        return write("model-output/" + team + "/" + week(round) + "-" + team + ".csv", text);
    }

    public Path write(String name, String text) {
        return Fixtures.write(folder, name, text);
    }

    /** Rewrites every submission. */
    public void editSubmissions(UnaryOperator<String> edit) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("model-output"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.writeString(file, edit.apply(Files.readString(file)));
            }
        }
    }

    /** A scenario beside the hub, with these further lines. */
    public Path scenario(String lines) {
        return Fixtures.write(folder.getParent(), "study.yaml", "data: {hub: hub}\n" + lines + "\n");
    }

    /** Loads a scenario with these further lines, without fitting anything. */
    public LoadedStudy load(String lines) {
        try (Plugins none = new Plugins(Optional.empty(), List.of())) {
            return new Inputs(scenario("models: [teams, flat]\n" + lines), Map.of(), Optional.empty(), none)
                    .load(Listener.NONE);
        }
    }
}
