package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static dev.hindcast.testing.Csv.where;
import static dev.hindcast.testing.Fixtures.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The long-range backtest, on epidemics whose answers are known. */
class LongRangeTest {
    private static final List<String> FILES = List.of(
            "long-range.csv",
            "long-range-waves.csv",
            "long-range-forecasts.csv",
            "long-range-unfinished.csv",
            "README.md",
            "report.html");

    @TempDir
    Path folder;

    private Path scenario(String data, String lines) {
        Fixtures.write(folder, "data.csv", data);
        return Fixtures.write(folder, "study.yaml", "data: {file: data.csv}\n" + lines);
    }

    private void run(String data, String lines) {
        Cli.run(scenario(data, lines), folder.resolve("out"), "--long-range");
    }

    private List<Csv.Line> table(String name) {
        return Csv.read(folder.resolve("out").resolve(name));
    }

    /** Without the baseline's rows. */
    private List<Csv.Line> ofModels(String name) {
        return table(name).stream()
                .filter(row -> !row.get("model").equals("highest-so-far"))
                .toList();
    }

    private Csv.Line overall(String quantity) {
        return only(ofModels("long-range.csv"), "quantity", quantity, "lead", "all");
    }

    private static String simulated(String words) {
        return SimulateCommandTest.simulate(words).out();
    }

    private static long days(Csv.Line row, String from, String to) {
        return ChronoUnit.DAYS.between(LocalDate.parse(row.get(from)), LocalDate.parse(row.get(to)));
    }

    /** The total of a wave whose new counts peak at time {@code peak}. */
    private static double gompertz(double time, double peak, double a, double size) {
        return size * Math.exp(-Math.exp(-a * (time - peak)));
    }

    @Test
    void gompertzKnowsItsOwnCurveAtEveryLeadAndAnUnfinishedWaveIsCounted() {
        run(
                Fixtures.table(
                        200,
                        List.of("Over", "Rising"),
                        (place, day) -> gompertz(day, 39.8, place == 0 ? 0.06 : 0.008, 5e4)),
                "models: gompertz-constant");
        assertThat(only(table("long-range-waves.csv"), "location", "Over").all("status", "peak"))
                .containsExactly("finished", START.plusDays(40).toString());
        assertThat(overall("peak_date").all("median_error", "coverage_95", "waves", "unfinished_waves"))
                .containsExactly("0", "1", "1", "1");
        assertThat(where(table("long-range.csv"), "quantity", "final_size"))
                .hasSizeGreaterThan(20)
                .allSatisfy(row -> assertThat(row.number("median_error")).isLessThan(1e-4));
        List<Csv.Line> peaks = where(ofModels("long-range-forecasts.csv"), "quantity", "peak_date");
        assertThat(peaks).allMatch(row -> row.get("location").equals("Over"));
        assertThat(List.of(33, 34, 40, 41).stream()
                        .map(day -> only(peaks, "origin", START.plusDays(day)).get("lead")))
                .containsExactly("1", "0", "0", "-1");
    }

    @Test
    void aLaterWaveIsScoredByItsOwnSize() {
        run(
                Fixtures.table(
                        330,
                        List.of("Place"),
                        (place, day) -> gompertz(day, 29.8, 0.1, 9e4) + gompertz(day, 209.8, 0.08, 3e4)),
                "origins: {from: 2020-09-20, step: 7}\nmodels: [{id: wave, type: gompertz, since: wave}]");
        assertThat(only(table("long-range-waves.csv"), "wave", 2).number("size"))
                .isCloseTo(3e4, withinPercentage(0.1));
        assertThat(overall("peak_date").number("median_error")).isZero();
        assertThat(overall("final_size").number("median_error")).isLessThan(0.002);
        assertThat(where(table("long-range-forecasts.csv"), "quantity", "final_size"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.number("observed")).isCloseTo(12e4, withinPercentage(0.1)));
    }

    @Test
    void weeklySeasonsOfNewCountsAreScoredEachFromItsOwnStart() {
        String data = IntStream.range(0, 110)
                .mapToObj(week -> START.plusWeeks(week) + ","
                        + (gompertz(week, 14.5, 0.3, 8e4)
                                - gompertz(week - 1, 14.5, 0.3, 8e4)
                                + gompertz(week, 66.5, 0.3, 2e4)
                                - gompertz(week - 1, 66.5, 0.3, 2e4)))
                .collect(Collectors.joining("\n", "date,admitted\n", ""));
        run(data, "target: {column: admitted, kind: new}\nmodels: gompertz-constant");
        assertThat(table("long-range-waves.csv"))
                .extracting(row -> LocalDate.parse(row.get("peak")))
                .containsExactly(START.plusWeeks(15), START.plusWeeks(67));
        assertThat(overall("peak_date").number("median_error")).isLessThanOrEqualTo(1);
        assertThat(overall("peak_date").number("coverage_95")).isGreaterThan(0.9);
        // Each season is highest in its week 15, whose middle is three days before its date.
        List<Csv.Line> baseline = where(table("long-range-forecasts.csv"), "model", "highest-so-far");
        assertThat(IntStream.of(12, 15, 20, 65, 70)
                        .mapToObj(week -> LocalDate.parse(only(baseline, "origin", START.plusWeeks(week))
                                        .get("value"))
                                .plusDays(3)))
                .containsExactly(
                        START.plusWeeks(12),
                        START.plusWeeks(15),
                        START.plusWeeks(15),
                        START.plusWeeks(65),
                        START.plusWeeks(67));
        Csv.Line second =
                only(table("long-range-forecasts.csv"), "quantity", "final_size", "origin", START.plusWeeks(70));
        assertThat(second.number("observed")).isCloseTo(2e4, withinPercentage(0.1));
        // The tail of the first season, from the trough on, bends the second's curve a little.
        assertThat(second.number("value")).isCloseTo(2e4, withinPercentage(5));
    }

    @Test
    void rtIsHeldToThePeakOfRegisteredCasesNotOfInfections() {
        run(simulated("rt a=0.25 gamma=2 t0=20 t1=70"), "origins: {from: 2020-04-25, step: 14}\nmodels: rt-basic");
        assertThat(overall("peak_date").number("median_error")).isLessThanOrEqualTo(1);
        assertThat(overall("final_size").number("median_error")).isLessThan(0.01);
        Cli.ok("forecast", folder.resolve("study.yaml"), "--origin", "2020-05-09", "--out", folder.resolve("out"));
        // Eq. 5 puts the peak of infections on day 70 - (2 / 0.25 * 50^2)^(1/3) = 42.9. The delays' mean is 7.5 days.
        assertThat(only(table("outlook.csv"), "quantity", "peak_date").get("value"))
                .isEqualTo(START.plusDays(43).toString());
        assertThat(LocalDate.parse(only(table("outlook.csv"), "quantity", "registered_peak_date")
                        .get("value")))
                .isBetween(START.plusDays(50), START.plusDays(52));
    }

    @Test
    void scirIsHeldToThePeakOfActiveCases() {
        run(
                simulated("scir beta=0.4 lambda=0.06 p=0.002 q=0.08 I0=200 population=1e11 --days 200"),
                "origins: {from: 2020-03-25, step: 14}\nconfinement: {Simulation: 2020-03-11}\nmodels: scir");
        Csv.Line wave = only(table("long-range-waves.csv"), "wave", 1);
        double equation3 = 10 + Math.log(0.4 * 0.08 / (0.06 * 0.082 - 0.4 * 0.002)) / 0.082;
        assertThat(wave.get("active_peak"))
                .isEqualTo(START.plusDays(Math.round(equation3)).toString());
        assertThat(days(wave, "peak", "active_peak")).isGreaterThan(7);
        assertThat(overall("peak_date").number("median_error")).isLessThanOrEqualTo(1);
        assertThat(overall("peak_probability").number("brier")).isLessThan(0.01);
        List<Csv.Line> late = where(table("long-range-forecasts.csv"), "quantity", "peak_date", "origin", "2020-05-20");
        assertThat(only(late, "model", "scir").get("baseline")).isEqualTo(wave.get("active_peak"));
        assertThat(only(late, "model", "highest-so-far").get("value")).isEqualTo(wave.get("peak"));
        assertThat(where(table("long-range.csv"), "quantity", "final_size")).isEmpty();
    }

    @Test
    void theScoresFollowFromTheForecastsWhichAreThoseOfDataEndingAtTheOrigin() {
        String data = simulated("gompertz --noise 0.5 --locations 4 --days 160");
        String lines = "origins: {from: 2020-03-08, step: 3}\nmodels: [gompertz-constant, scir]";
        run(data, lines);
        List<Csv.Line> forecasts = ofModels("long-range-forecasts.csv");
        for (Csv.Line row : where(ofModels("long-range.csv"), "quantity", "peak_date", "lead", "all")) {
            List<Csv.Line> all = where(forecasts, "model", row.get("model"), "quantity", "peak_date");
            List<Csv.Line> given =
                    all.stream().filter(one -> one.get("note").isEmpty()).toList();
            assertThat(row.number("n")).isEqualTo(given.size());
            assertThat(row.number("withheld")).isCloseTo(1 - (double) given.size() / all.size(), within(1e-9));
            assertThat(row.number("median_error"))
                    .isEqualTo(new Median()
                            .evaluate(given.stream()
                                    .mapToDouble(one -> Math.abs(days(one, "value", "observed")))
                                    .toArray()));
            long held = given.stream()
                    .filter(one -> days(one, "lower", "observed") >= 0 && days(one, "observed", "upper") >= 0)
                    .count();
            assertThat(row.number("coverage_95")).isCloseTo((double) held / given.size(), within(1e-9));
        }
        assertThat(overall("peak_probability").number("brier"))
                .isCloseTo(
                        where(forecasts, "quantity", "peak_probability").stream()
                                .mapToDouble(one -> Math.pow(one.number("value") - one.number("observed"), 2))
                                .average()
                                .orElseThrow(),
                        within(1e-9));

        String cut = data.lines()
                .filter(line -> line.startsWith("d") || line.compareTo("2020-04-20") < 0)
                .collect(Collectors.joining("\n"));
        Cli.ok("forecast", scenario(cut, lines), "--out", folder.resolve("out"));
        List<Csv.Line> printed = table("outlook.csv");
        assertThat(where(forecasts, "origin", "2020-04-19")).hasSize(16).allSatisfy(row -> {
            String key = row.get("quantity").replace("final_size", "K");
            assertThat(only(printed, "model", row.get("model"), "location", row.get("location"), "quantity", key)
                            .all("value", "lower", "upper"))
                    .isEqualTo(row.all("value", "lower", "upper"));
        });
    }

    @Test
    void threadsChangeNoByteTheReportIsRebuiltAndALaterRunLeavesNoStaleTable() throws IOException {
        Path scenario = scenario(
                simulated("gompertz --noise 0.3 --locations 5"), "origins: {step: 9}\nmodels: [gompertz-linear, scir]");
        Path one = Cli.run(scenario, folder.resolve("one"), "--long-range", "--threads", 1);
        Path three = Cli.run(scenario, folder.resolve("three"), "--long-range", "--threads", 3);
        Files.delete(three.resolve("report.html"));
        Cli.ok("report", three);
        FILES.forEach(name -> assertThat(three.resolve(name)).hasSameBinaryContentAs(one.resolve(name)));
        assertThat(Fixtures.read(one.resolve("report.html"))).contains("How early could the peak have been known?");

        Cli.run(scenario, one);
        assertThat(one.resolve("long-range.csv")).doesNotExist();
        assertThat(Fixtures.read(one.resolve("report.html"))).doesNotContain("How early");
    }

    @Test
    void saysWhenThereIsNothingToBacktest() {
        String data = simulated("gompertz --days 40");
        assertThat(Cli.ok("run", scenario(data, "models: flat"), "--long-range", "--out", folder.resolve("out"))
                        .err())
                .contains("no model gives a peak");
        assertThat(Cli.ok(
                                "run",
                                scenario(data, "models: gompertz-linear"),
                                "--long-range",
                                "--out",
                                folder.resolve("out"))
                        .err())
                .contains("nothing can be scored");
        assertThat(overall("peak_date").all("n", "unfinished_waves")).containsExactly("0", "1");
        assertThat(Cli.ok(
                                "run",
                                scenario(data, "models: [{id: highest-so-far, type: gompertz}]"),
                                "--long-range",
                                "--out",
                                folder.resolve("out"))
                        .err())
                .contains("give the model another id");
    }

    @Test
    void forecastLearnsFromEarlierWavesOnlyOnceTheyAreOver() {
        String data = simulated("gompertz --noise 0.3 --locations 12 --start 2021-01-01");
        Path scenario = scenario(data, "long-range: true\nmodels: gompertz-constant");
        Cli.ok("forecast", scenario, "--location", "Simulation 1", "--out", folder.resolve("out"));
        Csv.Line late = only(table("outlook.csv"), "quantity", "peak_date");
        assertThat(late.get("backtest_note")).contains("earlier waves of these data, to 2021-05-30");
        assertThat(late.get("backtest_waves")).isEqualTo("12");
        // Long after the peak the highest week so far is the peak, and with no wave unfinished the bound is the
        // coverage.
        assertThat(late.get("backtest_baseline_error")).isEqualTo("0");
        assertThat(late.get("backtest_coverage_95_at_most")).isNotEmpty().isEqualTo(late.get("backtest_coverage_95"));
        assertThat(late.all("widened_lower", "lower", "upper", "widened_upper")).isSorted();

        Cli.ok(
                "forecast",
                scenario,
                "--location",
                "Simulation 1",
                "--origin",
                "2021-02-20",
                "--out",
                folder.resolve("out"));
        assertThat(only(table("outlook.csv"), "quantity", "peak_date").get("backtest_note"))
                .contains("shipped study", "2020-06-13");
    }

    @Test
    void aRecordFromAfterTheOriginWidensNothing() {
        Path scenario = Cli.onExample(folder, "models: gompertz-constant");
        Cli.ok("forecast", scenario, "--location", "Spain", "--origin", "2020-04-05", "--out", folder.resolve("out"));
        Csv.Line peak = only(table("outlook.csv"), "quantity", "peak_date");
        assertThat(peak.get("backtest_note")).contains("after this origin");
        assertThat(peak.get("backtest_coverage_95")).isNotEmpty();
        assertThat(peak.get("widened_upper")).isEmpty();
        assertThat(only(table("outlook.csv"), "quantity", "date_90").get("backtest_note"))
                .isEqualTo("not backtested");
    }
}
