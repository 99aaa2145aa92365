package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static dev.hindcast.testing.Csv.where;
import static dev.hindcast.testing.MadeUpHub.rows;
import static dev.hindcast.testing.MadeUpHub.value;
import static dev.hindcast.testing.MadeUpHub.week;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.MadeUpHub;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs on a hub: its rounds and deadlines, and what becomes of its teams' files. */
class HubRunTest {
    @TempDir
    Path folder;

    private MadeUpHub hub;
    private Path out;

    @BeforeEach
    void makeHub() {
        hub = MadeUpHub.usual(folder);
        out = folder.resolve("out");
    }

    private Cli run(String lines, Object... more) {
        return Cli.ok(Stream.concat(Stream.of("run", hub.scenario(lines), "--out", out), Arrays.stream(more))
                .toArray());
    }

    private List<Csv.Line> table(String name) {
        return Csv.read(out.resolve(name + ".csv"));
    }

    private double point(String model, int round, int horizon) {
        return only(table("forecasts"), "model", model, "location", "01", "origin", week(round), "horizon", horizon)
                .number("point");
    }

    @Test
    void aHubNeedsNoSettings() {
        Cli.run(hub.folder, out);

        // Quartiles 10 either side of a median that is right cost (2.5 + 0 + 2.5) * 2 / 3; one 20 too low,
        // (7.5 + 10 + 7.5) * 2 / 3.
        Csv.Line right = only(table("ranking"), "model", "lab-right");
        assertThat(right.number("wis")).isCloseTo(10.0 / 3, within(1e-9));
        assertThat(right.number("skill_wis")).isCloseTo(0.2, within(1e-9));
        assertThat(right.get("scored")).isEqualTo(String.valueOf(4 * 2 * 3));
        assertThat(only(table("ranking"), "model", "flat").get("scored")).isEqualTo(right.get("scored"));
        assertThat(where(table("summary"), "model", "lab-right"))
                .extracting(row -> row.get("horizon"))
                .containsExactly("0", "1", "2");
        assertThat(out.resolve("report.html")).content().contains("Alder");
    }

    /** The release dated on the reference date holds horizon 0, and the revision of horizon -1. */
    @ParameterizedTest
    @ValueSource(ints = {-3, 0, 2, 333})
    void theReleaseDatedOnTheReferenceDateReachesNoModel(int due) {
        hub.tasks(text -> text.replace("\"end\": -3", "\"end\": " + due));
        run("models: [flat]");

        assertThat(point("flat", 11, 0)).isEqualTo(value("01", 10) - 5);
    }

    @ParameterizedTest
    @CsvSource({"4, 10", "5, 9"})
    void aReleaseDatedByItsAppearanceIsSeenUpToTheDeadline(int daysAfterTheWeek, int lastWeekSeen) {
        hub.write("target-data/time-series.csv", MadeUpHub.timeSeries(daysAfterTheWeek));
        run("models: [flat]");

        assertThat(point("flat", 11, 0)).isEqualTo(value("01", lastWeekSeen) - 5);
    }

    @Test
    void withoutVintagesTheHindsightIsDeclared() {
        assertThat(run("models: [teams, flat]").err()).doesNotContain("hindsight");
        assertThat(table("ranking")).extracting(row -> row.get("hindsight")).containsOnly("false");

        hub.write("target-data/time-series.csv", MadeUpHub.finalValues("date,location,observation", "%s,%s,%s"));

        assertThat(run("models: [teams, flat]").err()).contains("our models had hindsight");
        assertThat(out.resolve("report.html")).content().contains("our models had hindsight");
        assertThat(point("flat", 11, 0)).isEqualTo(value("01", 10));
        assertThat(run("models: [teams]").err()).doesNotContain("hindsight");
    }

    @Test
    void aModelWithHindsightKeepsItsRowButCannotLead() {
        hub.write("target-data/time-series.csv", MadeUpHub.finalValues("date,location,observation", "%s,%s,%s"));
        MadeUpHub.ROUNDS.subList(0, 4).forEach(round -> {
            hub.submit("lab-right", round, rows(round, 90));
            hub.submit("hub-baseline", round, rows(round, 150));
        });

        String said = run(
                        "models: [teams, trend, {id: mid, type: ensemble, members: teams}, {type: calibrated, model: lab-right}]",
                        "--quiet")
                .out();

        assertThat(said)
                .contains("lab-right leads the teams", "our models had hindsight")
                .containsPattern("trend +ours, with hindsight +- ");
        assertThat(where(table("ranking"), "hindsight", "true"))
                .extracting(row -> row.get("model"))
                .containsExactly("trend", "calibrated");
        assertThat(only(table("ranking"), "model", "trend").number("relative_skill"))
                .isLessThan(only(table("ranking"), "model", "lab-right").number("relative_skill"));
    }

    @Test
    void aFolderOfSubmissionsBesideFinalDataIsProtectedInTheSameWay() {
        Fixtures.write(folder, "own.csv", MadeUpHub.finalValues("date,location,new_cases", "%s,%s,%s"));
        Path scenario = Fixtures.write(folder, "own.yaml", """
                data: {file: own.csv}
                models: [trend, {id: lab, type: hub, path: hub/model-output/hub-baseline, target: wk inc hosp}]""");

        assertThat(Cli.ok("run", scenario, "--out", out, "--quiet").out())
                .contains("lab is the only team", "our models had hindsight");
    }

    @Test
    void ourBaselineSetsNoBarForTheTeams() throws IOException {
        for (int round = 10; round <= 13; round++) {
            Files.delete(hub.submit("hub-baseline", round, ""));
            Files.delete(hub.submit("lab-right", round, ""));
            hub.submit(round < 12 ? "lab-early" : "lab-late", round, rows(round, 0));
        }
        hub.submit("lab-once", 10, rows(10, 0));

        run("models: [teams, flat]");

        assertThat(where(table("ranking"), "not_ranked", ""))
                .extracting(row -> row.get("model"))
                .containsOnly("lab-early", "lab-late", "flat");
        assertThat(only(table("ranking"), "model", "lab-once").get("not_ranked"))
                .contains("where lab-early has 12 targets");
    }

    @Test
    void anEmptyRankingIsAnErrorWithItsCause() throws IOException {
        Cli.of(
                        "run",
                        hub.scenario("models: [teams]\noutcomes: " + week(9) + "\norigins: {from: " + week(10) + "}"),
                        "--out",
                        out)
                .refuses("no model can be ranked", "no outcome for any forecast");

        MadeUpHub.ROUNDS
                .subList(0, 4)
                .forEach(round -> hub.submit(
                        "hub-baseline",
                        round,
                        rows(round, 0).replace(",01,", ",1,").replace(",02,", ",2,")));
        Cli.of("run", hub.scenario("models: [teams]"), "--out", out)
                .refuses(
                        "the baseline forecast nothing",
                        "hub-baseline: the submission has no forecast for this location");
    }

    @Test
    void aLocationThatStoppedReportingIsIneligibleForAllOurModels() {
        hub.write(
                "target-data/time-series.csv",
                MadeUpHub.timeSeries(0)
                        .lines()
                        .filter(line ->
                                !line.contains(",02,") || line.split(",", -1)[2].compareTo(week(6).toString()) <= 0)
                        .collect(Collectors.joining("\n")));

        run("models: [teams, flat, trend, pooled]");

        // The round of week 11 is made after week 10, four weeks after the last report.
        assertThat(table("skipped"))
                .hasSize(3 * 2)
                .allMatch(row -> row.get("origin").compareTo(week(12).toString()) >= 0
                        && row.get("status").equals("ineligible"))
                .extracting(row -> row.get("reason"))
                .containsOnly("nothing was reported in the 28 days before the round");
    }

    @Test
    void aFileWithTooManyLocationsCostsOneRound() {
        StringBuilder huge = new StringBuilder(rows(11, 0));
        IntStream.range(0, 200_000)
                .forEach(i -> huge.append("2024-03-23,wk inc hosp,0,2024-03-23,z" + i + ",median,,3\n"));
        hub.submit("lab-right", 11, huge.toString());

        run("models: [teams]");

        assertThat(only(table("skipped"), "location", "01").get("reason"))
                .contains("over the limit of 200,000 locations");
    }

    @Test
    void teamsDoNotCountTowardTheLimitOnModels() {
        IntStream.range(0, 300).forEach(team -> hub.submit("lab-" + team, 10, rows(10, team)));

        assertThat(Cli.ok("check", hub.scenario("models: [teams, {type: ensemble, members: teams}]"))
                        .out())
                .contains("Models: 303");
    }

    @Test
    void outcomesAsOfADay() {
        run("models: [lab-right]\nlocations: {include: ['01']}\noutcomes: " + week(11));

        assertThat(table("forecasts").stream().map(row -> row.get("observed")).filter(text -> !text.isEmpty()))
                .containsExactly("200", "205", "205");
    }

    @Test
    void theHorizonsCanBeChosen() {
        run("models: [teams, flat]\nfirst-horizon: -1\nhorizons: 2");

        assertThat(point("lab-right", 11, -1)).isEqualTo(value("01", 10));
        assertThat(point("flat", 11, 0)).isEqualTo(value("01", 10) - 5);
        assertThat(table("forecasts")).extracting(row -> row.get("horizon")).containsOnly("-1", "0");
    }

    @Test
    void aBadFileCostsItsTeamOneRound() {
        hub.submit("lab-right", 11, rows(11, 0).replace(",210.0", ",lots"));
        hub.submit("lab-right", 12, rows(12, 0).substring(0, 400));
        hub.write("model-output/lab-late/" + week(13) + "-lab-late.parquet", "PAR1 and no more");

        assertThat(run("models: [teams]").err()).contains("3 files could not be read");
        List<Csv.Line> failed = where(table("skipped"), "status", "failed", "location", "01");
        assertThat(failed).hasSize(3);
        assertThat(only(failed, "origin", week(11)).get("reason"))
                .isEqualTo(week(11) + "-lab-right.csv, line 4: 'lots' in value is not a number");
        assertThat(only(table("ranking"), "model", "lab-right").all("scored", "relative_skill"))
                .containsExactly("12", "");
        run("models: [teams]\nleast-share: 0.5");
        assertThat(only(table("ranking"), "model", "lab-right").number("skill_wis"))
                .isCloseTo(0.2, within(1e-9));
    }

    @Test
    void whatIsNotScoredAsItStandsIsCounted() {
        hub.submit("lab-right", 10, rows(10, 0).replace(",01,", ",1,"));
        hub.submit("lab-right", 11, rows(11, 0).replace(",2," + week(13), ",2," + week(14)));
        hub.submit("lab-right", 12, rows(11, 0));
        hub.submit(
                "lab-right",
                13,
                rows(13, -225).replace(",02,quantile,0.25,", ",02,quantile,0.8,")
                        + week(13) + ",wk inc hosp,0," + week(13) + ",01,pmf,low,1\n"
                        + week(13) + ",peak week,NA,NA,01,quantile,0.5,1\n");
        hub.submit("lab-right", 14, rows(14, 0));
        String[] counts = {
            "4 forecasts not scored, because the location code is not in the data: '1' of lab-right",
            "2 forecasts not scored, because the date disagrees with the horizon",
            "8 forecasts not scored, because the row names another round",
            "1 forecast with values below 0",
            "3 forecasts with quantiles that cross",
            "3 forecasts with only some of the hub's quantile levels",
            "1 row of other output types ignored: pmf",
            "1 row of other targets ignored: peak week",
            "1 submission passed over, as tasks.json lists no such round"
        };

        assertThat(run("models: [teams]").err()).contains(counts);
        assertThat(Cli.ok("check", hub.scenario("models: [teams]")).out()).contains(counts);
        assertThat(only(table("forecasts"), "model", "lab-right", "origin", week(13), "location", "01", "horizon", 0)
                        .number("lower_50"))
                .isEqualTo(-5);
        assertThat(where(table("forecasts"), "model", "lab-right", "origin", week(11), "horizon", 2))
                .isEmpty();
    }

    @Test
    void aTeamNeedsNoHistoryOfOurs() {
        hub.write("target-data/time-series.csv", MadeUpHub.timeSeries(100));
        run("models: [teams, flat]");

        assertThat(point("lab-right", 10, 0)).isEqualTo(value("01", 10));
        assertThat(where(table("skipped"), "model", "flat")).hasSize(4 * 2);
    }

    @Test
    void teamsCanBeMembersOfAnEnsemble() {
        run("models: [{id: both, type: ensemble, members: [teams]}]");

        assertThat(point("both", 12, 1)).isEqualTo(value("01", 13) - 10);
    }

    @Test
    void aResumedRunReadsOnlyTheRoundsThatChanged() throws IOException {
        Path last = hub.submit("lab-right", 13, "");
        Files.delete(last);
        Files.delete(hub.submit("hub-baseline", 13, ""));
        hub.write("target-data/time-series.csv", MadeUpHub.timeSeries(0).replaceAll(week(19) + ".*\n", ""));
        run("models: [teams, flat]");

        hub = MadeUpHub.usual(folder.resolve("fresh"));
        Map<String, String> expected =
                Cli.tables(Cli.run(hub.scenario("models: [teams, flat]"), folder.resolve("whole")));
        hub = new MadeUpHub(folder);
        hub.submit("hub-baseline", 13, rows(13, -20));
        hub.submit("lab-right", 13, rows(13, 0));
        hub.write("target-data/time-series.csv", MadeUpHub.timeSeries(0));
        run("models: [teams, flat]", "--resume");

        assertThat(reused("lab-right")).isEqualTo(3 * 2);
        assertThat(Cli.tables(out)).isEqualTo(expected);

        // Of the same size and time as before, as a copy that keeps times would leave it.
        FileTime before = Files.getLastModifiedTime(last);
        Files.setLastModifiedTime(hub.submit("lab-right", 13, rows(13, 1)), before);
        run("models: [teams, flat]", "--resume");
        assertThat(point("lab-right", 13, 0)).isEqualTo(value("01", 13) + 1);
    }

    private int reused(String model) throws IOException {
        return new ObjectMapper()
                .readTree(out.resolve("run.json").toFile())
                .get("models")
                .valueStream()
                .filter(entry -> entry.get("id").asText().equals(model))
                .findFirst()
                .orElseThrow()
                .get("reused")
                .asInt();
    }

    @Test
    void theDefaultRoundsAreTheLatestSeasonWithOutcomes() {
        hub.tasks(text -> text.replace(
                "\"optional\": [\"2024", "\"optional\": [\"" + week(1) + "\", \"" + week(40) + "\", \"2024"));
        hub.submit("hub-baseline", 1, rows(1, 0));
        hub.submit("hub-baseline", 40, rows(40, 0));
        run("models: [teams]");

        assertThat(table("forecasts"))
                .extracting(row -> LocalDate.parse(row.get("origin")))
                .containsOnly(week(10), week(11), week(12), week(13));
    }

    @Test
    void mistakesAreRefusedWithARemedy() {
        Cli.of("check", hub.scenario("target: wk inc hops")).refuses("line 2", "did you mean 'wk inc hosp'");
        Cli.of("check", hub.scenario("models: [lab-rigth]")).refuses("line 2", "did you mean 'lab-right'");
        Cli.of("check", hub.scenario("period: day")).refuses("line 2", "must be week");
        Cli.of("check", hub.scenario("outcomes: lastest")).refuses("line 2", "did you mean 'latest'");
        Cli.of("check", hub.scenario("origins: {from: 2030-01-01}")).refuses("its rounds are from " + week(10));
        Cli.of("check", Cli.onExample(folder, "models: [teams]")).refuses("line 2", "data.hub");

        Path elsewhere = Fixtures.write(folder, "other/study.yaml", "data: {hub: hub}");
        Cli.of("check", elsewhere).refuses("no such folder", "--data-dir");
        Cli.ok("check", elsewhere, "--data-dir", folder);
        hub.tasks(text -> text.replace("\"task_ids\": {", "\"task_ids\": {,"));
        Cli.of("check", hub.folder).refuses("tasks.json, line 3", "not valid JSON");
    }
}
