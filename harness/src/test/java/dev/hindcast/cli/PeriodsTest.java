package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hindcast.Hindcast;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weeks, new counts and levels, from the file to the tables. */
class PeriodsTest {
    private static final LocalDate SATURDAY = LocalDate.of(2021, 1, 2);

    @TempDir
    Path folder;

    private Path scenario(String header, int rows, IntFunction<String> row, String keys) {
        Fixtures.write(
                folder,
                "data.csv",
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
        return Fixtures.write(folder, "s.yaml", "data: {file: data.csv}\n" + keys);
    }

    private List<Csv.Line> forecasts(Path scenario) {
        return Csv.read(Cli.run(scenario, folder.resolve("out")).resolve("forecasts.csv"));
    }

    /** Day i from Wednesday 30 December holds i, so the week to Saturday 9 January holds 4 to 10. */
    @ParameterizedTest
    @CsvSource({"total, 10", "new, 49", "level, 7"})
    void daysBecomeWeeksByTheirKind(String kind, int firstWholeWeek) {
        List<Csv.Line> rows = forecasts(
                scenario(
                        "date,beds",
                        70,
                        day -> SATURDAY.plusDays(day - 3L) + "," + day,
                        "target: {column: beds, kind: " + kind
                                + "}\nperiod: week\nhorizons: 1\norigins: {threshold: 0, min-days: 1, complete: false}\nmodels: flat"));
        int perWeek = kind.equals("new") ? 49 : 7;
        assertThat(rows.subList(0, rows.size() - 1))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.number("observed")).isEqualTo((double) (firstWholeWeek
                        + perWeek * (SATURDAY.until(LocalDate.parse(row.get("date")), ChronoUnit.WEEKS) - 1))));
        // The data end on Tuesday 9 March.
        assertThat(rows.get(rows.size() - 1).all("origin", "date", "observed"))
                .containsExactly("2021-03-06", "2021-03-13", "");
    }

    @Test
    void newCasesAreTheIncreasesOfTotals() {
        assertThat(forecasts(scenario(
                        "date,cases",
                        30,
                        day -> SATURDAY.plusDays(day) + "," + day * day,
                        "target: new-cases\nhorizons: 1\nmodels: flat")))
                .hasSize(13)
                .allSatisfy(row -> {
                    double day = (double) SATURDAY.until(LocalDate.parse(row.get("date")), ChronoUnit.DAYS);
                    assertThat(row.number("observed")).isEqualTo(2 * day - 1);
                    assertThat(row.number("point")).isEqualTo(2 * day - 3);
                });
    }

    @Test
    void weeklyTotalsAreWeeksUnlessTheScenarioCountsDays() {
        IntFunction<String> row = week -> SATURDAY.plusWeeks(week) + "," + (200 + 70 * week);
        assertThat(Csv.where(forecasts(scenario("date,cases", 20, row, "models: flat")), "origin", "2021-02-06"))
                .extracting(line -> line.all("horizon", "date", "point"))
                .containsExactly(
                        List.of("1", "2021-02-13", "620"),
                        List.of("2", "2021-02-20", "690"),
                        List.of("3", "2021-02-27", "760"),
                        List.of("4", "2021-03-06", "830"));

        Path released = scenario("date,cases", 20, row, "horizons: 7\nmodels: flat");
        assertThat(Cli.ok("check", released).out()).contains("--period week");
        assertThat(Csv.only(forecasts(released), "origin", "2021-02-06", "horizon", 7)
                        .all("date", "point"))
                .containsExactly("2021-02-13", "620");
    }

    @ParameterizedTest
    @ValueSource(strings = {"horizons: 1", "horizons: 7"})
    void weeklyReleasesGiveOneOriginAWeekOnTheirOwnDay(String horizons) {
        List<Csv.Line> rows = forecasts(scenario(
                "as_of,date,cases",
                20,
                week -> SATURDAY.plusWeeks(week).plusDays(4) + "," + SATURDAY.plusWeeks(week) + "," + (200 + 70 * week),
                horizons + "\nmodels: flat"));
        assertThat(rows)
                .hasSizeGreaterThan(10)
                .allSatisfy(row -> assertThat(LocalDate.parse(row.get("origin")).getDayOfWeek())
                        .isEqualTo(DayOfWeek.WEDNESDAY));
        assertThat(Csv.only(rows, "origin", "2021-02-10", "date", "2021-02-13").get("observed"))
                .isEqualTo("620");
    }

    @Test
    void theHubsBaselineWalksByPastChanges() {
        // The changes are 10 and -10 alike, so two steps end at -20, 0 or 20, with 0 half the time.
        List<Csv.Line> rows = Csv.where(
                forecasts(scenario(
                        "date,n",
                        204,
                        week -> SATURDAY.plusWeeks(week) + "," + (15 + 10 * (week % 2)),
                        "target: {column: n, kind: new}\nhorizons: 2\nmodels: flat")),
                "origin",
                SATURDAY.plusWeeks(200));
        assertThat(rows)
                .extracting(row -> row.all("point", "lower_95", "upper_95"))
                .containsExactly(List.of("15", "5", "25"), List.of("15", "0", "35"));
    }

    @Test
    void seasonsOfZerosGiveForecasts() {
        Path out = Cli.run(
                scenario(
                        "date,n",
                        80,
                        week -> SATURDAY.plusWeeks(week) + "," + (week > 30 && week < 40 ? 5 : 0),
                        "target: {column: n, kind: new}\nmodels: [flat, trend, ensemble]"),
                folder.resolve("out"));
        assertThat(Csv.read(out.resolve("skipped.csv"))).isEmpty();
        assertThat(Csv.read(out.resolve("summary.csv"))).hasSize(12).allSatisfy(row -> {
            assertThat(row.number("log_wis")).isBetween(0.0, 1.0);
            assertThat(row.get("mean_increase_error")).isEmpty();
        });
    }

    @Test
    void aModelThatHasNotAskedIsLeftOutOrRefused() {
        Model released = new Model() {
            @Override
            public String type() {
                return "released";
            }

            @Override
            public Forecast forecast(History history, Request request) {
                throw new AssertionError("was handed " + history.quantity());
            }
        };
        IntFunction<String> row = week -> SATURDAY.plusWeeks(week) + "," + (200 + 70 * week);
        assertThat(Hindcast.of(scenario("date,cases", 20, row, ""))
                        .with(released)
                        .out(folder.resolve("out"))
                        .run()
                        .ranking())
                .contains("flat")
                .doesNotContain("released");
        assertThat(Cli.ok("check", folder.resolve("s.yaml")).out())
                .containsPattern("Models left out.*\\n(.*\\n)*  scir: ");
        assertThatThrownBy(Hindcast.of(scenario("date,cases", 20, row, "models: released"))
                        .with(released)::run)
                .hasMessageContainingAll("line 2", "only for daily");
        Cli.of("check", scenario("date,cases", 20, row, "target: new-cases\nmodels: [{type: command, command: [sh]}]"))
                .refuses("kinds: [new] and periods: [week]");
    }

    @Test
    void eachOriginIsTheDayOfItsOwnReleaseWhateverComesLater() throws IOException {
        // Thursdays, then Mondays, and last a Tuesday.
        IntFunction<LocalDate> release = week -> SATURDAY.plusWeeks(week).plusDays(week < 10 ? 5 : week < 29 ? 2 : 3);
        Path scenario = scenario(
                "as_of,date,new_cases",
                30,
                week -> release.apply(week) + "," + SATURDAY.plusWeeks(week) + "," + (100 + week),
                "horizons: 1\nmodels: flat");
        assertThat(forecasts(scenario))
                .extracting(row -> row.all("origin", "point"))
                .containsExactlyElementsOf(IntStream.range(5, 29)
                        .mapToObj(week -> List.of(release.apply(week).toString(), String.valueOf(100 + week)))
                        .toList());
        Path out = folder.resolve("out");
        Map<String, String> written = Cli.tables(out);
        Cli.ok("report", out);
        assertThat(Cli.tables(out)).isEqualTo(written);

        Cli.ok("forecast", scenario, "--out", out);
        assertThat(Csv.read(out.resolve("forecast.csv")).get(0).all("origin", "date", "point"))
                .containsExactly(
                        release.apply(29).toString(), SATURDAY.plusWeeks(30).toString(), "129");
    }

    @Test
    void aDayMarkedAsMissingLeavesItsWeekUnknown() {
        List<Csv.Line> rows = forecasts(scenario(
                "date,new_cases",
                85,
                day -> SATURDAY.plusDays(day) + "," + (day == 60 ? "NA" : 10),
                "period: week\nhorizons: 1\nmodels: flat"));
        assertThat(Csv.only(rows, "date", "2021-03-06").get("observed")).isEmpty();
        assertThat(rows).extracting(row -> row.get("point")).containsOnly("70");
    }

    @Test
    void aLevelThatIsNeverReportedAtWeekendsHasItsWeekOnFriday() {
        Path scenario = scenario(
                "date,beds",
                50,
                day -> SATURDAY.plusDays(2 + day / 5 * 7L + day % 5) + "," + day,
                "target: {column: beds, kind: level}\nperiod: week\nmodels: flat");
        Cli.ok("forecast", scenario, "--out", folder);
        assertThat(Csv.read(folder.resolve("forecast.csv")).get(0).all("origin", "point"))
                .containsExactly("2021-03-13", "47");
    }

    @Test
    void settingsThatCouldBeMisreadAreNot() {
        IntFunction<String> row = week -> SATURDAY.plusWeeks(week) + "," + (20 + week % 5);
        assertThat(Cli.ok("check", scenario("date,admissions", 30, row, "horizons: 8"))
                        .out())
                .contains("8 weeks ahead");
        Cli.of("check", scenario("date,deaths", 30, row, "target: deaths"), "--kind", "new")
                .refuses("line 2", "--column");
        assertThat(Cli.ok(
                                "check",
                                scenario(
                                        "date,new_cases", 30, week -> week < 29 ? row.apply(week) : "2021-07-19,3", ""))
                        .out())
                .contains("weekly new counts", "2021-07-19 in all is left out");
    }
}
