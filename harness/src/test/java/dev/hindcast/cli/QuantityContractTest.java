package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every default model owes on every kind and period, through whole runs. */
class QuantityContractTest {
    private static final int DAYS = 280;

    @TempDir
    Path folder;

    static Stream<String> quantities() {
        return Stream.of("day", "week", "month")
                .flatMap(period -> Stream.of("cases", "new-cases", "{column: beds, kind: level}")
                        .map(target -> "period: " + period + "\ntarget: " + target
                                + "\norigins: {from: 2020-06-06, step: " + (period.equals("day") ? 49 : 1) + "}\n"));
    }

    /** Two noisy waves in two places, after two quiet years if by the month; from day {@code alteredFrom} on they are quite another thing. */
    private Path study(String keys, int alteredFrom) {
        StringBuilder data = new StringBuilder("date,location,cases,beds\n");
        for (int place = 0; place < 2; place++) {
            Random random = new Random(place);
            long total = 0;
            for (int day = keys.contains("month") ? -730 : 0; day < DAYS; day++) {
                double wave = 20
                        + 900 * Math.exp(-Math.pow((day - 45.0 - 9 * place) / 18, 2))
                        + 1500 * Math.exp(-Math.pow((day - 205.0) / 25, 2));
                long count = Math.round(wave * Math.exp(0.1 * random.nextGaussian())) * (day < alteredFrom ? 1 : 9);
                total += count;
                data.append(Fixtures.START.plusDays(day) + ",P" + place + "," + total + "," + count / 8.0 + "\n");
            }
        }
        Fixtures.write(folder, "data.csv", data.toString());
        return Fixtures.write(folder, "s.yaml", "data: {file: data.csv}\n" + keys);
    }

    private static List<List<String>> upTo(LocalDate last, Path table, String... columns) {
        return Csv.read(table).stream()
                .filter(row -> !LocalDate.parse(row.get("origin")).isAfter(last))
                .map(row -> row.all(columns))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("quantities")
    void theFutureAndTheThreadsChangeNothingAndQuantilesAreOrdered(String keys) throws IOException {
        Path real = Cli.run(study(keys, DAYS), folder.resolve("real"), "--threads", 2);
        assertThat(Cli.tables(Cli.run(study(keys, DAYS), folder.resolve("alone"), "--threads", 1)))
                .isEqualTo(Cli.tables(real));
        assertThat(Csv.where(Csv.read(real.resolve("skipped.csv")), "status", "failed"))
                .isEmpty();
        assertThat(Csv.read(real.resolve("forecasts.csv")))
                .allSatisfy(row -> assertThat(Stream.of(
                                        "lower_99", "lower_95", "lower_50", "point", "upper_50", "upper_95", "upper_99")
                                .map(row::number)
                                .toList())
                        .isSorted()
                        .allMatch(value -> value >= 0 && Double.isFinite(value)));

        // The day after an origin, in the second wave's rise: the week that it begins is half finished until Saturday.
        LocalDate origin = keys.contains("month") ? LocalDate.of(2020, 7, 31) : LocalDate.of(2020, 9, 12);
        Path altered = Cli.run(
                study(keys, (int) (origin.toEpochDay() - Fixtures.START.toEpochDay()) + 1), folder.resolve("altered"));
        String[] forecast = {"model", "location", "origin", "horizon", "point", "lower_95", "upper_50"};
        String[] fit = {"model", "location", "origin", "parameter", "value"};
        assertThat(upTo(origin, altered.resolve("forecasts.csv"), forecast))
                .isNotEmpty()
                .isEqualTo(upTo(origin, real.resolve("forecasts.csv"), forecast));
        assertThat(upTo(origin, altered.resolve("fits.csv"), fit))
                .isEqualTo(upTo(origin, real.resolve("fits.csv"), fit));
        assertThat(upTo(LocalDate.MAX, altered.resolve("forecasts.csv"), forecast))
                .isNotEqualTo(upTo(LocalDate.MAX, real.resolve("forecasts.csv"), forecast));
    }

    /** A kill leaves journals that end anywhere, even within a record. */
    @ParameterizedTest
    @MethodSource("quantities")
    void aRunThatWasCutShortResumesToTheSameBytes(String keys) throws IOException {
        Path scenario = study(keys, DAYS);
        Path out = Cli.run(scenario, folder.resolve("out"));
        Map<String, String> unbroken = Cli.tables(out);
        for (File journal : out.resolve("store").toFile().listFiles((parent, name) -> name.endsWith(".fits"))) {
            byte[] bytes = Files.readAllBytes(journal.toPath());
            Files.write(
                    Path.of(journal.getPath().replace(".fits", ".partial")),
                    Arrays.copyOf(bytes, bytes.length * 2 / 3));
            Files.delete(journal.toPath());
        }
        assertThat(Cli.ok("run", scenario, "--out", out, "--resume").err()).contains("Reusing");
        assertThat(Cli.tables(out)).isEqualTo(unbroken);
        Cli.ok("report", out);
        assertThat(Cli.tables(out)).isEqualTo(unbroken);
    }
}
