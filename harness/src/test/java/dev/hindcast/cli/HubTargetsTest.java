package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static dev.hindcast.testing.MadeUpHub.week;
import static dev.hindcast.testing.TargetsHub.CHANGES;
import static dev.hindcast.testing.TargetsHub.RULES;
import static dev.hindcast.testing.TargetsHub.changes;
import static dev.hindcast.testing.TargetsHub.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.MadeUpHub;
import dev.hindcast.testing.TargetsHub;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scoring a hub's categories, peaks, samples and unusual levels. Expected scores are worked by hand. */
class HubTargetsTest {
    @TempDir
    Path folder;

    private MadeUpHub hub;

    @BeforeEach
    void makeHub() {
        hub = TargetsHub.in(folder);
    }

    private Cli run(String lines, Object... more) {
        return Cli.of(
                Stream.concat(Stream.of("run", hub.scenario(lines), "--out", folder.resolve("out")), Stream.of(more))
                        .toArray());
    }

    private List<Csv.Line> table(String name) {
        return Csv.read(folder.resolve("out").resolve(name));
    }

    private Csv.Line ranked(String model) {
        return only(table("ranking.csv"), "model", model);
    }

    private void submitChanges() {
        for (int round : List.of(10, 11)) {
            hub.submit("hub-base_cat", round, changes(round, 0.2, 0.2, 0.2, 0.2, 0.2));
            hub.submit("lab-cat", round, changes(round, 0.1, 0.2, 0.4, 0.2, 0.1));
        }
    }

    /** Even odds score 0.04 + 0.16 + 0.36 + 0.04 where the fourth category happens, as the other's happen to as well. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void categoriesAreScoredByTheOracleAlone(boolean hubHasSeries) throws IOException {
        submitChanges();
        TargetsHub.oracle(hub, "rise", "rise", "rise");
        if (!hubHasSeries) {
            Files.delete(hub.folder.resolve("target-data/time-series.csv"));
        }
        assertThat(run("target: change").out())
                .contains("ranked probability score against hub-base_cat", "oracle output");
        assertThat(ranked("lab-cat").number("scored")).isEqualTo(12);
        assertThat(ranked("lab-cat").number("rps")).isCloseTo(0.6, within(1e-9));
        assertThat(ranked("lab-cat").number("log_score")).isCloseTo(1.609438, within(1e-6));
        assertThat(only(table("forecasts.csv"), "model", "lab-cat", "location", "01", "origin", week(10), "horizon", 1))
                .satisfies(row -> assertThat(
                                List.of(row.get("observed"), row.get("point"), row.get("p_stable"), row.get("date")))
                        .containsExactly("4", "3", "0.4", week(11).toString()));
        Path report = folder.resolve("out/report.html");
        String page = Files.readString(report);
        assertThat(page).contains("reliability-chart").doesNotContain("id=\"coverage-chart");
        Cli.ok("report", folder.resolve("out"));
        assertThat(report).hasContent(page);
        assertThat(Cli.ok("summarise", folder.resolve("out"), "--by", "model", "--format", "csv")
                        .out())
                .contains(",rps,log_score,", ",0.6,1.6094379");
    }

    @Test
    void categoriesWithoutAnOrderAreRankedByTheLogScore() throws IOException {
        Path tasks = hub.folder.resolve("hub-config/tasks.json");
        Files.writeString(tasks, Files.readString(tasks).replace("ordinal", "nominal"));
        submitChanges();
        hub.submit("lab-sure", 10, changes(10, 1, 0, 0, 0, 0));
        TargetsHub.oracle(hub, "stable", "stable", "stable");
        assertThat(run("target: change").out()).contains("6 forecasts gave almost no probability to what happened");
        assertThat(ranked("lab-cat").number("relative_skill")).isCloseTo(Math.log(0.4) / Math.log(0.2), within(1e-9));
        assertThat(ranked("lab-cat").get("rps")).isEmpty();
        assertThat(List.of(
                        ranked("lab-sure").get("log_score"), ranked("lab-sure").get("n_capped")))
                .containsExactly("10", "6");
        run("target: change\nscore: rps").refuses("line 3", "does not suit", "log-score");
    }

    @Test
    void aFaultyForecastCostsOnlyItself() {
        submitChanges();
        hub.submit(
                "lab-faulty",
                10,
                MadeUpHub.HEADER
                        + rows(10, "change", 0, "01", "pmf", CHANGES, 0.1, 0.2, 0.4, 0.2, 0.2)
                        + rows(10, "change", 1, "01", "pmf", CHANGES, -0.1, 0.4, 0.4, 0.2, 0.1)
                        + rows(10, "change", 2, "01", "pmf", List.of("stable", "soar"), 0.5, 0.5)
                        + rows(10, "change", 0, "02", "pmf", List.of("stable", "stable", "rise"), 0.4, 0.5, 0.5)
                        + rows(10, "change", 1, "02", "pmf", List.of("rise", "stable"), 0.5, 0.5));
        TargetsHub.oracle(hub, "rise", "rise", "rise");
        assertThat(run("target: change").err())
                .contains(
                        "2 forecasts not scored, because the probabilities are negative or do not sum to 1: lab-faulty",
                        "2 forecasts not scored, because a category is repeated or is not in tasks.json: lab-faulty");
        assertThat(List.of(
                        ranked("lab-faulty").get("scored"),
                        ranked("lab-faulty").get("rps"),
                        ranked("lab-faulty").get("failed")))
                .containsExactly("1", "0.25", "1");
    }

    @Test
    void aRuleGivesTheOutcomesAndIsCheckedAgainstTheOracle() {
        submitChanges();
        String study = RULES + "target: change\nmodels: [teams, flat]\norigins: {to: " + week(11) + "}";
        assertThat(run(study).out()).contains("The outcomes come from the scenario's rule.");
        assertThat(table("forecasts.csv"))
                .allSatisfy(row -> assertThat(row.number("observed")).isEqualTo(3 + row.number("horizon")));
        assertThat(ranked("flat").number("scored")).isEqualTo(12);

        TargetsHub.oracle(hub, "stable", "fall");
        assertThat(run(study).out()).contains("agree on 4 of 8; check the rule");
        assertThat(table("forecasts.csv"))
                .allSatisfy(row -> assertThat(row.get("observed"))
                        .isEqualTo(List.of("3", "2", "5").get((int) row.number("horizon"))));
    }

    @Test
    void aChangeBelowTheLeastCountIsStable() {
        submitChanges();
        run(RULES.replace("per:", "least-count: 31, per:") + "target: change\nmodels: [lab-cat]");
        assertThat(table("forecasts.csv").stream()
                        .filter(row -> row.get("horizon").equals("2")))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.get("observed"))
                        .isEqualTo(row.get("location").equals("01") ? "3" : "5"));
    }

    private void submitPeaks() {
        for (String team : List.of("hub-base_seasonal", "lab-peak")) {
            double low = team.startsWith("hub") ? 200 : 270;
            hub.submit(
                    team,
                    12,
                    MadeUpHub.HEADER
                            + Stream.of("01", "02")
                                    .map(location -> rows(
                                                    12,
                                                    "peak week",
                                                    null,
                                                    location,
                                                    "pmf",
                                                    List.of(week(team.startsWith("hub") ? 15 : 17), week(18)),
                                                    0.5,
                                                    0.5)
                                            + rows(
                                                    12,
                                                    "peak size",
                                                    null,
                                                    location,
                                                    "quantile",
                                                    List.of(0.25, 0.5, 0.75),
                                                    low,
                                                    low + 10,
                                                    low + 20))
                                    .collect(Collectors.joining()));
        }
    }

    @Test
    void peaksAreScoredWithoutAHorizon() {
        submitPeaks();
        run(RULES + "target: peak week\nmodels: [teams]");
        assertThat(ranked("lab-peak").number("rps")).isEqualTo(0.25);
        assertThat(ranked("lab-peak").number("relative_skill")).isCloseTo(1 / 3.0, within(1e-9));
        assertThat(only(table("summary.csv"), "model", "lab-peak").get("horizon"))
                .isEmpty();
        assertThat(folder.resolve("out/README.md"))
                .content()
                .contains("| lab-peak | 0.250 | - | - | - | - |", "| lab-peak | 100% | - |");

        run(RULES + "target: peak size\nmodels: [teams]", "--format", "parquet");
        run(RULES + "target: peak size\nmodels: [teams]");
        Csv.Line row = only(table("forecasts.csv"), "model", "lab-peak", "location", "01");
        assertThat(List.of(row.get("observed"), row.get("date"))).containsExactly("280", week(18).toString());
        assertThat(row.number("wis")).isCloseTo(10 / 3.0, within(1e-9));
        Cli.of("summarise", folder.resolve("out"), "--by", "horizon").refuses("no horizons");
        Cli.of("export", folder.resolve("out"), "--out", folder.resolve("exported"))
                .refuses("peak size", "hindcast forecast");
    }

    @Test
    void aTiedPeakHasASizeButNoWeek() {
        submitPeaks();
        hub.write(
                "target-data/time-series.csv",
                MadeUpHub.timeSeries(0).replace(week(17) + ",01,270.0", week(17) + ",01,280.0"));
        run(RULES + "target: peak week\nmodels: [teams]");
        assertThat(ranked("lab-peak").number("scored")).isEqualTo(1);
        run(RULES + "target: peak size\nmodels: [teams]");
        assertThat(ranked("lab-peak").number("scored")).isEqualTo(2);
    }

    @Test
    void aSeasonThatIsNotOverIsSaidToBeEvenWhenQuiet() {
        submitPeaks();
        assertThat(run(RULES + "target: peak week\nmodels: [teams]\noutcomes: " + week(16), "--quiet")
                        .out())
                .contains("each peak is the highest value so far");
    }

    @Test
    void aPeakIsScoredByTheOracleAlone() {
        submitPeaks();
        hub.write(
                "target-data/oracle-output.csv",
                "target,target_end_date,location,output_type,output_type_id,oracle_value\n" + "peak week,NA,01,pmf,"
                        + week(17) + ",1\npeak size,NA,01,quantile,NA,280\n");
        run("target: peak week");
        assertThat(List.of(ranked("lab-peak").get("scored"), ranked("lab-peak").get("rps")))
                .containsExactly("1", "0.25");
        run("target: peak size");
        assertThat(ranked("lab-peak").number("wis")).isCloseTo(10 / 3.0, within(1e-9));
    }

    /** Against (0, 4, 0), the paths (0, 0, 0) and (3, 4, 0) score (4 + 3) / 2 - 5 / 4. */
    @Test
    void samplesWithOneIdFormATrajectory() {
        String whole = rows(10, "wk inc hosp", 0, "01", "sample", List.of("a", "b"), 200, 203)
                + rows(10, "wk inc hosp", 1, "01", "sample", List.of("b", "a"), 210, 206)
                + rows(10, "wk inc hosp", 2, "01", "sample", List.of("a", "b"), 220, 220);
        String broken = rows(10, "wk inc hosp", 0, "02", "sample", List.of("c", "d", "e"), 398, 399, 401)
                + rows(10, "wk inc hosp", 1, "02", "sample", List.of("c", "d", "f"), 418, 419, 421)
                + rows(10, "wk inc hosp", 2, "02", "sample", List.of("c", "d", "e"), 438, 439, 441);
        hub.submit("lab-samples", 10, MadeUpHub.HEADER + whole + broken);
        assertThat(run("models: [teams]").err()).contains("1 forecast without an energy score", "lab-samples");
        assertThat(List.of(
                        ranked("lab-samples").get("energy"),
                        ranked("lab-samples").get("n_energy"),
                        ranked("lab-samples").get("n_crps")))
                .containsExactly("2.25", "1", "6");
        assertThat(only(table("forecasts.csv"), "model", "lab-samples", "location", "02", "horizon", 1)
                        .number("crps"))
                .isCloseTo(2 / 3.0, within(1e-9));

        // The hub's baseline has no samples, so ours stands in.
        assertThat(run("models: [teams]\nscore: energy\nleast-share: 0").out()).contains("energy score against flat");
        assertThat(List.of(ranked("lab-samples").get("n"), ranked("lab-right").get("n")))
                .containsExactly("1", "0");
    }

    @Test
    void aRunOfQuantilesAloneHasNoColumnsForOtherKinds() throws IOException {
        run("models: [teams, flat]");
        for (String name : List.of("summary.csv", "ranking.csv", "forecasts.csv")) {
            assertThat(Files.readAllLines(folder.resolve("out").resolve(name)).get(0))
                    .doesNotContain("rps", "energy", "log_score");
        }
    }

    /** The outer quantiles lie 10 from the outcome, and score 2 * 0.125 * 10 each. */
    @Test
    void levelsOfTheHubsOwnAreScored() throws IOException {
        hub.tasks(text -> text.replace("0.25, 0.5, 0.75", "0.125, 0.5, 0.875"));
        hub.editSubmissions(text -> text.replace(",0.25,", ",0.125,").replace(",0.75,", ",0.875,"));
        assertThat(run("models: [teams, flat, {id: both, type: ensemble, members: [teams]}]")
                        .err())
                .doesNotContain("levels");
        assertThat(ranked("lab-right").number("wis")).isCloseTo(5 / 3.0, within(1e-9));
        assertThat(ranked("both").number("wis")).isCloseTo((5 + 10) / 3.0, within(1e-9));
        assertThat(ranked("flat").number("wis")).isPositive();
    }

    @Test
    void anEnsembleOfCategoriesAveragesThem() {
        submitChanges();
        run(RULES + "target: change\nmodels: [{id: all, type: ensemble, method: linear-pool, members: [teams]}]");
        assertThat(table("forecasts.csv"))
                .hasSize(12)
                .allSatisfy(row -> assertThat(List.of(row.get("p_big fall"), row.get("p_stable")))
                        .containsExactly("0.15", "0.3"));
        run(RULES + "target: change\nmodels: [{id: best, type: best-of, members: [teams]}]")
                .refuses("'best'", "median or linear-pool");
    }

    @ParameterizedTest
    @ValueSource(strings = {"change", "peak week", "peak size", "wk inc hosp"})
    void nothingPublishedLaterMovesAForecast(String target) {
        String study = RULES + "target: " + target + "\nsamples: true\nbaseline: flat\nmodels: [trend]\norigins: {to: "
                + week(12) + "}";
        Supplier<String> submission = () -> {
            Cli.ok(
                    "forecast",
                    hub.scenario(study),
                    "--origin",
                    week(12),
                    "--target",
                    target,
                    "--out",
                    folder.resolve("round"));
            return Fixtures.read(
                    folder.resolve("round/model-output/hindcast-trend/" + week(12) + "-hindcast-trend.csv"));
        };
        String before = submission.get();
        hub.write(
                "target-data/time-series.csv",
                MadeUpHub.timeSeries(0)
                        .lines()
                        .map(line -> line.startsWith("as_of")
                                        || !LocalDate.parse(line.substring(0, 10))
                                                .isAfter(week(11))
                                ? line
                                : line.substring(0, line.lastIndexOf(',') + 1) + Math.floorMod(line.hashCode(), 900))
                        .collect(Collectors.joining("\n")));
        assertThat(submission.get()).contains(target).isEqualTo(before);
    }

    @Test
    void aSubmissionHoldsEveryTargetAndIsScoredAsWritten() throws IOException {
        Path scenario = hub.scenario(RULES + "target: change\nmodels: [trend]");
        Cli.ok(
                "forecast",
                scenario,
                "--origin",
                week(12),
                "--samples",
                "--team",
                "us",
                "--out",
                folder.resolve("round"));
        Path file = folder.resolve("round/model-output/us-trend/" + week(12) + "-us-trend.csv");
        List<Csv.Line> rows = Csv.read(file);
        assertThat(rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> row.get("target") + " " + row.get("output_type"), Collectors.counting())))
                .isEqualTo(Map.of(
                        "wk inc hosp quantile",
                        18L,
                        "wk inc hosp sample",
                        240L,
                        "change pmf",
                        30L,
                        "peak week pmf",
                        16L,
                        "peak size quantile",
                        6L));
        assertThat(rows.stream()
                        .filter(row -> row.get("output_type").equals("sample"))
                        .collect(Collectors.groupingBy(row -> row.get("output_type_id")))
                        .values())
                .hasSize(80)
                .allSatisfy(path -> assertThat(path)
                        .hasSize(3)
                        .extracting(row -> row.get("location"))
                        .containsOnly(path.get(0).get("location")));
        assertThat(rows.stream().filter(row -> row.get("target").startsWith("peak")))
                .allSatisfy(row -> assertThat(row.get("horizon") + row.get("target_end_date"))
                        .isEqualTo("NANA"));

        hub.submit("us-trend", 12, Files.readString(file));
        for (String target : List.of("change", "peak week", "peak size")) {
            assertThat(run(RULES + "target: " + target + "\nbaseline: trend\nmodels: [us-trend]\nleast-share: 0")
                            .err())
                    .doesNotContain("not scored");
            assertThat(ranked("us-trend").number("relative_skill")).isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void targetsCanBeChosenForASubmission() {
        Cli.ok(
                "forecast",
                hub.scenario(RULES + "models: [trend]"),
                "--origin",
                week(12),
                "--target",
                "peak size",
                "--target",
                "change",
                "--out",
                folder.resolve("round"));
        assertThat(Csv.read(folder.resolve("round/model-output/hindcast-trend/" + week(12) + "-hindcast-trend.csv")))
                .extracting(row -> row.get("target"))
                .containsOnly("peak size", "change");
        run("", "--target", "change", "--target", "peak size").refuses("once");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'as: change, '                  | 'as: peak-week, '          | has no meaning with as: peak-week
            ', large: [50, 50, 30]'         | ''                         | has 5 categories in tasks.json, but its rule makes 3
            'large: [50, 50, 30]'           | 'large: [50, 10, 30]'      | must be at least stable
            'large: [50, 50, 30]'           | 'large: [50]'              | as many rates as stable
            'change: {from: wk inc hosp'    | 'change: {from: wk hosp'   | wk inc hosp
            '  change:'                     | '  chnage:'                | unknown target
            'as: change, '                  | ''                         | needs as
            """)
    void aFaultyRuleIsRefusedAtItsLine(String right, String wrong, String message) {
        run(RULES.replace(right, wrong) + "target: change").refuses("line 3", message);
    }

    @Test
    void aTargetWithoutOutcomesOrARuleGetsTheRemedy() {
        run("target: peak week")
                .refuses("no outcomes", "derived-targets: {peak week: {from: wk inc hosp, as: peak-week}}");
        submitChanges();
        TargetsHub.oracle(hub, "rise");
        run("target: change\nmodels: [teams, flat]").refuses("line 3", "'flat'", "derived-targets");
    }
}
