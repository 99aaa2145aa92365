package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static dev.hindcast.testing.Csv.where;
import static dev.hindcast.testing.MadeUpHub.value;
import static dev.hindcast.testing.MadeUpHub.week;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.hindcast.io.cursor.TableCursor;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.MadeUpHub;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An exported hub, and a submission to a hub. */
class HubWritingTest {
    @TempDir
    Path folder;

    private static List<List<String>> scores(Path run, String model, String... columns) {
        return where(Csv.read(run.resolve("summary.csv")), "model", model).stream()
                .map(row -> row.all(columns))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target: cases",
                "target: active",
                "target: new-deaths",
                "target: cases\nperiod: week",
                "target: new-cases\nperiod: week"
            })
    void anExportIsAHubWithTheSameScores(String target) {
        String study = target + "\nlocations: {include: [France, Iran]}\n";
        Path first = Cli.run(Cli.onExample(folder, study + "models: [trend]"), folder.resolve("first"));
        Cli.ok("export", first, "--team", "lab", "--out", folder.resolve("hub"));

        Path asHub = Cli.run(new MadeUpHub(folder).scenario("models: [teams]"), folder.resolve("second"));
        Path asModel =
                Cli.run(Cli.onExample(folder, study + "models: [{type: hub, path: hub}]"), folder.resolve("third"));
        String[] columns = {"horizon", "n", "wis", "coverage_50", "coverage_95"};
        assertThat(scores(first, "trend", columns))
                .isNotEmpty()
                .isEqualTo(scores(asModel, "hub", columns))
                .isEqualTo(scores(asHub, "lab-trend", columns));
    }

    @Test
    void aHubsRunExportsWithItsRoundsAndLevels() throws IOException {
        Path first = Cli.run(MadeUpHub.usual(folder).scenario("models: [flat]"), folder.resolve("first"));
        Cli.ok("export", first, "--team", "my: lab");

        String[] columns = {"horizon", "n", "wis", "log_wis", "coverage_50"};
        assertThat(scores(Cli.run(first, folder.resolve("second")), "my__lab-flat", columns))
                .hasSize(3)
                .isEqualTo(scores(first, "flat", columns));
        assertThat(only(
                                Csv.read(first.resolve("target-data/oracle-output.csv")),
                                "location",
                                "02",
                                "target_end_date",
                                week(15))
                        .all("target", "output_type", "output_type_id", "oracle_value"))
                .containsExactly("wk inc hosp", "quantile", "NA", "500");
        JsonNode metadata = new YAMLMapper()
                .readTree(first.resolve("model-metadata/my__lab-flat.yml").toFile());
        assertThat(metadata.get("team_name").asText()).isEqualTo("my: lab");
        assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                        .getSchema(Fixtures.read(first.resolve("hub-config/model-metadata-schema.json")))
                        .validate(metadata))
                .isEmpty();
    }

    @Test
    void anExportLeavesAHubsOwnConfiguration() {
        Path out = Cli.run(Cli.onExample(folder, "models: [flat]\norigins: {from: 2020-05-10}"), folder.resolve("out"));
        Path tasks = Fixtures.write(folder, "hub/hub-config/tasks.json", "theirs");
        Path oracle = Fixtures.write(folder, "hub/target-data/oracle-output.csv", "theirs");
        Cli.ok("export", out, "--out", folder.resolve("hub"));

        assertThat(List.of(tasks, oracle)).allSatisfy(file -> assertThat(file).hasContent("theirs"));
    }

    private Cli forecast(MadeUpHub hub, Object... more) {
        return Cli.of(
                Stream.concat(Stream.of("forecast", hub.folder, "--out", folder, "--team", "lab"), Arrays.stream(more))
                        .toArray());
    }

    private List<Csv.Line> submission(String model, int round) {
        return Csv.read(folder.resolve("model-output/lab-%s/%s-lab-%1$s.csv".formatted(model, week(round))));
    }

    @Test
    void theSubmissionIsForTheRoundThatTheLatestDataOpen() {
        assertThat(forecast(MadeUpHub.usual(folder), "--model", "flat").out())
                .contains("18 rows", "due on " + week(20).minusDays(3));

        assertThat(only(submission("flat", 20), "location", "02", "horizon", 1, "output_type_id", 0.5)
                        .all("reference_date", "target", "target_end_date", "output_type", "value"))
                .containsExactly(week(20).toString(), "wk inc hosp", week(21).toString(), "quantile", "575");
    }

    @Test
    void aSubmissionToAnEarlierRoundIsTheBacktests() {
        MadeUpHub hub = MadeUpHub.usual(folder);
        assertThat(forecast(hub, "--model", "ensemble", "--origin", week(13)).status())
                .isZero();
        List<Csv.Line> backtest = where(
                Csv.read(Cli.run(hub.scenario("models: [ensemble]"), folder.resolve("out"))
                        .resolve("forecasts.csv")),
                "origin",
                week(13));

        assertThat(where(submission("ensemble", 13), "output_type_id", 0.75))
                .hasSize(6)
                .extracting(row -> row.all("location", "horizon", "value"))
                .isEqualTo(backtest.stream()
                        .map(row -> row.all("location", "horizon", "upper_50"))
                        .toList());
    }

    @Test
    void theSubmissionKeepsToTheHubsRules() {
        MadeUpHub hub = MadeUpHub.usual(folder)
                .tasks(text -> text.replace("\"double\", \"minimum\": 0", "\"integer\", \"maximum\": 400")
                        .replace("0.25, 0.5", "0.33, 0.5")
                        .replace("[-1, 0, 1, 2]", "[0, 1]"));

        // The hub's maximum would be the ceiling, and leave nothing to clip.
        assertThat(forecast(hub, "--model", "flat", "--ceiling", "1000", "--horizons", "3")
                        .err())
                .contains("clipped", "0.33 is interpolated", "horizon 2 are left out");
        List<Csv.Line> rows = submission("flat", 20);
        assertThat(rows)
                .hasSize(2 * 2 * 3)
                .allSatisfy(row -> assertThat(row.get("value")).matches("\\d+"));
        assertThat(only(rows, "location", "01", "horizon", 0, "output_type_id", 0.5)
                        .number("value"))
                .isEqualTo(value("01", 19) - 5);
        assertThat(where(rows, "location", "02"))
                .extracting(row -> row.get("value"))
                .containsOnly("400");
    }

    @Test
    void aSubmissionThatTheHubWouldRefuseIsNotWritten() {
        MadeUpHub hub = MadeUpHub.usual(folder);
        forecast(hub, "--model", "lab-right").refuses("a team's forecasts cannot be made here");
        forecast(hub, "--origin", week(15)).refuses("no round on " + week(15), week(13).toString());
        hub.tasks(text -> text.replace("null, \"optional\": [\"01\", \"02\"]", "[\"01\", \"02\"], \"optional\": null"));
        forecast(hub, "--model", "flat", "--location", "01").refuses("requires location 02");
        hub.tasks(text -> text.replace("\"output_type\": {", "\"output_type\": {\"cdf\": {\"is_required\": true},"));
        forecast(hub, "--model", "flat").refuses("requires the output type cdf");
        assertThat(folder.resolve("model-output")).doesNotExist();
    }

    @Test
    void requiredSamplesAndFarQuantilesAreSupplied() {
        MadeUpHub hub = MadeUpHub.usual(folder)
                .tasks(text -> text.replace("0.25, 0.5", "0.001, 0.005, 0.5")
                        .replace("\"output_type\": {", "\"output_type\": {\"sample\": {\"is_required\": true},"));
        assertThat(forecast(hub, "--model", "trend").err()).contains("0.001 is extrapolated");
        List<Csv.Line> rows = where(submission("trend", 20), "location", "01", "horizon", 1);
        assertThat(where(rows, "output_type", "sample")).hasSize(100);
        assertThat(only(rows, "output_type_id", 0.001).number("value"))
                .isLessThan(only(rows, "output_type_id", 0.005).number("value"));
    }

    private MadeUpHub withTwoTargets(String format) {
        MadeUpHub hub = MadeUpHub.usual(folder)
                .tasks(text -> text.replace("[\"wk inc hosp\"]", "[\"wk inc hosp\", \"visits\"]")
                        .replace("\"model_tasks\"", "\"file_format\": [\"" + format + "\"], \"model_tasks\"")
                        .replace("\"target_metadata\": [", """
                        "target_metadata": [{"target_id": "visits", "target_keys": {"target": "visits"},
                          "target_type": "continuous", "is_step_ahead": true, "time_unit": "week"},"""));
        String series = MadeUpHub.timeSeries(0);
        hub.write(
                "target-data/time-series.csv",
                series + series.substring(series.indexOf('\n') + 1).replace("wk inc hosp", "visits"));
        hub.write("hub-config/admin.json", "{\"file_format\": [\"arrow\"]}");
        return hub;
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet"})
    void aSecondTargetIsAddedToTheRoundsFileInAFormatThatTheRoundAccepts(String format) {
        MadeUpHub hub = withTwoTargets(format);

        forecast(hub, "--model", "flat", "--target", "wk inc hosp");
        forecast(hub, "--model", "flat", "--target", "visits");
        forecast(hub, "--model", "flat", "--target", "visits", "--location", "02");

        List<String> rows = TableCursor.read(
                folder.resolve("model-output/lab-flat/" + week(20) + "-lab-flat." + format),
                List.of("value"),
                table -> {
                    List<String> read = new ArrayList<>();
                    while (table.next()) {
                        read.add(IntStream.range(0, 8).mapToObj(table::text).collect(Collectors.joining(",")));
                    }
                    return read;
                });
        assertThat(rows)
                .hasSize(2 * 18)
                .doesNotHaveDuplicates()
                .contains(
                        week(20) + ",wk inc hosp,1," + week(21) + ",02,quantile,0.5,575",
                        week(20) + ",visits,0," + week(20) + ",01,quantile,0.5,285");
    }

    @Test
    void theMetadataFollowTheHubsSchemaAndAreNeverOverwritten() throws IOException {
        MadeUpHub hub = MadeUpHub.usual(folder);
        Path schema = hub.write("hub-config/model-metadata-schema.json", """
                {"additionalProperties": false, "required": ["team_abbr", "model_abbr", "methods", "license"],
                 "properties": {"team_abbr": {"type": "string", "maxLength": 2}, "model_abbr": {"type": "string"},
                   "methods": {"type": "string", "maxLength": 30}, "license": {"enum": ["CC0-1.0", "MIT"]}, "citation": {}}}""");
        assertThat(forecast(hub, "--model", "flat").out())
                .contains("fill in license in", "does not allow 'lab' as team_abbr");
        Path file = folder.resolve("model-metadata/lab-flat.yml");
        Files.writeString(file, Files.readString(file).replace("\"lab\"", "ab").replace("license:", "license: MIT"));

        assertThat(forecast(hub, "--model", "flat").out()).doesNotContain("fill in");

        assertThat(violations(schema, new YAMLMapper().readTree(file.toFile()))).isEmpty();
    }

    private static Set<?> violations(Path schema, JsonNode document) {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(Fixtures.read(schema))
                .validate(document);
    }

    @Test
    void anExportIsValidByThePublishedSchemas() throws IOException {
        Path schemas = Fixtures.publicData("hubverse-schemas").resolve("hubverse-schemas/v6.0.0");
        Path out = Cli.run(MadeUpHub.usual(folder).scenario("models: [flat]"), folder.resolve("out"));

        Cli.ok("export", out);

        for (String name : List.of("tasks", "admin", "target-data")) {
            JsonNode written = new ObjectMapper()
                    .readTree(out.resolve("hub-config/" + name + ".json").toFile());
            assertThat(violations(schemas.resolve(name + "-schema.json"), written))
                    .as(name)
                    .isEmpty();
        }
    }
}
