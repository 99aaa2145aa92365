package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VintagesTest {
    private static final Path EXAMPLE = Fixtures.ROOT.resolve("examples/vintages");

    @TempDir
    Path folder;

    private List<Csv.Line> run(UnaryOperator<String> scenario, UnaryOperator<String> data) {
        Fixtures.write(folder, "town.csv", data.apply(Fixtures.read(EXAMPLE.resolve("town.csv"))));
        Path file = Fixtures.write(folder, "s.yaml", scenario.apply(Fixtures.read(EXAMPLE.resolve("scenario.yaml"))));
        return Csv.read(Cli.run(file, folder).resolve("forecasts.csv"));
    }

    @Test
    void anOriginSeesWhatHadBeenPublishedAndIsScoredOnTheLatest() {
        List<Csv.Line> rows = run(text -> text, text -> text);
        assertThat(only(rows, "origin", "2020-03-04", "horizon", 1).all("point", "observed"))
                .containsExactly("100", "150");
        assertThat(only(rows, "origin", "2020-03-06", "horizon", 1).get("point"))
                .isEqualTo("140");
        // Nothing came out on the 7th, so its first horizon is two days past the last figure.
        assertThat(only(rows, "origin", "2020-03-07", "horizon", 1).all("date", "point"))
                .containsExactly("2020-03-08", "160");
        assertThat(only(rows, "origin", "2020-03-08", "horizon", 1).number("point"))
                .isCloseTo(210 + 190 / 7.0, within(1e-8));
    }

    @Test
    void settingsScoreTheFirstPublishedOrReplayWithHindsight() {
        assertThat(only(
                                run(text -> text + "outcomes: first-published", text -> text),
                                "origin",
                                "2020-03-04",
                                "horizon",
                                1)
                        .get("observed"))
                .isEqualTo("100");
        assertThat(only(
                                run(text -> text.replace("town.csv", "town.csv\n  hindsight: true"), text -> text),
                                "origin",
                                "2020-03-06",
                                "horizon",
                                1)
                        .get("point"))
                .isEqualTo("200");
    }

    @Test
    void aDailyCountThatIsLateLeavesTheLaterTotalsUnknown() {
        String daily = IntStream.rangeClosed(1, 12)
                .mapToObj(day -> "2020-03-%02d,2020-03-%02d,10".formatted(day == 5 ? 9 : day, day))
                .collect(Collectors.joining("\n", "as_of,date,new_cases\n", ""));
        assertThat(run(text -> text, text -> daily))
                .hasSize(14)
                .allSatisfy(row -> assertThat(row.get("point")).isEqualTo(row.get("observed")));
    }

    @Test
    void aLaterRevisionReachesNeitherWeightsNorCalibration() {
        UnaryOperator<String> ensemble = text -> text.replace("[flat]", "[ensemble]");
        Function<List<Csv.Line>, List<List<String>>> forecasts = rows -> rows.stream()
                .map(row -> row.all("origin", "point", "lower_50", "upper_95"))
                .toList();
        List<List<String>> before = forecasts.apply(run(ensemble, text -> text));
        List<List<String>> after = forecasts.apply(run(ensemble, text -> text + "2020-03-10,2020-03-06,Town,185\n"));
        assertThat(after.subList(0, 12)).isEqualTo(before.subList(0, 12));
        assertThat(after.get(12)).startsWith("2020-03-10").isNotEqualTo(before.get(12));
    }
}
