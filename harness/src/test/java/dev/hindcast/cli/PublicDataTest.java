package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static dev.hindcast.testing.Csv.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.input.catalogue.Catalogue;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.PublicHub;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped scenarios on the full public data sets. */
class PublicDataTest {
    @TempDir
    static Path folder;

    private static final Map<String, Path> RUNS = new HashMap<>();

    private static Path run(String name) {
        String scenario = Fixtures.read(Fixtures.ROOT.resolve("scenarios/" + name + ".yaml"));
        Path sets = Fixtures.publicData(
                Catalogue.names().stream().filter(scenario::contains).toArray(String[]::new));
        Path data = Stream.of(PublicHub.values())
                .filter(hub -> scenario.contains(hub.folderName)
                        && scenario.contains("derived-targets") == (hub == PublicHub.FLUSIGHT_TARGETS))
                .findFirst()
                .map(PublicHub::dataFolder)
                .orElse(sets);
        return RUNS.computeIfAbsent(
                name,
                key -> Cli.run(
                        Fixtures.ROOT.resolve("scenarios/" + name + ".yaml"),
                        folder.resolve(name),
                        "--data-dir",
                        data));
    }

    private static double score(String scenario, String model, int horizon, String column) {
        return only(Csv.read(run(scenario).resolve("summary.csv")), "model", model, "horizon", horizon)
                .number(column);
    }

    static void assertMatchesSciPy(Path run, String reference) {
        List<Csv.Line> summary = Csv.read(run.resolve("summary.csv"));
        assertThat(Fixtures.reference(reference)).hasSize(20).allSatisfy(expected -> {
            Csv.Line own =
                    only(summary, "model", "gompertz-" + expected.get("filter"), "horizon", expected.get("horizon"));
            assertThat(own.get("n")).isEqualTo(expected.get("n"));
            assertThat(own.number("mean_rel_error")).isCloseTo(expected.number("mean_rel_error"), withinPercentage(1));
            assertThat(own.number("median_rel_error"))
                    .isCloseTo(expected.number("median_rel_error"), withinPercentage(1));
            assertThat(own.number("coverage_99")).isCloseTo(expected.number("coverage_99"), within(0.005));
        });
    }

    @Test
    void gompertzMatchesSciPyOnEcdcAndJhu() {
        assertMatchesSciPy(run("gompertz-paper"), "gompertz-ecdc-2020-04-11-summary.csv");
        assertMatchesSciPy(run("first-wave"), "gompertz-jhu-2020-06-summary.csv");
    }

    @Test
    void fewFitsFailAndTheExtendedModelBeatsTheBasicOne() {
        assertThat(Csv.read(run("first-wave").resolve("ranking.csv")))
                .hasSize(12)
                .allSatisfy(row -> assertThat(row.number("failed")).isLessThan(0.005 * 7492));
        assertThat(score("first-wave", "rt-extended", 5, "mean_rel_error"))
                .isLessThan(score("first-wave", "rt-basic", 5, "mean_rel_error"));
        assertThat(run("first-wave").resolve("report.html").toFile().length()).isLessThan(15_000_000);
    }

    @Test
    void theEnsembleInTheFirstWave() {
        assertThat(score("first-wave", "ensemble", 1, "mean_rel_error")).isLessThanOrEqualTo(0.0133);
        assertThat(score("first-wave", "ensemble", 5, "mean_rel_error")).isLessThanOrEqualTo(0.045);
        List<Csv.Line> rows = where(Csv.read(run("first-wave").resolve("summary.csv")), "model", "ensemble");
        assertThat(rows.stream()
                        .mapToDouble(row -> row.number("mean_rel_wis"))
                        .average()
                        .orElseThrow())
                .isLessThanOrEqualTo(0.0205);
        assertThat(rows).allSatisfy(row -> {
            assertThat(row.get("n")).isEqualTo("7492");
            assertThat(row.number("coverage_50")).isCloseTo(0.5, within(0.02));
            assertThat(row.number("coverage_95")).isCloseTo(0.95, within(0.02));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"second-wave", "second-wave-deaths"})
    void theEnsembleInTheSecondWave(String scenario) {
        ToDoubleFunction<String> error = model -> score(scenario, model, 5, "mean_rel_error");
        assertThat(error.applyAsDouble("ensemble"))
                .isLessThanOrEqualTo(0.85 * error.applyAsDouble("gompertz-last-three"));
        assertThat(error.applyAsDouble("ensemble"))
                .isLessThanOrEqualTo(1.05 * Math.min(error.applyAsDouble("trend"), error.applyAsDouble("flat")));
        IntStream.rangeClosed(1, 5)
                .forEach(horizon -> assertThat(score(scenario, "ensemble", horizon, "coverage_95"))
                        .isCloseTo(0.95, within(0.03)));
    }

    @ParameterizedTest
    @CsvSource({"flusight-2023-24, 0.645", "flusight-2024-25, 0.600"})
    void pooledLeadsAHubWithHonestIntervals(String scenario, double most) {
        List<Csv.Line> ranking = Csv.read(run(scenario).resolve("ranking.csv"));
        Csv.Line pooled = only(ranking, "model", "pooled");
        assertThat(pooled.number("skill_log_wis")).isLessThanOrEqualTo(most);
        assertThat(pooled.number("coverage_50")).isCloseTo(0.5, within(0.04));
        assertThat(pooled.number("coverage_95")).isCloseTo(0.95, within(0.04));
        assertThat(only(ranking, "model", "pooled-alone").number("skill_log_wis"))
                .isLessThan(only(ranking, "model", "FluSight-ensemble").number("skill_log_wis"));
    }

    /** The bounds are just below the scores of statsforecast's AutoETS and of a pooled ridge regression in NumPy. */
    @ParameterizedTest
    @CsvSource({"dengue-vietnam, 0.365", "dengue-laos, 0.525"})
    void pooledLeadsOnMonthsWithHonestIntervals(String scenario, double most) {
        assertThat(IntStream.rangeClosed(1, 3)
                        .mapToDouble(horizon -> score(scenario, "pooled", horizon, "log_wis"))
                        .average()
                        .orElseThrow())
                .isLessThan(most);
        assertThat(only(Csv.read(run(scenario).resolve("ranking.csv")), "model", "pooled")
                        .number("coverage_95"))
                .isCloseTo(0.95, within(0.04));
    }

    static Stream<String> shipped() {
        return Arrays.stream(Fixtures.ROOT.resolve("scenarios").toFile().list())
                .filter(name -> name.endsWith(".yaml"))
                .map(name -> name.replace(".yaml", ""))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void theCommittedResultsAreCurrent(String scenario) {
        for (String name : List.of("README.md", "summary.csv", "ranking.csv", "long-range.csv")) {
            if (name.startsWith("long-range") && !Files.exists(run(scenario).resolve(name))) {
                continue;
            }
            assertThat(run(scenario).resolve(name))
                    .hasSameBinaryContentAs(
                            Fixtures.ROOT.resolve("results").resolve(scenario).resolve(name));
        }
    }

    @Test
    void spainsThreeFilesHoldWhatTheTidyOneDoes() {
        Path tidy = Fixtures.write(
                folder,
                "tidy.yaml",
                Fixtures.read(Fixtures.ROOT.resolve("scenarios/scir-spain.yaml"))
                        .replace(
                                "dataset: spain-2020-03-31",
                                "file: "
                                        + Fixtures.publicData("spain-2020-03-31-tidy.csv")
                                                .resolve("spain-2020-03-31-tidy.csv")));
        assertThat(Cli.run(tidy, folder.resolve("tidy")).resolve("fits.csv"))
                .hasSameBinaryContentAs(run("scir-spain").resolve("fits.csv"));
    }
}
