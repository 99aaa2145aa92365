package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.io.table.Row;
import dev.hindcast.io.table.Rows;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asking for less, and for Parquet. */
class OutputsTest {
    private static final String STUDY =
            "locations: {include: [Italy, Iran]}\norigins: {min-days: 2}\nmodels: [gompertz-linear, trend]";

    @TempDir
    Path folder;

    private static List<String> files(Path folder) throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            return walk.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .toList();
        }
    }

    @Test
    void keepingScoresLeavesTheSameScoresAndNothingOfAnEarlierRun() throws IOException {
        Path scenario = Cli.onExample(folder, STUDY);
        Path whole = Cli.run(scenario, folder.resolve("whole"));
        Path out = Cli.run(scenario, folder.resolve("out"));
        Fixtures.write(out, "fits.parquet", "the user's own");
        Cli.run(scenario, out, "--keep", "scores");
        List<String> scores = List.of(
                "summary.csv",
                "by-location.csv",
                "by-phase.csv",
                "ranking.csv",
                "diebold-mariano.csv",
                "README.md",
                "report.html");
        assertThat(scores)
                .allSatisfy(name -> assertThat(out.resolve(name)).hasSameBinaryContentAs(whole.resolve(name)));
        assertThat(files(out))
                .filteredOn(name -> !scores.contains(name))
                .containsExactlyInAnyOrder("run.json", "lock", "fits.parquet");
        Cli.of("export", out).refuses("without --keep scores");
        Cli.of("run", scenario, "--out", out, "--format", "parquet")
                .refuses("fits.parquet", "was not written by Hindcast");
    }

    @Test
    void parquetHoldsWhatTheCsvDoesAndRepeats() throws Exception {
        Path scenario = Cli.onExample(folder, STUDY);
        Path csv = Cli.run(scenario, folder.resolve("csv"));
        Path parquet = Cli.run(scenario, folder.resolve("parquet"), "--format", "parquet");
        Path again = folder.resolve("again");
        assertThat(Cli.spawn(Cli.command(
                                List.of(), "run", scenario, "--out", again, "--format", "parquet", "--threads", 1))
                        .status())
                .isZero();
        for (String table : List.of("forecasts", "fits", "skipped")) {
            assertThat(again.resolve(table + ".parquet")).hasSameBinaryContentAs(parquet.resolve(table + ".parquet"));
            List<List<String>> written = cells(csv.resolve(table + ".csv"));
            assertThat(written).hasSizeGreaterThan(2);
            assertThat(cells(parquet.resolve(table + ".parquet"))).isEqualTo(written);
        }
        assertThat(files(Cli.run(scenario, parquet)))
                .contains("forecasts.csv")
                .noneMatch(name -> name.endsWith(".parquet"));
    }

    /** With numbers in one form, however a file spells them. */
    private static List<List<String>> cells(Path file) throws IOException {
        List<List<String>> cells = new ArrayList<>();
        try (Rows rows = Rows.readings(file).get(0).open()) {
            for (Row row; (row = rows.next()) != null; ) {
                cells.add(row.cells().stream()
                        .map(cell -> cell.matches("-?[\\d.]+([eE][-+]?\\d+)?|-?Inf(inity)?")
                                ? Double.toString(Double.parseDouble(cell.replaceFirst("Inf$", "Infinity")))
                                : cell)
                        .toList());
            }
        }
        return cells;
    }
}
