package dev.hindcast.cli;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.MadeUpHub;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SummariseTest {
    private static final Path RELEASED = Fixtures.ROOT.resolve("harness/src/test/resources/runs");

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path daily;
    private static Path scoresOnly;

    @BeforeAll
    static void runStudy() {
        Path scenario = Cli.onExample(
                shared, "locations: {include: [Spain, Italy, Germany]}\nmodels: [flat, trend, gompertz-linear]");
        daily = Cli.run(scenario, shared.resolve("all"));
        scoresOnly = Cli.run(scenario, shared.resolve("scores"), "--keep", "scores");
    }

    private List<Csv.Line> slice(Path run, String... flags) {
        Object[] words = Stream.concat(Stream.of("summarise", run, "--format", "csv"), Stream.of(flags))
                .toArray();
        return Csv.read(Fixtures.write(folder, "slice.csv", Cli.ok(words).out()));
    }

    private static Path run(String name) {
        return name.equals("today") ? daily : RELEASED.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"today", "format-1", "format-2", "format-2-hub", "format-3"})
    void equalsTheRunsOwnTablesToTheLastDigit(String name) {
        Map.of("summary.csv", "model,horizon", "by-location.csv", "model,location,horizon")
                .forEach((file, keys) -> {
                    List<Csv.Line> own = Csv.read(run(name).resolve(file));
                    String[] columns = own.get(0).record().getHeader().toArray(String[]::new);
                    assertThat(slice(run(name), "--by", keys).stream().map(row -> row.all(columns)))
                            .containsExactlyInAnyOrderElementsOf(
                                    own.stream().map(row -> row.all(columns)).toList());
                });
        List<Csv.Line> ranking = Csv.read(run(name).resolve("ranking.csv"));
        assertThat(slice(run(name)))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.all("relative_skill", "n_shared"))
                        .isEqualTo(Csv.only(ranking, "model", row.get("model")).all("relative_skill", "n")));
    }

    @ParameterizedTest
    @CsvSource({
        "today, origin, origin, 2020-03-20, 2020-04-10",
        "today, target, date, 2020-03-20, 2020-04-10",
        "format-2, origin, origin, 1990-01-01, 2090-01-01",
        "format-2-hub, origin, origin, 2024-03-23, 2024-04-06",
        "format-2-hub, target, date, 2024-03-23, 2024-04-06",
        "format-3, target, date, 1990-01-01, 2090-01-01"
    })
    void monthsAgreeWithTheMeansOfForecastsCsv(String name, String dateOf, String column, String from, String to) {
        Map<List<String>, List<Csv.Line>> groups = Csv.read(run(name).resolve("forecasts.csv")).stream()
                .filter(row -> !row.get("observed").isEmpty())
                .filter(row ->
                        row.get(column).compareTo(from) >= 0 && row.get(column).compareTo(to) <= 0)
                .collect(groupingBy(
                        row -> List.of(row.get("model"), row.get(column).substring(0, 7))));
        assertThat(slice(run(name), "--by", "model,month", "--date-of", dateOf, "--from", from, "--to", to))
                .hasSize(groups.size())
                .allSatisfy(row -> {
                    List<Csv.Line> group = groups.get(row.all("model", "month"));
                    assertThat(row.number("n")).isEqualTo(group.size());
                    assertThat(row.number("wis")).isCloseTo(mean(group, line -> line.number("wis")), within(1e-6));
                    assertThat(row.number("mae"))
                            .isCloseTo(
                                    mean(group, line -> Math.abs(line.number("point") - line.number("observed"))),
                                    within(1e-6));
                });
    }

    private static double mean(List<Csv.Line> lines, ToDoubleFunction<Csv.Line> value) {
        return lines.stream().mapToDouble(value).average().orElseThrow();
    }

    @Test
    void aSliceHasTheSkillOfARunOnItsTargetsAlone() {
        Path scenario = Cli.onExample(folder, """
                locations: {include: [Spain, Italy]}
                origins: {from: 2020-04-01, to: 2020-04-30}
                models: [flat, trend, gompertz-linear]""");
        List<Csv.Line> ranking =
                Csv.read(Cli.run(scenario, folder.resolve("april")).resolve("ranking.csv"));
        assertThat(slice(
                        daily, "--location", "Spain,Italy", "--from", "2020-04", "--to", "2020-04", "--model", "trend"))
                .singleElement()
                .satisfies(row -> assertThat(row.all("relative_skill", "wis"))
                        .isEqualTo(Csv.only(ranking, "model", "trend").all("relative_skill", "wis")));
    }

    @Test
    void aSeasonBeginsOnTheFirstOfItsMonth() {
        Function<String, List<String>> seasons =
                month -> slice(daily, "--by", "season", "--season-start", month).stream()
                        .map(row -> row.get("season"))
                        .toList();
        assertThat(seasons.apply("august")).containsExactly("2019/2020");
        assertThat(seasons.apply("january")).containsExactly("2020");
        assertThat(seasons.apply("april")).containsExactly("2019/2020", "2020/2021");
        assertThat(slice(daily, "--by", "season,origin", "--season-start", "april"))
                .allSatisfy(row -> assertThat(row.get("season").equals("2020/2021"))
                        .isEqualTo(LocalDate.parse(row.get("origin")).getMonthValue() >= 4));
    }

    /** With quartiles 10 either side of the median, the WIS is 10/3 if the median is right, and 50/3 if it is 20 off. */
    @Test
    void aTeamThatSkippedRoundsIsSeenToHaveAndIsComparedOnTheRest() {
        MadeUpHub hub = MadeUpHub.usual(folder);
        hub.submit("lab-once", 11, MadeUpHub.rows(11, 0));
        Path out = Cli.run(
                Fixtures.write(folder, "s.yaml", "data: {hub: hub}\nmodels: teams\nscore: wis"), folder.resolve("out"));
        Csv.Line once =
                Csv.only(slice(out, "--by", "model,horizon", "--location", "Alder"), "model", "lab-once", "horizon", 1);
        assertThat(once.all("n", "n_missing", "n_shared", "baseline_ratio", "relative_skill"))
                .containsExactly("1", "3", "1", "0.2", "");
        assertThat(slice(out, "--by", "origin", "--model", "lab-once"))
                .singleElement()
                .satisfies(row -> assertThat(row.all("origin", "n_missing", "relative_skill"))
                        .containsExactly(MadeUpHub.week(11).toString(), "0", "0.2"));
        assertThat(Cli.ok("summarise", out).out()).contains("missing", "answered different targets", "too few targets");
        assertThat(Cli.ok("summarise", out, "--by", "location,model", "--to", MadeUpHub.week(10))
                        .out())
                .contains("Alder (01)", "dated by its origin", "no scored target in this slice: lab-once")
                .doesNotContain("missing");
        Cli.of("summarise", out, "--model", "lab-once", "--to", MadeUpHub.week(10))
                .refuses("widen --from and --to", "from 2024-03-23 to 2024-03-23");
    }

    @Test
    void withoutTheModelKeyRowsPoolTheModels() {
        List<Csv.Line> summary = Csv.read(daily.resolve("summary.csv"));
        assertThat(slice(daily, "--by", "horizon")).hasSize(5).allSatisfy(row -> {
            assertThat(row.number("n"))
                    .isEqualTo(Csv.where(summary, "horizon", row.get("horizon")).stream()
                            .mapToDouble(line -> line.number("n"))
                            .sum());
            assertThat(row.get("relative_skill")).isEmpty();
        });
        assertThat(Cli.ok("summarise", daily, "--by", "horizon").out()).contains("pools 3 models");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--by model",
                "--by model,horizon",
                "--by horizon,model --location Spain,Italy",
                "--by model,location --model trend",
                "--by location,horizon"
            })
    void aRunThatKeptOnlyScoresGivesTheSameMeans(String flags) {
        List<Csv.Line> full = slice(daily, flags.split(" "));
        List<Csv.Line> pooled = slice(scoresOnly, flags.split(" "));
        assertThat(pooled).hasSameSizeAs(full);
        List<String> header = full.get(0).record().getHeader();
        for (int i = 0; i < full.size(); i++) {
            assertThat(pooled.get(i).get("relative_skill")).isEmpty();
            for (String column : header.subList(header.indexOf("n"), header.indexOf("n_missing"))) {
                double expected = full.get(i).number(column);
                if (!column.startsWith("median_") || !pooled.get(i).get(column).isEmpty()) {
                    assertThat(pooled.get(i).number(column))
                            .as(column)
                            .isCloseTo(expected, within(Double.isNaN(expected) ? 0 : 1e-10 * (1 + Math.abs(expected))));
                }
            }
        }
    }

    @Test
    void aMeanOverAnUnknownNumberOfTargetsIsNotPooled() throws IOException {
        Files.copy(scoresOnly.resolve("run.json"), folder.resolve("run.json"));
        Fixtures.write(
                folder,
                "by-location.csv",
                "model,location,horizon,n,mae,wis\nflat,A,1,2,1,1\nflat,B,1,2,4,4\nflat,A,2,2,1,1\n");
        // Only one of B's two targets had quantiles, so the mean WIS at horizon 1 is (1 + 1 + 4) / 3.
        Fixtures.write(folder, "summary.csv", "model,horizon,n,mae,wis\nflat,1,4,2.5,2\nflat,2,2,1,1\n");
        Fixtures.write(folder, "ranking.csv", "model,n\nflat,6\n");
        assertThat(slice(folder).get(0).all("n", "mae", "wis")).containsExactly("6", "2", "");
    }

    @Test
    void aRunThatKeptOnlyScoresSaysWhatItCannotDo() {
        assertThat(Cli.ok("summarise", scoresOnly).out()).contains("--keep scores", "no skill");
        Cli.of("summarise", scoresOnly, "--by", "month").refuses("not by date", "without --keep scores");
        Cli.of("summarise", scoresOnly, "--from", "2020-04-01").refuses("not by date");
    }

    @Test
    void aNameMayHoldAComma() {
        Fixtures.write(
                folder, "data.csv", Fixtures.table(30, List.of("Korea, South", "B"), (place, day) -> 200 + day * day));
        Path out = Cli.run(
                Fixtures.write(folder, "s.yaml", "data: {file: data.csv}\nmodels: flat"), folder.resolve("out"));
        assertThat(slice(out, "--by", "location", "--location", "Korea, South"))
                .extracting(row -> row.get("location"))
                .containsExactly("Korea, South");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--by model,horzon | did you mean 'horizon'?",
                "--model trnd | did you mean 'trend'?",
                "--location Spain,Itly | did you mean 'Italy'?",
                "--from 1/4/2020 | --from needs a day such as",
                "--to 2020-13 | --to needs a day such as",
                "--from 2020-05 --to 2020-04 | swap them",
                "--from 2021-01-01 --format csv | have origins from 2020-"
            })
    void badRequestsAreRefusedWithARemedy(String flags, String remedy) {
        Cli done = Cli.of(Stream.concat(Stream.of("summarise", daily), Stream.of(flags.split(" ")))
                .toArray());
        done.refuses(remedy);
        assertThat(done.out()).isEmpty();
    }

    @Test
    void aFolderWithoutARunIsRefused() {
        Cli.of("summarise", folder).refuses("holds no finished run");
    }
}
