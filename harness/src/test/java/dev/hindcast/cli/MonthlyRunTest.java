package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hindcast.Hindcast;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Months through whole runs. */
class MonthlyRunTest {
    private static final YearMonth FIRST = YearMonth.of(2019, 1);
    private static final Path CHAP = Fixtures.ROOT.resolve("examples/chap");

    @TempDir
    Path folder;

    private Path data(String header, int rows, IntFunction<String> row) {
        return Fixtures.write(
                folder,
                "data.csv",
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    /** From January 2019, with 100 cases in the first month and one more in each after it. */
    private Path rising(int months) {
        return data(
                "time_period,location,disease_cases,rainfall",
                months,
                month -> FIRST.plusMonths(month) + ",A," + (100 + month) + "," + month);
    }

    private Path scenario(String keys) {
        return Fixtures.write(folder, "s.yaml", "data: {file: data.csv}\n" + keys + "\n");
    }

    private List<Csv.Line> forecasts(Path input, Object... flags) {
        return Csv.read(Cli.run(input, folder.resolve("out"), flags).resolve("forecasts.csv"));
    }

    @Test
    void aMonthlyFileNeedsNoSettings() {
        Path file = rising(26);
        List<Csv.Line> rows = forecasts(file);
        assertThat(rows.stream().map(row -> row.get("model")).distinct())
                .containsExactly("flat", "trend", "seasonal", "pooled", "ensemble");
        assertThat(Csv.where(rows, "model", "flat", "origin", "2019-12-31").stream()
                        .map(row -> row.all("date", "point", "observed")))
                .containsExactly(
                        List.of("2020-01-31", "111", "112"),
                        List.of("2020-02-29", "111", "113"),
                        List.of("2020-03-31", "111", "114"));
        Path out = folder.resolve("out");
        assertThat(Fixtures.read(out.resolve("README.md")))
                .contains("up to 3 months ahead")
                .doesNotContain("week", " day");
        Cli.ok("export", out);
        assertThat(Fixtures.read(out.resolve("hub-config/tasks.json"))).contains("\"month\"");
        assertThat(Cli.ok("forecast", file, "--out", folder.resolve("next")).out())
                .contains("for the month to 2021-02-28", "The coming months as forecast by pooled", "2021-05-31");
        Cli.of("run", scenario("models: [gompertz-linear]")).refuses("by month", "too few values of a wave");
    }

    @Test
    void daysAreSummedIntoWholeMonthsAndWeeksAreRefused() {
        data("date,location,new_cases", 200, day -> FIRST.atDay(15).plusDays(day) + ",A,2");
        Path scenario = scenario("period: month\nhorizons: 1\norigins: {min-days: 1}\nmodels: [flat]");
        assertThat(forecasts(scenario).stream().map(row -> row.all("origin", "observed")))
                .containsExactly(List.of("2019-04-30", "62"), List.of("2019-05-31", "60"), List.of("2019-06-30", "62"));
        data("date,location,new_cases", 60, week -> FIRST.atDay(5).plusWeeks(week) + ",A,2");
        Cli.of("run", scenario).refuses("weeks do not add up to months");
    }

    /** Each month comes out as 50 on the 10th of the month after next, and is raised to 80 a month later. */
    @Test
    void anOriginIsTheDayOfAReleaseAndSeesNoLaterRevision() {
        data(
                "as_of,date,location,new_cases",
                40,
                row -> FIRST.plusMonths(row / 2 + 2 + row % 2).atDay(10) + "," + FIRST.plusMonths(row / 2) + ",A,"
                        + (50 + 30 * (row % 2)));
        assertThat(Csv.only(forecasts(scenario("models: [flat]")), "origin", "2020-03-10", "horizon", 1)
                        .all("date", "point", "observed"))
                .containsExactly("2020-03-31", "50", "80");
    }

    /** Accepts whatever it is asked about, as a plugin that knows only days and weeks may. */
    private record Plugin(String type, boolean acceptsMonths) implements Model {
        @Override
        public Optional<String> whyUnsupported(Quantity quantity) {
            return Optional.empty();
        }

        @Override
        public Forecast forecast(History history, Request request) {
            return Forecast.builder(request.horizons())
                    .horizon(1, history.last() + 1)
                    .build();
        }
    }

    @Test
    void noPluginOrCommandIsHandedMonthsUnasked() {
        rising(16);
        Path scenario = scenario("horizons: 1\nmodels: [own]");
        assertThatThrownBy(() -> Hindcast.of(scenario)
                        .with(new Plugin("own", false))
                        .out(folder.resolve("out"))
                        .run())
                .hasMessageContaining("override acceptsMonths");
        assertThat(Hindcast.of(scenario)
                        .with(new Plugin("own", true))
                        .out(folder.resolve("out"))
                        .run()
                        .score("own", 1, "mean_rel_error"))
                .isZero();
        Cli.of("check", scenario("models: [{id: c, type: command, command: [sh], kinds: [new], periods: [day, week]}]"))
                .refuses("periods: [month]");
    }

    @Test
    void aPluginKeepsTheNameSeasonal() {
        rising(16);
        assertThat(Hindcast.of(scenario("horizons: 1"))
                        .with(new Plugin("seasonal", true))
                        .out(folder.resolve("out"))
                        .run()
                        .score("seasonal", 1, "mean_rel_error"))
                .isZero();
    }

    private Path chapScenario(Path model) throws InterruptedException {
        OwnModelsTest.assumeRuns("python3", "--version");
        rising(27);
        return scenario(
                "origins: {from: 2020-12-31}\nmodels: [{id: chap, type: command, joint: true, kinds: [new], periods: [month], command: [python3, '"
                        + CHAP.resolve("chap.py") + "', '" + model + "', data.csv]}]");
    }

    /** The two Februaries had 101 and 113 cases, so half of the samples are each. */
    @Test
    void theChapExampleTurnsSamplesIntoQuantiles() throws InterruptedException {
        assertThat(Csv.only(forecasts(chapScenario(CHAP.resolve("model"))), "model", "chap", "horizon", 2)
                        .all("lower_50", "point", "upper_50"))
                .containsExactly("101", "107", "113");
    }

    /** This model answers with the rainfall that it is told to expect. February's was 1 and 13, and will be 25. */
    @Test
    void aChapModelIsToldTheUsualWeatherAndNotTheRealOne() throws InterruptedException {
        Fixtures.write(folder, "echo/MLproject", """
                entry_points:
                  train:
                    command: cp {train_data} {model}
                  predict:
                    command: >
                      sh -c 'sed s/rainfall/sample_0/ $0 > $1'
                      {future_data} {out_file}
                """);
        assertThat(Csv.only(forecasts(chapScenario(folder.resolve("echo"))), "model", "chap", "horizon", 2)
                        .number("point"))
                .isEqualTo(7);
    }
}
