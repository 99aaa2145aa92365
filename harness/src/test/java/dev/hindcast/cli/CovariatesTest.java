package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hindcast.Hindcast;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.JointModel;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.MadeUpHub;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a model sees of a covariate, and what a user is told of it. */
class CovariatesTest {
    private static final int PERIODS = 30;
    private static final double UNSEEN = 0.5;
    private static final String PROBE = "models: [{type: probe, covariates: all}]";

    @TempDir
    Path folder;

    private int runs;

    /** Forecasts the sum of all that it sees of its covariates, or {@link #UNSEEN} without any. */
    private static class Probe implements Model {
        @Override
        public String type() {
            return "probe";
        }

        @Override
        public Optional<String> whyUnsupported(Quantity quantity) {
            return Optional.empty();
        }

        @Override
        public boolean acceptsMonths() {
            return true;
        }

        @Override
        public Forecast forecast(History history, Request request) {
            double sum = history.covariateNames().stream()
                    .flatMap(name -> history.covariate(name).stream())
                    .flatMapToDouble(covariate -> Arrays.stream(covariate.values(0)))
                    .reduce(Double::sum)
                    .orElse(UNSEEN);
            Forecast.Builder forecast = Forecast.builder(request.horizons());
            IntStream.rangeClosed(1, request.horizons()).forEach(horizon -> forecast.day(horizon, sum));
            return forecast.build();
        }
    }

    private static final class JointProbe implements JointModel {
        @Override
        public String type() {
            return "joint-probe";
        }

        @Override
        public Optional<String> whyUnsupported(Quantity quantity) {
            return Optional.empty();
        }

        @Override
        public Map<String, Forecast> forecast(List<History> histories, List<History> training, Request request) {
            return histories.stream()
                    .collect(Collectors.toMap(History::location, history -> new Probe().forecast(history, request)));
        }
    }

    private static LocalDate date(TimeStep step, int period) {
        return LocalDate.ofEpochDay(step.plus((int) LocalDate.of(2020, 2, 29).toEpochDay(), period));
    }

    private static LocalDate week(int week) {
        return date(TimeStep.WEEK, week);
    }

    private void table(String name, String header, int rows, IntFunction<String> row) {
        Fixtures.write(
                folder,
                name,
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    /** In period t the rain is t + 1 in A and twice that in B. */
    private Path study(TimeStep step, String lines) {
        table(
                "data.csv",
                "date,location,new_cases,rain",
                2 * PERIODS,
                row -> date(step, row / 2) + "," + "AB".charAt(row % 2) + "," + (200 + row % 7) + ","
                        + (row / 2 + 1) * (row % 2 + 1));
        return Fixtures.write(
                folder, "s.yaml", "data: {file: data.csv}\ntarget: new-cases\nhorizons: 1\n" + lines + "\n");
    }

    private Hindcast probing(Path scenario) {
        return Hindcast.of(scenario).with(new Probe()).with(new JointProbe());
    }

    private List<Csv.Line> forecasts(Path scenario) {
        Path out = probing(scenario).out(folder.resolve("out" + runs++)).run().folder();
        return Csv.read(out.resolve("forecasts.csv"));
    }

    private static double point(List<Csv.Line> forecasts, String location, LocalDate origin) {
        return Csv.where(forecasts, "location", location, "origin", origin)
                .get(0)
                .number("point");
    }

    private static double sumUpTo(int n) {
        return n * (n + 1) / 2.0;
    }

    @ParameterizedTest
    @EnumSource(TimeStep.class)
    void aColumnIsSeenUpToTheOriginLessItsDelay(TimeStep step) {
        for (int delay : new int[] {0, 2}) {
            List<Csv.Line> forecasts = forecasts(study(step, "covariates: {rain: {delay: " + delay + "}}\n" + PROBE));
            for (int origin = 20; origin < PERIODS - 1; origin++) {
                assertThat(point(forecasts, "A", date(step, origin))).isEqualTo(sumUpTo(origin + 1 - delay));
                assertThat(point(forecasts, "B", date(step, origin))).isEqualTo(2 * sumUpTo(origin + 1 - delay));
            }
        }
    }

    /** Each week comes out as 1 on its own date, and is revised to 10 two weeks on. Releases after week 20 are scaled. */
    private void vintages(int scale) {
        table("tests.csv", "date,location,as_of,positivity", 2 * PERIODS, row -> {
            int released = row / 2 + 2 * (row % 2);
            return week(row / 2) + ",A," + week(released) + "," + (row % 2 == 0 ? 1 : 10) * (released > 20 ? scale : 1);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"probe", "joint-probe"})
    void laterValuesAndLaterRevisionsMoveNoEarlierForecast(String type) {
        Path scenario = study(
                TimeStep.WEEK,
                "covariates: {tests: {file: tests.csv, column: positivity}}\nmodels: [{type: " + type
                        + ", covariates: all}]");
        vintages(1);
        List<Csv.Line> before = forecasts(scenario);
        vintages(7);
        List<Csv.Line> after = forecasts(scenario);
        for (int origin = 5; origin <= 20; origin++) {
            assertThat(point(after, "A", week(origin)))
                    .isEqualTo(point(before, "A", week(origin)))
                    .isEqualTo(10.0 * (origin - 1) + 2);
        }
        // Week 21 brings its own value, and the revision of week 19.
        assertThat(point(after, "A", week(21)) - point(before, "A", week(21))).isEqualTo(6.0 * (1 + 10));
        assertThat(point(after, "B", week(21))).isEqualTo(UNSEEN);
    }

    @Test
    void aModelIsHandedOnlyWhatItAsksForAndASweepTriesEachInTurn() {
        table("one.csv", "date,one", PERIODS, row -> week(row) + ",1");
        List<Csv.Line> forecasts = forecasts(study(TimeStep.WEEK, """
                covariates: {rain: {}, one: {file: one.csv}}
                models: [{id: p, type: probe, covariates: [[], [rain], [one], all]}]"""));
        assertThat(Csv.where(forecasts, "location", "B", "origin", week(9)))
                .extracting(row -> row.get("model") + " " + row.get("point"))
                .containsExactly(
                        "p-covariates-none 0.5",
                        "p-covariates-rain 110",
                        "p-covariates-one 10",
                        "p-covariates-all 120");
    }

    @Test
    void daysBecomeTheStudysWeeksBySumOrByMean() {
        table("days.csv", "date,value", 7 * PERIODS, row -> week(0).plusDays(row - 6) + ",3");
        String entry = "covariates: {x: {file: days.csv, kind: %s}}\n" + PROBE;
        assertThat(point(forecasts(study(TimeStep.WEEK, entry.formatted("new"))), "A", week(9)))
                .isEqualTo(10 * 21);
        assertThat(point(forecasts(study(TimeStep.WEEK, entry.formatted("level"))), "A", week(9)))
                .isEqualTo(10 * 3);
    }

    @Test
    void aWeekThatEndsAfterTheOriginIsNotSeen() {
        table("sundays.csv", "date,value", PERIODS, row -> week(row).plusDays(1) + ",1");
        Path scenario = study(TimeStep.WEEK, "covariates: {x: {file: sundays.csv}}\n" + PROBE);
        assertThat(point(forecasts(scenario), "A", week(9))).isEqualTo(9);
        assertThat(Fixtures.read(folder.resolve("out0/README.md"))).contains("dated on a sunday");
    }

    @Test
    void resumeRefitsOnlyTheModelsWhoseCovariateChanged() throws IOException {
        String lines = "covariates: {x: {file: x.csv, delay: %d}}\nmodels: [{type: pooled, covariates: all}, flat]";
        int[][] valueDelayAndReused = {{1, 0, 0}, {1, 0, 48}, {2, 0, 0}, {2, 1, 0}};
        for (int[] step : valueDelayAndReused) {
            table("x.csv", "date,value", PERIODS, row -> week(row) + "," + step[0]);
            Cli.run(study(TimeStep.WEEK, lines.formatted(step[1])), folder.resolve("out"), "--resume");
            JsonNode models = new ObjectMapper()
                    .readTree(folder.resolve("out/run.json").toFile())
                    .get("models");
            assertThat(models.get(0).get("reused").asInt()).isEqualTo(step[2]);
            assertThat(models.get(1).get("reused").asInt()).isEqualTo(runs++ == 0 ? 0 : 48);
        }
    }

    /** Adds a target of visits, which are 1 in each week and first come out as 0, on the Wednesday after. */
    private MadeUpHub hubWithVisits() {
        MadeUpHub hub = MadeUpHub.usual(folder)
                .tasks(text -> text.replace(
                                "\"optional\": [\"wk inc hosp\"]", "\"optional\": [\"wk inc hosp\", \"visits\"]")
                        .replace("\"target_metadata\": [", """
                                "target_metadata": [{"target_id": "visits", "target_units": "share", "is_step_ahead": true,
                                  "target_keys": {"target": "visits"}, "time_unit": "week"},"""));
        StringBuilder rows = new StringBuilder(MadeUpHub.timeSeries(4));
        for (int release = 8; release < MadeUpHub.WEEKS; release++) {
            for (int week = 0; week <= release; week++) {
                rows.append("%s,visits,%s,01,%d\n"
                        .formatted(MadeUpHub.week(release).plusDays(4), MadeUpHub.week(week), week < release ? 1 : 0));
            }
        }
        hub.write("target-data/time-series.csv", rows.toString());
        return hub;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "covariates: {ed: {target: visits}}\n",
                "covariates: [visits]\n",
                "covariates: {ed: {target: visits, file: hub/target-data/time-series.csv}}\n"
            })
    void aHubsOtherTargetIsSeenAsItStoodAtTheDeadline(String key) {
        List<Csv.Line> forecasts = forecasts(hubWithVisits().scenario(key + PROBE));
        // The round of week 11 knows weeks 0 to 10, the last of them still as 0.
        assertThat(point(forecasts, "01", MadeUpHub.week(11))).isEqualTo(10);
        assertThat(point(forecasts, "02", MadeUpHub.week(11))).isEqualTo(UNSEEN);
    }

    @Test
    void besideTeamsACovariateWithoutVintagesIsHindsightForItsModelAlone() {
        table("x.csv", "date,value", MadeUpHub.WEEKS, row -> MadeUpHub.week(row) + ",1");
        Hindcast.Result result = probing(
                        hubWithVisits()
                                .scenario(
                                        "covariates: {x: {file: x.csv}}\nmodels: [teams, flat, {type: probe, covariates: all}]"))
                .out(folder.resolve("out"))
                .run();
        assertThat(Csv.where(Csv.read(folder.resolve("out/ranking.csv")), "hindsight", "true"))
                .extracting(row -> row.get("model"))
                .containsExactly("probe");
        assertThat(result.verdict())
                .contains("a covariate that has no vintages, so they are not ranked against the teams: probe.");
        assertThat(Fixtures.read(folder.resolve("out/README.md")))
                .contains("'x' has no vintages", "on its own date", "list the same model without them");
    }

    @Test
    void checkShowsCoverageLagAndVintages() {
        vintages(1);
        Path scenario = study(TimeStep.WEEK, """
                covariates: {rain: {delay: 2}, tests: {file: tests.csv, column: positivity}}
                models: [{type: pooled, covariates: all}]""");
        assertThat(Cli.ok("check", scenario).out())
                .containsSubsequence(
                        "Covariate rain",
                        "Coverage: 2 of 2 locations; seen at 48 of 48 origins",
                        "Lag at an origin: 2 weeks",
                        "Vintages: no",
                        "Covariate tests",
                        "Coverage: 1 of 2 locations; seen at 24 of 48 origins",
                        "Lag at an origin: 0 weeks",
                        "Vintages: yes",
                        "where forecasts are made without it: B");
        assertThat(Cli.ok("check", folder.resolve("data.csv"), "--covariates", "rain")
                        .out())
                .contains("Covariate rain (weekly levels of rain)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WEEK  | {x: {file: codes.csv}}     | all   | line 4: covariate 'x' matches no location: it has 01; 02, and the target has A; B
            DAY   | {x: {file: weeks.csv}}     | all   | line 4: covariate 'x' is weekly, but the scenario forecasts days
            MONTH | {x: {file: weeks.csv}}     | all   | weeks do not add up to months
            WEEK  | {x: {file: months.csv}}    | all   | its reports are monthly, and cannot be split
            WEEK  | {x: {file: absent.csv}}    | all   | line 4: file names
            WEEK  | {x: {file: bad.csv}}       | all   | bad.csv, line 11: 'oops' in x
            WEEK  | {x: {column: rian}}        | all   | did you mean 'rain'
            WEEK  | {rain: {delay: -1}}        | all   | line 4: delay must be a whole number from 0
            WEEK  | {rain: {dleay: 1}}         | all   | line 4: unknown key 'dleay'; did you mean 'delay'
            WEEK  | [rain]                     | [rian] | line 5: unknown covariate 'rian'; did you mean 'rain'
            WEEK  | none                       | all   | line 5: 'pooled' asks for covariates, but the study has none
            """)
    void aMistakeIsRefusedWithItsLineAndCause(TimeStep step, String covariates, String asked, String message) {
        table("codes.csv", "date,location,value", 2 * PERIODS, row -> week(row / 2) + ",0" + (row % 2 + 1) + ",1");
        table("bad.csv", "date,x,cases", PERIODS, row -> week(row) + (row == 9 ? ",oops,1" : ",1,1"));
        table("weeks.csv", "date,value", PERIODS, row -> week(row) + ",1");
        table("months.csv", "date,value", PERIODS, row -> date(TimeStep.MONTH, row) + ",1");
        Cli.of(
                        "check",
                        study(
                                step,
                                "covariates: " + covariates + "\nmodels: [{type: pooled, covariates: " + asked + "}]"))
                .refuses("s.yaml", message);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCommandFindsThemInEachSeriesOfItsQuestion(boolean joint) throws Exception {
        OwnModelsTest.assumeRuns("python3", "--version");
        table("x.csv", "date,location,value", PERIODS, row -> week(row + 2) + ",A," + (row == 1 ? "" : row + 1));
        Fixtures.write(folder, "m.py", """
                import json, sys
                def answer(series):
                    x = series["covariates"].get("x")
                    if x is None:
                        return {"point": [0.5]}
                    assert x["first_date"] == "2020-03-14" and x["reported"][:3] == [True, False, True]
                    return {"point": [sum(x["values"])]}
                for line in sys.stdin:
                    q = json.loads(line)
                    a = {"forecasts": {s["location"]: answer(s) for s in q["series"]}} if "series" in q else answer(q)
                    print(json.dumps(a), flush=True)
                """);
        Path scenario = study(
                TimeStep.WEEK,
                "covariates: {x: {file: x.csv}}\nmodels: [{type: command, command: [python3, m.py], kinds: [new],"
                        + " periods: [week], covariates: [x], joint: " + joint + "}]");
        List<Csv.Line> forecasts = forecasts(scenario);
        // The gap repeats the 1 before it, in place of a 2.
        assertThat(point(forecasts, "A", week(9))).isEqualTo(sumUpTo(8) - 1);
        assertThat(point(forecasts, "B", week(9))).isEqualTo(UNSEEN);

        Cli forecast = Cli.ok("forecast", scenario, "--origin", week(9), "--out", folder.resolve("now"));
        assertThat(point(Csv.read(folder.resolve("now/forecast.csv")), "A", week(9)))
                .isEqualTo(sumUpTo(8) - 1);
        assertThat(forecast.err()).contains("'x' has no vintages");
    }

    @Test
    void thePythonExampleGainsFromTheRainAndItsReportCanBeRebuilt() throws Exception {
        OwnModelsTest.assumeRuns("python3", "--version");
        Path out = Cli.run(Fixtures.ROOT.resolve("examples/python/covariates.yaml"), folder.resolve("out"));
        assertThat(Csv.read(out.resolve("covariate-worth.csv")))
                .hasSize(4)
                .allSatisfy(row -> assertThat(row.number("ratio")).isLessThan(1));
        String report = Fixtures.read(out.resolve("report.html"));
        assertThat(report).contains("Did the covariates help?");
        Cli.ok("report", out);
        assertThat(Fixtures.read(out.resolve("report.html"))).isEqualTo(report);
    }
}
