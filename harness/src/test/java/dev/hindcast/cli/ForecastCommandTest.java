package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static dev.hindcast.testing.Csv.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastCommandTest {
    @TempDir
    Path folder;

    @Test
    void itsForecastsAndRecordAreTheBacktestsOwn() {
        Path scenario = Cli.onExample(folder, "models: [gompertz-linear, ensemble]");
        List<Csv.Line> backtest =
                where(Csv.read(Cli.run(scenario, folder).resolve("forecasts.csv")), "location", "Italy");
        assertThat(Cli.ok("forecast", scenario, "--location", "Italy", "--origin", "2020-04-20", "--out", folder)
                        .out())
                .contains("The coming days as forecast by ensemble", "2020-04-25");
        List<Csv.Line> today = Csv.read(folder.resolve("forecast.csv"));
        assertThat(today.get(0).get("model")).isEqualTo("ensemble");
        assertThat(today).hasSize(10).allSatisfy(row -> {
            List<Csv.Line> own = where(backtest, "model", row.get("model"), "horizon", row.get("horizon"));
            assertThat(row.all("point", "lower_95", "upper_99"))
                    .isEqualTo(only(own, "origin", "2020-04-20").all("point", "lower_95", "upper_99"));
            double error = own.stream()
                    .filter(past -> past.get("origin").compareTo("2020-03-23") >= 0
                            && past.get("date").compareTo("2020-04-20") <= 0)
                    .mapToDouble(past -> Math.abs(past.number("point") / past.number("observed") - 1))
                    .average()
                    .orElseThrow();
            assertThat(row.number("backtest_rel_error")).isCloseTo(error, within(1e-10));
        });
    }

    @Test
    void anOriginGivesWhatTheDataEndingThereWould() {
        String cut = Fixtures.read(Fixtures.EXAMPLE)
                .lines()
                .filter(line -> line.startsWith("d") || line.compareTo("2020-04-06") < 0)
                .collect(Collectors.joining("\n"));
        Cli.ok(
                "forecast",
                Fixtures.write(folder, "first-wave.csv", cut),
                "--location",
                "Spain",
                "--population",
                47e6,
                "--out",
                folder.resolve("cut"));
        Cli.ok(
                "forecast",
                Fixtures.EXAMPLE,
                "--location",
                "Spain",
                "--population",
                47e6,
                "--origin",
                "2020-04-05",
                "--out",
                folder.resolve("whole"));
        for (String name : List.of("forecast.csv", "outlook.csv", "outlook-curves.csv", "forecast.html")) {
            assertThat(folder.resolve("whole").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("cut").resolve(name));
        }
        List<Csv.Line> figures = Csv.read(folder.resolve("cut/outlook.csv"));
        assertThat(figures)
                .extracting(row -> row.get("quantity"))
                .contains("K", "date_90", "M", "final_size", "beta", "peak_probability", "below_date", "EPG");
        assertThat(only(figures, "quantity", "A14").number("value"))
                .isCloseTo(
                        (Fixtures.example("Spain", "2020-04-05").last()
                                        - Fixtures.example("Spain", "2020-03-22")
                                                .last())
                                / 470,
                        within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2020-02-26", "2020-03-12", "2020-05-15"})
    void everyLongRangeFigureHasAnIntervalAroundItOrAReason(String origin) {
        Cli.ok("forecast", Fixtures.EXAMPLE, "--origin", origin, "--out", folder);
        assertThat(Csv.read(folder.resolve("outlook.csv")))
                .hasSizeGreaterThan(100)
                .allSatisfy(row -> {
                    if (row.get("lower").isEmpty()) {
                        assertThat(row.get("note")).isNotEmpty();
                    } else if (row.get("quantity").contains("date")) {
                        assertThat(row.all("lower", "value", "upper")).isSorted();
                    } else {
                        assertThat(row.number("value")).isBetween(row.number("lower"), row.number("upper"));
                    }
                });
    }

    @Test
    void refusesAnUnknownLocationOrADayOutsideTheData() {
        Cli.of("forecast", Fixtures.EXAMPLE, "--location", "Spian", "--out", folder)
                .refuses("did you mean 'Spain'?");
        Cli.of("forecast", Fixtures.EXAMPLE, "--origin", "2021-01-01", "--out", folder)
                .refuses("--origin");
    }

    @Test
    void withVintagesItStartsFromTheLastRelease() {
        String lagging = IntStream.range(0, 20)
                .mapToObj(day ->
                        Fixtures.START.plusDays(day + 2) + "," + Fixtures.START.plusDays(day) + "," + 200 * (day + 1))
                .collect(Collectors.joining("\n", "as_of,date,cases\n", ""));
        Fixtures.write(folder, "data.csv", lagging);
        Cli.ok("forecast", Fixtures.write(folder, "s.yaml", "data: {file: data.csv}\nmodels: flat"), "--out", folder);
        assertThat(only(Csv.read(folder.resolve("forecast.csv")), "horizon", 1).all("origin", "date", "point"))
                .containsExactly("2020-03-22", "2020-03-23", "4600");
    }

    @Test
    void saysWhenTheLocationsWereChosenAfterTheOrigin() {
        Path scenario = Cli.onExample(folder, "locations: {total-above: 200000}\nmodels: flat");
        assertThat(Cli.ok("forecast", scenario, "--origin", "2020-03-25", "--out", folder)
                        .err())
                .contains("chosen with hindsight");
        assertThat(Cli.ok("forecast", scenario, "--out", folder).err()).doesNotContain("hindsight");
    }

    @Test
    void noFinalSizeIntervalReachesBelowTheCountSoFar() {
        Cli.ok(
                "forecast",
                Cli.onExample(folder, "models: rt-basic"),
                "--location",
                "Spain",
                "--origin",
                "2020-04-05",
                "--out",
                folder);
        assertThat(only(Csv.read(folder.resolve("outlook.csv")), "quantity", "final_size")
                        .number("lower"))
                .isGreaterThanOrEqualTo(Fixtures.example("Spain", "2020-04-05").last());
    }

    /** 50 and 100 new cases a day among a million people. */
    @Test
    void thePageOfSeveralLocationsOpensOnTheirIndicatorsAndRisk() {
        Fixtures.write(
                folder, "data.csv", Fixtures.table(30, List.of("A", "B"), (place, day) -> 50 * (place + 1) * day));
        Path scenario = Fixtures.write(
                folder, "s.yaml", "data: {file: data.csv}\npopulation: {A: 1000000, B: 1000000}\nmodels: flat");
        Cli.ok("forecast", scenario, "--out", folder);
        assertThat(Fixtures.read(folder.resolve("forecast.html")))
                .containsSubsequence(
                        "id=\"situation\"",
                        "data-value=\"70\"",
                        "data-value=\"140\"",
                        "[{\"name\":\"A\",\"value\":[70,1]},{\"name\":\"B\",\"value\":[140,1]}]",
                        "id=\"location\"");
    }

    @Test
    void aWeeklyRateKeepsItsDecimalsAndItsWeeks() {
        String rates = IntStream.range(0, 30)
                .mapToObj(week -> Fixtures.START.plusWeeks(week) + "," + (week % 2 == 0 ? 1.5 : 1.25))
                .collect(Collectors.joining("\n", "date,ili\n", ""));
        Fixtures.write(folder, "data.csv", rates);
        Path scenario = Fixtures.write(
                folder, "s.yaml", "data: {file: data.csv}\ntarget: {column: ili, kind: level}\nmodels: flat");
        assertThat(Cli.ok("forecast", scenario, "--out", folder).out())
                .contains("for the week of 2020-09-20")
                .containsPattern("2020-09-27 +1\\.25 ");
        assertThat(Fixtures.read(folder.resolve("forecast.html")))
                .contains("The coming weeks", "week by week")
                .doesNotContain("The coming days", "Situation indicators");
    }

    @Test
    void refusesAnOriginThatIsNoDate() {
        Cli.of("forecast", Fixtures.EXAMPLE, "--origin", "1/3/2020")
                .refuses("--origin must be a date such as 2020-03-31, not '1/3/2020'");
    }
}
