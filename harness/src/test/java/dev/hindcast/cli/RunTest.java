package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static dev.hindcast.testing.Csv.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.scenario.ScenarioReader;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
    @TempDir
    static Path shared;

    private static Path example;

    @TempDir
    Path folder;

    @BeforeAll
    static void runTheExample() {
        example = Cli.run(Fixtures.ROOT.resolve("scenarios/example.yaml"), shared, "--threads", 2);
    }

    @Test
    void theCommittedResultsAreCurrent() {
        for (String name : List.of("README.md", "summary.csv", "ranking.csv")) {
            assertThat(example.resolve(name))
                    .hasSameBinaryContentAs(
                            Fixtures.ROOT.resolve("results/example").resolve(name));
        }
    }

    @Test
    void threadsTheScalarPathAndTheLocaleChangeNoByte() throws Exception {
        List<String> options = List.of(
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Duser.timezone=Pacific/Apia",
                "-Dfile.encoding=ISO-8859-1");
        Cli scalar = Cli.spawn(Cli.command(
                options, "run", Fixtures.ROOT.resolve("scenarios/example.yaml"), "--out", folder, "--threads", 1));
        assertThat(scalar.status()).as(scalar.err()).isZero();
        assertThat(scalar.err())
                .contains("Fitting: 100%", "Mean relative error", "leads")
                .doesNotContain("WARNING", "SLF4J");
        assertThat(Fixtures.read(folder.resolve("run.json"))).contains("\"kernels\": \"scalar");
        assertThat(Fixtures.read(example.resolve("run.json"))).contains("\"kernels\": \"vector");
        assertThat(Cli.tables(folder)).isEqualTo(Cli.tables(example));
    }

    @Test
    void gompertzScoresMatchSciPy() {
        PublicDataTest.assertMatchesSciPy(example, "gompertz-example-summary.csv");
    }

    @Test
    void theSummaryFollowsFromTheForecasts() {
        List<Csv.Line> forecasts = Csv.read(example.resolve("forecasts.csv"));
        Map<String, ToDoubleFunction<Csv.Line>> scores = Map.of(
                "mean_rel_error", f -> Math.abs(f.number("point") / f.number("observed") - 1),
                "mae", f -> Math.abs(f.number("point") - f.number("observed")),
                "mean_rel_wis", f -> f.number("wis") / f.number("observed"),
                "coverage_50",
                        f -> f.number("lower_50") <= f.number("observed")
                                        && f.number("observed") <= f.number("upper_50")
                                ? 1
                                : 0,
                "width_95", f -> f.number("upper_95") - f.number("lower_95"));
        for (Csv.Line row : where(Csv.read(example.resolve("summary.csv")), "horizon", 4)) {
            List<Csv.Line> own = where(forecasts, "model", row.get("model"), "horizon", 4);
            assertThat(own).hasSize(524);
            scores.forEach((column, score) -> assertThat(row.number(column))
                    .as(column)
                    .isCloseTo(own.stream().mapToDouble(score).average().orElseThrow(), withinPercentage(1e-7)));
        }
    }

    @Test
    void everyOriginEndsAsAForecastOrAReasonAndNoneIsBelowTheLastCount() {
        Cli.run(
                Cli.onExample(
                        folder,
                        "locations: {include: [Spain]}\norigins: {threshold: 0, min-days: 1, complete: false, step: 3}"),
                folder);
        List<Csv.Line> forecasts = where(Csv.read(folder.resolve("forecasts.csv")), "horizon", 1);
        List<Csv.Line> skipped = Csv.read(folder.resolve("skipped.csv"));
        assertThat(Stream.concat(forecasts.stream(), skipped.stream()).map(row -> row.all("model", "origin")))
                .hasSize(10 * 31)
                .doesNotHaveDuplicates();
        assertThat(skipped)
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.get("status")).isEqualTo("ineligible"));
        assertThat(forecasts)
                .allSatisfy(row -> assertThat(row.number("lower_99"))
                        .isGreaterThanOrEqualTo(
                                Fixtures.example("Spain", row.get("origin")).last()));
        assertThat(only(forecasts, "model", "flat", "origin", "2020-05-15").get("observed"))
                .isEmpty();
    }

    @Test
    void changingTheFutureAnywhereChangesNoForecast() {
        String models = "data: {file: data.csv}\nconfinement: {Italy: 2020-04-03}\norigins: {to: 2020-04-01}\n";
        String altered = Fixtures.read(Fixtures.EXAMPLE)
                .lines()
                .map(line -> line.compareTo("2020-04-02") > 0 && line.startsWith("2")
                        ? line.replaceAll("(,\\d+)", "$17")
                        : line)
                .collect(Collectors.joining("\n"));
        List<List<List<String>>> both = new ArrayList<>();
        for (String data : List.of(Fixtures.read(Fixtures.EXAMPLE), altered)) {
            Fixtures.write(folder, "data.csv", data);
            // Unaltered, the scenario also has later origins and another future confinement date.
            String scenario = data.equals(altered)
                    ? models
                    : models.replace("04-03", "04-20").replace("04-01", "04-09");
            Cli.run(Fixtures.write(folder, "s.yaml", scenario), folder);
            both.add(Csv.read(folder.resolve("forecasts.csv")).stream()
                    .filter(row -> row.get("origin").compareTo("2020-04-01") <= 0)
                    .map(row -> row.all(
                            "model",
                            "location",
                            "origin",
                            "horizon",
                            "point",
                            "lower_50",
                            "upper_50",
                            "lower_99",
                            "upper_99"))
                    .toList());
        }
        assertThat(both.get(1)).hasSizeGreaterThan(5000).isEqualTo(both.get(0));
    }

    @Test
    void aWeeklyLocationIsScoredOnlyOnDaysItReported() {
        Fixtures.write(
                folder,
                "data.csv",
                Fixtures.table(50, List.of("Weekly"), (place, day) -> day % 7 == 0 ? 200 + 10 * day : ""));
        Cli.run(Fixtures.write(folder, "s.yaml", "data: {file: data.csv}\nhorizons: 7\nmodels: [flat]"), folder);
        assertThat(Csv.read(folder.resolve("summary.csv")))
                .extracting(row -> row.get("n"))
                .containsExactly("0", "0", "0", "0", "0", "0", "4");
        assertThat(only(Csv.read(folder.resolve("summary.csv")), "horizon", 7).number("mae"))
                .isZero();
    }

    @Test
    void aUsersTextStaysText() throws IOException {
        List<String> names = List.of("007", "=1+1", "NA", "a|b *c* <i>", "Korea, \"South\"");
        Fixtures.write(
                folder, "data.csv", Fixtures.table(25, names, (place, day) -> 200 + day * day - (day == 10 ? 50 : 0)));
        Path out = Cli.run(
                Fixtures.write(
                        folder,
                        "s.yaml",
                        "name: ../../x\ndata: {file: data.csv}\nmodels: [{id: '@../[a](b)', type: flat}]"),
                folder.resolve("out"));
        for (String table : List.of("by-location.csv", "forecasts.csv", "fits.csv", "diebold-mariano.csv")) {
            assertThat(Csv.read(out.resolve(table)).stream()
                            .map(row -> row.get("location"))
                            .distinct())
                    .containsExactly("007", "'=1+1", "Korea, \"South\"", "NA", "a|b *c* <i>");
            assertThat(Csv.read(out.resolve(table)).get(0).get("model")).isEqualTo("'@../[a](b)");
        }
        assertThat(Fixtures.read(out.resolve("README.md"))).contains("\\[a\\](b)", "a\\|b \\*c\\* &lt;i&gt;");
        Cli.ok("export", out);
        assertThat(out.resolve("model-output").toFile().list()).containsExactly("hindcast-_____a__b_");
        assertThat(ScenarioReader.read(folder.resolve("s.yaml"), new ModelTypes(List.of()), Map.of())
                        .folderName())
                .isEqualTo("_._.._x");
    }

    @Test
    void checkShowsWhatWasUnderstood() {
        Path data = Fixtures.write(
                folder,
                "data.csv",
                Fixtures.table(
                        30,
                        List.of("A"),
                        (place, day) -> day == 4 ? "" : 200 + 10 * day - (day == 9 ? 15 : 0) + (day > 20 ? 900 : 0)));
        assertThat(Cli.ok("check", data).out())
                .contains(
                        "separated by commas",
                        "location = location; cases = cases",
                        "Locations: 1 (A)",
                        "2020-03-01 to 2020-03-30",
                        "A, 1 day from 2020-03-05",
                        "A on 2020-03-10 (-5)",
                        "A on 2020-03-22 (+910)",
                        "10 origins",
                        "last 14 days");
    }

    @Test
    void helpVersionModelsAndCompletion() {
        assertThat(Cli.ok("--version").out()).matches("hindcast \\d+\\.\\d+\\.\\d+\\s+");
        assertThat(Cli.ok("--help").out())
                .contains("run", "check", "forecast", "report", "export", "models", "Exit status");
        assertThat(Cli.ok("run", "--help").out())
                .contains("--out", "--data-dir", "--threads", "--resume", "--quiet", "--plugins", "--engine");
        assertThat(Cli.ok("models").out()).contains("gompertz-last-three", "window: 15", "min-ess: 400");
        assertThat(Cli.ok("completion").out()).contains("complete -F", "--resume");
        Cli.of().refuses("subcommand");
        Cli.of("run", Fixtures.EXAMPLE, "--threads", 0).refuses("--threads");
        Cli.of("run", folder.resolve("none.csv")).refuses("none.csv: no such file");
    }

    @Test
    void warnsWhereTheRecoveredCountsStop() {
        String data = Fixtures.table(
                        40,
                        List.of("Goes on", "Stops"),
                        (place, day) -> 200 * (day + 1) + "," + (place == 1 && day > 20 ? "" : day))
                .replace("cases", "cases,recovered");
        assertThat(Cli.ok("check", Fixtures.write(folder, "data.csv", data)).out())
                .contains("the recovered counts stop early, so SCIR sees too many active cases: Stops\n");
    }

    @Test
    void thinsALargeReportEvenIfNothingIsScoredOnTheFirstDay() {
        List<String> places = IntStream.range(0, 200).mapToObj(i -> "L" + i).toList();
        Fixtures.write(
                folder,
                "data.csv",
                Fixtures.table(7 * 60, places, (place, day) -> day % 7 == 0 ? 200 * (day + 1) : ""));
        Cli.run(
                Fixtures.write(
                        folder,
                        "s.yaml",
                        "data: {file: data.csv}\nhorizons: 28\nmodels: {type: flat, window: [7, 14, 21]}"),
                folder);
        assertThat(Fixtures.read(folder.resolve("report.html")).contains("the explorer shows one origin in"))
                .isTrue();
    }

    @Test
    void anUnlistedBaselinesSkippedFitsHaveTheirRows() {
        Cli.run(
                Cli.onExample(folder, "models: flat\nbaseline: rt-basic\norigins: {min-days: 3, to: 2020-03-15}"),
                folder);
        String counted = only(Csv.read(folder.resolve("ranking.csv")), "model", "rt-basic")
                .get("ineligible");
        assertThat(where(Csv.read(folder.resolve("skipped.csv")), "model", "rt-basic"))
                .isNotEmpty()
                .hasSize(Integer.parseInt(counted));
        assertThat(where(Csv.read(folder.resolve("forecasts.csv")), "model", "rt-basic"))
                .isEmpty();
    }

    @Test
    void weeklyNewCountsAreWeeksUnlessTheFlagsSpeakOfDays() {
        String weekly = Fixtures.table(71, List.of("A"), (place, day) -> day % 7 == 0 ? 700 : "")
                .replace("cases", "new_cases");
        Path file = Fixtures.write(folder, "weekly.csv", weekly);
        assertThat(Cli.ok("check", file).out())
                .contains("weekly new cases", "4 weeks ahead")
                .doesNotContain("as zeros");
        assertThat(Cli.ok("check", file, "--counts", "daily").out())
                .contains("count as zeros", "A, 60 days", "--period week");
        assertThat(Cli.ok("run", file, "--absent", "gap", "--period", "day", "--out", folder)
                        .err())
                .contains("nothing can be scored");
        assertThat(Cli.ok("run", file, "--absent", "gap", "--horizons", 7, "--out", folder)
                        .err())
                .doesNotContain("nothing can be scored");
        assertThat(only(Csv.read(folder.resolve("summary.csv")), "model", "flat", "horizon", 7)
                        .all("n", "mae"))
                .containsExactly("7", "0");
    }
}
