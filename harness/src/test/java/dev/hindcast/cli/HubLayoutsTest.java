package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static dev.hindcast.testing.Csv.where;
import static dev.hindcast.testing.MadeUpHub.finalValues;
import static dev.hindcast.testing.MadeUpHub.value;
import static dev.hindcast.testing.MadeUpHub.week;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.MadeUpHub;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same forecasts and outcomes, as other hubs lay them out. */
class HubLayoutsTest {
    @TempDir
    Path folder;

    private MadeUpHub hub;

    @BeforeEach
    void makeHub() {
        hub = MadeUpHub.usual(folder);
    }

    /** Checks that the team that is right is scored against the very values it forecast. */
    private List<Csv.Line> scoresRight(Path scenario, int forecasts) {
        List<Csv.Line> all = Csv.read(Cli.run(scenario, folder.resolve("out")).resolve("forecasts.csv"));
        assertThat(where(all, "model", "lab-right"))
                .hasSize(forecasts)
                .allSatisfy(row -> assertThat(row.number("point")).isEqualTo(row.number("observed")));
        return all;
    }

    private List<Csv.Line> scoresRight() {
        return scoresRight(hub.scenario("models: [teams, flat]"), 4 * 2 * 3);
    }

    private void removeTimeSeries() throws IOException {
        Files.delete(hub.folder.resolve("target-data/time-series.csv"));
    }

    @Test
    void otherNamesForTheDatesAndNoTargetColumn() throws IOException {
        UnaryOperator<String> rename =
                text -> text.replace("reference_date", "origin_date").replace("target_end_date", "target_date");
        hub.tasks(text -> rename.apply(text)
                .replaceAll("\"target\": \\{.*\n", "")
                .replace("{\"target\": \"wk inc hosp\"}", "null"));
        hub.editSubmissions(text -> rename.apply(text).replace(",target,", ",").replace(",wk inc hosp,", ","));
        hub.write("target-data/time-series.csv", finalValues("target_date,location,observation", "%s,%s,%s"));

        scoresRight();
    }

    @Test
    void horizonsWithoutDatesAndDatesWithoutHorizons() throws IOException {
        hub.editSubmissions(text -> text.replace("horizon,", "").replaceAll("hosp,-?\\d,", "hosp,"));
        scoresRight();

        hub = MadeUpHub.usual(folder);
        hub.editSubmissions(text -> text.replace("target_end_date,", "").replaceAll(",2024-\\d\\d-\\d\\d,", ","));
        scoresRight();
    }

    /** As in Europe, where horizon 1 is the week that ended before the round. */
    @Test
    void roundsOnAnotherWeekdayWithHorizonsFromOne() throws IOException {
        hub = new MadeUpHub(folder.resolve("europe"));
        hub.tasks(text -> Pattern.compile("2024-\\d\\d-\\d\\d")
                .matcher(text)
                .replaceAll(date -> LocalDate.parse(date.group()).plusDays(4).toString())
                .replace("\"end\": -3", "\"end\": 0"));
        hub.write("target-data/time-series.csv", MadeUpHub.timeSeries(6));
        for (int round = 10; round <= 11; round++) {
            LocalDate day = week(round).plusDays(4);
            StringBuilder rows = new StringBuilder(MadeUpHub.HEADER);
            for (int horizon = 1; horizon <= 2; horizon++) {
                int target = round + horizon - 1;
                rows.append("%s,wk inc hosp,%d,%s,01,median,,%s\n"
                        .formatted(day, horizon, week(target), value("01", target)));
            }
            hub.write("model-output/lab-right/" + day + "-lab-right.csv", rows.toString());
        }

        Csv.Line flat = only(
                scoresRight(hub.scenario("models: [teams, flat]"), 4),
                "model",
                "flat",
                "location",
                "01",
                "origin",
                week(11).plusDays(4),
                "horizon",
                1);
        assertThat(flat.number("point")).isEqualTo(value("01", 10) - 5);
        assertThat(flat.number("observed")).isEqualTo(value("01", 11));
    }

    @Test
    void samplesBecomeQuantiles() {
        StringBuilder rows = new StringBuilder(MadeUpHub.HEADER);
        for (int sample = 0; sample <= 100; sample++) {
            rows.append("%s,wk inc hosp,0,%1$s,01,sample,s%d,%d\n".formatted(week(10), sample, 37 * sample % 101));
        }
        rows.append("%s,wk inc hosp,0,%1$s,02,mean,NA,7\n".formatted(week(10)));
        hub.submit("lab-draws", 10, rows.toString());

        assertThat(where(scoresRight(), "model", "lab-draws"))
                .extracting(row -> row.all("lower_50", "point", "upper_50"))
                .containsExactly(List.of("25", "50", "75"), List.of("", "7", ""));
    }

    @Test
    void oracleOutput() throws IOException {
        removeTimeSeries();
        hub.write(
                "target-data/oracle-output.csv",
                finalValues(
                        "target_end_date,location,target,output_type,output_type_id,oracle_value",
                        "%s,%s,wk inc hosp,quantile,NA,%s\n%1$s,%2$s,wk inc hosp,mean,NA,%3$s\n%1$s,%2$s,wk inc hosp,cdf,9,1"));

        scoresRight();
    }

    @Test
    void aPartitionedFolder() throws IOException {
        removeTimeSeries();
        MadeUpHub.timeSeries(0)
                .lines()
                .skip(1)
                .collect(Collectors.groupingBy(line -> line.substring(0, 10)))
                .forEach((release, lines) -> hub.write(
                        "target-data/time-series/target=wk%20inc%20hosp/as_of=" + release + "/part-0.csv",
                        "date,location,observation\n"
                                + String.join("\n", lines).replace(release + ",wk inc hosp,", "")));
        hub.write(
                "target-data/time-series/target=other/as_of=2024-03-16/part-0.csv",
                finalValues("date,location,observation", "%s,%s,1"));

        assertThat(only(scoresRight(), "model", "flat", "location", "01", "origin", week(11), "horizon", 0)
                        .number("point"))
                .isEqualTo(value("01", 10) - 5);
    }

    @Test
    void aDateColumnThatTheHubNames() {
        hub.write("hub-config/target-data.json", "{\"date_col\": \"week_of\"}");
        hub.write("target-data/time-series.csv", finalValues("week_of,location,observation", "%s,%s,%s"));

        scoresRight();
    }

    @Test
    void targetDataUnderOtherNames() throws IOException {
        removeTimeSeries();
        String table = finalValues("truth_date,location,value", "%s,%s,%s");
        hub.write("target-data/admissions.csv", table);
        scoresRight();

        hub.write("target-data/more.csv", table);
        Cli.of("check", hub.folder).refuses("no time-series or oracle-output", "file: hub/target-data/admissions.csv");
        scoresRight(Fixtures.write(folder, "named.yaml", "data: {hub: hub, file: hub/target-data/more.csv}"), 24);

        Fixtures.write(
                folder,
                "own.csv",
                finalValues("Date;Region;New cases", "%s;%s;%s")
                        .replace(";01;", ";Alder;")
                        .replace(";02;", ";Birch;"));
        scoresRight(Fixtures.write(folder, "own.yaml", "data: {hub: hub, file: own.csv}\nmodels: [teams]"), 24);
    }

    @Test
    void targetDataThatContradictThemselvesOrTheSubmissions() {
        hub.write("target-data/time-series.csv", finalValues("date,location,observation", "%s,%s,%s\n%1$s,%2$s,1"));
        assertThat(Cli.ok("check", hub.folder).out())
                .contains("time-series.csv, line 3 (01 on 2024-01-06: 1 after 100)", "The later row counts");

        hub.write("target-data/time-series.csv", "date,location,observation\n2024-03-10,01,1\n2024-03-17,01,1\n");
        Cli.of("check", hub.folder).refuses("dated on a sunday", "on a saturday");
    }

    @Test
    void aFurtherTaskIdSplitsTheSeries() throws IOException {
        hub.tasks(text -> text.replace(
                "\"location\": {",
                "\"age_group\": {\"required\": [\"0-4\", \"65+\"], \"optional\": null}, \"location\": {"));
        hub.editSubmissions(text -> text.replace("location,", "location,age_group,")
                .replace(",01,", ",01,0-4,")
                .replace(",02,", ",01,65+,"));
        Cli.of("check", hub.folder).refuses("there is no column age_group");

        hub.write(
                "target-data/time-series.csv",
                finalValues("date,location,age_group,observation", "%s,01,%s,%s")
                        .replace(",01,01,", ",01,0-4,")
                        .replace(",01,02,", ",01,65+,"));
        assertThat(scoresRight()).extracting(row -> row.get("location")).containsOnly("01 / 0-4", "01 / 65+");
    }

    @Test
    void aRoundWithANameAndFixedDates() {
        hub.tasks(text -> text.replace("true, \"round_id\": \"reference_date\"", "false, \"round_id\": \"first\"")
                .replaceAll("\\{\"relative_to.*?}", "{\"start\": \"2024-03-01\", \"end\": \"2024-03-08\"}"));
        hub.write("model-output/lab-right/first-lab-right.csv", MadeUpHub.rows(10, 0));

        assertThat(only(
                                scoresRight(hub.scenario("models: [teams, flat]"), 6),
                                "model",
                                "flat",
                                "location",
                                "01",
                                "horizon",
                                0)
                        .number("point"))
                .isEqualTo(value("01", 8) - 5);
    }

    @Test
    void severalTargetsOrNoneThatCanBeScored() {
        hub.tasks(text -> text.replace("\"target_metadata\": [", """
                "target_metadata": [{"target_id": "wk ed pct", "target_keys": {"target": "wk ed pct"},
                  "target_type": "continuous", "is_step_ahead": true, "time_unit": "week"},"""));
        assertThat(Cli.ok("run", hub.scenario("models: [teams]"), "--out", folder, "--quiet")
                        .out())
                .contains("The target is 'wk inc hosp'", "--target chooses another: 'wk ed pct'");
        Cli.of("check", hub.folder, "--target", "wk ed pct").refuses("no values of 'wk ed pct'");
        scoresRight(hub.scenario("target: wk inc hosp\nmodels: [teams]"), 24);

        hub.tasks(text -> text.replace("continuous", "compositional"));
        Cli.of("check", hub.folder).refuses("no target that can be scored", "compositional");
        hub.tasks(text -> text.replace("\"week\"", "\"year\""));
        Cli.of("check", hub.folder).refuses("its time unit is the year");
    }

    @Test
    void commentsAndNestedReferences() {
        hub.tasks(text -> text.replace("{\"rounds\"", """
                        // The lists that rounds share.
                        {"$defs": {"all": [{"$ref": "#/$defs/named"}], "named": {"codes": ["01", "02"]}}, "rounds\"""")
                .replace("\"optional\": [\"01\", \"02\"]", "\"optional\": {\"$ref\": \"#/$defs/all/0/codes\"}"));
        hub.write(
                "target-data/time-series.csv",
                MadeUpHub.timeSeries(0) + week(19) + ",wk inc hosp," + week(19) + ",03,1\n");

        assertThat(scoresRight()).extracting(row -> row.get("location")).containsOnly("01", "02");
    }

    @ParameterizedTest
    @CsvSource({
        "#/rounds, leads back to itself",
        "#/nowhere, points to nothing",
        "lists.json#/codes, points outside this file"
    })
    void aReferenceThatCannotBeFollowedIsNamed(String reference, String cause) {
        hub.tasks(text -> text.replace("[\"01\", \"02\"]", "{\"$ref\": \"" + reference + "\"}"));

        Cli.of("check", hub.folder).refuses("tasks.json, line 8", reference, cause);
    }

    @Test
    void roundsThatOnlyTheFilesNamesDate() throws IOException {
        hub.tasks(text -> text.replace(
                        "true, \"round_id\": \"reference_date\"", "false, \"round_id\": \"" + week(11) + "\"")
                .replaceAll("\"reference_date\": \\{.*\n", "")
                .replaceAll(
                        "\\{\"relative_to.*?}",
                        "{\"start\": \"2024-03-01\", \"end\": \"" + week(11).minusDays(3) + "\"}"));
        hub.editSubmissions(text -> text.replaceAll("(?m)^[^,]*,", ""));

        scoresRight(hub.scenario("models: [teams]"), 2 * 3);
    }

    @Test
    void aColumnThatTasksJsonDoesNotDeclareDatesNobody() {
        hub.tasks(text -> text.replaceAll("\"target_end_date\": \\{.*\n", ""));
        for (int round = 10; round <= 13; round++) {
            hub.submit(
                    "hub-baseline",
                    round,
                    MadeUpHub.rows(round + 1, 0)
                            .replaceAll("(?m)^" + week(round + 1), week(round).toString()));
        }

        scoresRight();
        assertThat(Cli.ok("check", hub.folder).out())
                .contains("tasks.json does not declare gives another date: hub-baseline");
    }

    @Test
    void aVastProductOfTaskIdsIsNeverListed() throws IOException {
        String thousand = IntStream.range(0, 1000)
                .mapToObj(i -> "\"" + i + "\"")
                .collect(Collectors.joining(", ", "{\"optional\": [", "]}, "));
        hub.tasks(text -> text.replace(
                "\"location\": {",
                "\"a\": " + thousand + "\"b\": " + thousand + "\"c\": " + thousand + "\"location\": {"));
        UnaryOperator<String> widen =
                text -> text.replace("location,", "location,a,b,c,").replaceAll(",(0[12]),", ",$1,7,8,9,");
        hub.editSubmissions(widen);
        hub.write("target-data/time-series.csv", widen.apply(MadeUpHub.timeSeries(0)));

        scoresRight();
        assertThat(Cli.ok("forecast", hub.folder, "--model", "flat", "--out", folder)
                        .out())
                .contains("18 rows");
    }

    @Test
    void adviceForATableOfAnotherLayoutWorksOnAHub() throws IOException {
        removeTimeSeries();
        hub.write("target-data/2024/data.csv", finalValues("time,geo_value,flu,rsv", "%s,%s,%s,3"));
        Cli.of("check", hub.folder).refuses("data: {hub: hub, file: hub/target-data/2024/data.csv}");
        Path named = Fixtures.write(
                folder, "named.yaml", "data: {hub: hub, file: hub/target-data/2024/data.csv}\nmodels: teams");
        Cli.of("check", named).refuses("--column flu");

        assertThat(Cli.ok("run", named, "--column", "flu", "--out", folder).out())
                .contains("wk inc hosp (weekly new counts), read from data.csv", "lab-right leads");
    }

    @Test
    void aHubOfAnOlderLayoutIsToldSo() {
        Fixtures.write(folder, "older/data-processed/lab-one/2020-06-01-lab-one.csv", "forecast_date\n");

        Cli.of("run", folder.resolve("older")).refuses("older layout", "type: hub, path: older/data-processed/TEAM");
    }
}
