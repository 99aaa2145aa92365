package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.MadeUpHub;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ensembles, calibration and best-of learn from all that came before an origin, and from nothing after it. */
class LearningFromThePastTest {
    private static final String SWEEP = "{id: w, type: flat, window: [14, 1]}";
    private static final String BEST = "{id: best, type: best-of, members: [w]}";

    @TempDir
    Path folder;

    private List<List<String>> forecastsFrom(LocalDate first, Path scenario) {
        return Csv.read(Cli.run(scenario, folder).resolve("forecasts.csv")).stream()
                .filter(row -> !LocalDate.parse(row.get("origin")).isBefore(first))
                .map(row -> row.all("model", "location", "origin", "horizon", "point", "lower_95", "upper_95"))
                .toList();
    }

    private Path beds(String origins) {
        Random random = new Random(1);
        Fixtures.write(
                folder,
                "data.csv",
                Fixtures.weeklyTable(
                        "beds", 3, 70, (location, week) -> 93 + 4 * Math.cos(week / 8.0) + random.nextGaussian()));
        return Fixtures.write(folder, "s.yaml", """
                data: {file: data.csv}
                target: {column: beds, kind: level}
                models: [ensemble, {type: calibrated, model: trend}, {type: best-of}]
                log-offset: auto
                origins:\s""" + origins);
    }

    @Test
    void aForecastIsTheSameWhateverTheFirstOrigin() {
        LocalDate late = Fixtures.START.plusWeeks(55);
        List<List<String>> fromTheStart = forecastsFrom(late, beds("{}"));

        assertThat(forecastsFrom(LocalDate.MIN, beds("{from: " + late + "}")))
                .hasSize(3 * 3 * 11 * 4)
                .isEqualTo(fromTheStart);
        assertThat(forecastsFrom(LocalDate.MIN, beds("{min-days: " + 7 * 56 + "}")))
                .isEqualTo(fromTheStart);
    }

    @Test
    void onAHubTooWithTeamsAmongTheMembers() {
        MadeUpHub hub = MadeUpHub.usual(folder);
        String models = "models: [ensemble, {type: calibrated, model: hub-baseline}]\n";
        List<List<String>> fromTheStart = forecastsFrom(MadeUpHub.week(13), hub.scenario(models));

        assertThat(forecastsFrom(LocalDate.MIN, hub.scenario(models + "origins: {from: " + MadeUpHub.week(13) + "}")))
                .hasSize(2 * 2 * 3)
                .isEqualTo(fromTheStart);
    }

    @Test
    void aTeamIsNotCalibratedWhereNothingHadBeenPublished() {
        MadeUpHub hub = MadeUpHub.usual(folder);
        hub.write(
                "target-data/time-series.csv",
                MadeUpHub.timeSeries(0)
                        .lines()
                        .filter(line -> !(line.contains(",02,")
                                && line.compareTo(MadeUpHub.week(11).toString()) < 0))
                        .collect(Collectors.joining("\n")));

        Cli.run(
                hub.scenario(
                        "models: [teams, {id: tuned, type: calibrated, model: hub-baseline}, {id: mean, type: ensemble, method: weighted, members: teams}]"),
                folder);

        assertThat(Csv.read(folder.resolve("skipped.csv")))
                .extracting(row -> row.all("model", "location", "origin", "status"))
                .containsExactly(
                        List.of("tuned", "02", MadeUpHub.week(10).toString(), "ineligible"),
                        List.of("tuned", "02", MadeUpHub.week(11).toString(), "ineligible"));
    }

    /** The daily increase is noisy around 1,000, which suits a long window, and from day {@code turn} on it doubles weekly. */
    private Path sweep(int turn, String models) {
        Random random = new Random(2);
        long[] total = new long[2];
        Fixtures.write(folder, "data.csv", Fixtures.table(90, List.of("A", "B"), (location, day) -> {
            double noise = Math.exp(0.3 * random.nextGaussian());
            return total[location] += Math.round(1000 * (day < turn ? noise : Math.pow(2, (day - turn) / 7.0)));
        }));
        return Fixtures.write(folder, "s.yaml", "data: {file: data.csv}\nscore: mae\nmodels: [" + models + "]");
    }

    @Test
    void bestOfTakesTheMemberWithTheLeastErrorOnTheOutcomesKnownAtItsOrigin() {
        List<Csv.Line> rows =
                Csv.read(Cli.run(sweep(45, SWEEP + ", " + BEST), folder).resolve("forecasts.csv"));
        List<Csv.Line> choices = Csv.where(Csv.read(folder.resolve("fits.csv")), "model", "best", "location", "A");

        for (Csv.Line choice : choices) {
            String origin = choice.get("origin");
            String best = Stream.of("w-window-14", "w-window-1")
                    .min(Comparator.comparingDouble(member -> Csv.where(rows, "model", member).stream()
                            .filter(row -> row.get("date").compareTo(origin) <= 0)
                            .mapToDouble(row -> Math.abs(row.number("point") - row.number("observed")))
                            .sum()))
                    .orElseThrow();
            assertThat(choice.get("parameter")).isEqualTo("chosen:" + best);
            assertThat(Csv.only(rows, "model", "best", "location", "A", "origin", origin, "horizon", 5)
                            .all("point", "upper_95"))
                    .isEqualTo(Csv.only(rows, "model", best, "location", "A", "origin", origin, "horizon", 5)
                            .all("point", "upper_95"));
        }
        assertThat(choices.stream().map(choice -> choice.get("parameter")).distinct())
                .hasSize(2);
    }

    @Test
    void theWinnerOfASweepIsSaidToBeFlattered() {
        assertThat(Cli.ok("run", sweep(45, SWEEP), "--out", folder, "--quiet").out())
                .contains("w-window-1 was picked from a sweep of 2", "best-of");
        Cli.ok("report", folder);
        assertThat(Fixtures.read(folder.resolve("report.html"))).contains("picked from a sweep of 2");
        assertThat(Cli.ok("run", sweep(45, "{type: flat, window: 1}, trend"), "--out", folder)
                        .out())
                .doesNotContain("sweep");
    }
}
