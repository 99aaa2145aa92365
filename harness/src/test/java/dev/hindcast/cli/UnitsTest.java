package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.MadeUpHub;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Levels in any unit, and shares that have a ceiling. */
class UnitsTest {
    @TempDir
    Path folder;

    private Path scenario(String column, BiFunction<Integer, Integer, Object> value, String lines) {
        Fixtures.write(folder, "data.csv", Fixtures.weeklyTable(column, 4, 60, value));
        return Fixtures.write(
                folder, "s.yaml", "data: {file: data.csv}\ntarget: {column: " + column + ", kind: level}\n" + lines);
    }

    /** A seasonal share of 0.002 to 0.08 with four decimals. L3 reports zeros at first. */
    private List<Csv.Line> ranking(int powerOfTen, String lines) {
        Random random = new Random(1);
        Path scenario = scenario(
                "visits",
                (location, week) -> BigDecimal.valueOf(
                                location == 3 && week < 20
                                        ? 0
                                        : Math.round((30 + 500 * Math.exp(2.2 * (Math.cos(week / 6.0) - 1)))
                                                * Math.exp(0.15 * random.nextGaussian())),
                                4 - powerOfTen)
                        .toPlainString(),
                "models: [ensemble, trend, flat, pooled]\n" + lines);
        return Csv.read(Cli.run(scenario, folder).resolve("ranking.csv"));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6})
    void withAnAutomaticOffsetNoSkillDependsOnTheUnit(int powerOfTen) {
        List<Csv.Line> proportions = ranking(0, "log-offset: auto");

        assertThat(ranking(powerOfTen, "log-offset: auto"))
                .hasSize(4)
                .allSatisfy(row -> assertThat(row.number("relative_skill"))
                        .isCloseTo(
                                Csv.only(proportions, "model", row.get("model")).number("relative_skill"),
                                within(0.01)));
    }

    /** flat forecasts a constant exactly, and then misses the one step from 0.2 to 0.6. */
    @ParameterizedTest
    @CsvSource({"'', 0.006", "log-offset: auto, 0.006", "log-offset: 1, 1", "log-offset: 0.05, 0.05"})
    void theLogScoreUsesTheOffsetAndKeepsItForALaterReport(String line, double offset) {
        String lastOrigin = "origins: {from: " + Fixtures.START.plusWeeks(58) + "}\n";
        Cli.run(
                scenario(
                        "level",
                        (location, week) -> week < 59 ? 0.2 : 0.6,
                        "models: flat\nhorizons: 1\n" + lastOrigin + line),
                folder);

        assertThat(Csv.read(folder.resolve("summary.csv")).get(0).number("log_wis"))
                .isCloseTo(Math.log((0.6 + offset) / (0.2 + offset)), within(1e-9));
        String report = Fixtures.read(folder.resolve("report.html"));
        Cli.ok("report", folder);
        assertThat(Fixtures.read(folder.resolve("report.html"))).isEqualTo(report);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "automatic"})
    void anOffsetIsAutoOrPositive(String offset) {
        Cli.of("check", scenario("level", (location, week) -> 0.5, "log-offset: " + offset))
                .refuses("s.yaml, line 3", "must be auto or a number above 0");
    }

    @Test
    void aShareIsAdvisedACeilingWhichNoForecastThenPasses() {
        Path scenario =
                scenario("percent", (location, week) -> 0.2 + 99 / (1 + Math.exp((40.0 + location - week) / 2.5)), "");

        assertThat(Cli.ok("run", scenario, "--out", folder).err()).contains("looks like a share", "--ceiling 100");
        assertThat(Csv.read(folder.resolve("forecasts.csv"))).anyMatch(row -> row.number("point") > 100);

        assertThat(Cli.ok("run", scenario, "--out", folder, "--ceiling", 100).err())
                .doesNotContain("ceiling");
        assertThat(Csv.read(folder.resolve("forecasts.csv")))
                .allMatch(row -> row.number("point") <= 100 && row.number("upper_99") <= 100)
                .anyMatch(row -> row.number("upper_99") == 100);
        assertThat(Cli.ok("check", scenario, "--ceiling", 1).out()).contains("the data pass the ceiling of 1");
    }

    @Test
    void aHubsMaximumIsTheCeilingOfOurModelsButNotOfItsTeams() {
        MadeUpHub hub = MadeUpHub.usual(folder)
                .tasks(text -> text.replace("\"minimum\": 0", "\"minimum\": 0, \"maximum\": 400"));

        List<Csv.Line> rows =
                Csv.read(Cli.run(hub.scenario("models: [teams, trend]"), folder).resolve("forecasts.csv"));

        assertThat(Csv.where(rows, "model", "trend").stream()
                        .mapToDouble(row -> row.number("upper_99"))
                        .max())
                .hasValue(400);
        assertThat(Csv.where(rows, "model", "lab-right")).anyMatch(row -> row.number("point") > 400);
    }
}
