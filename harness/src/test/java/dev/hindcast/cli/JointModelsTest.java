package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.model.FitException;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.JointModel;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One fit at each origin for all locations. */
class JointModelsTest {
    @TempDir
    Path folder;

    /** Forecasts the sum of the last values of all that it is given, and fails or stops the run where it is told to. */
    public static final class Sum implements JointModel {
        static final AtomicInteger FITS = new AtomicInteger();
        static volatile LocalDate stopsAt = LocalDate.MAX;

        @Override
        public String type() {
            return "sum";
        }

        @Override
        public Map<String, Forecast> forecast(List<History> histories, List<History> training, Request request) {
            LocalDate origin = histories.get(0).origin();
            if (origin.equals(stopsAt)) {
                throw new CancellationException("stopped");
            }
            FITS.incrementAndGet();
            if (origin.equals(Fixtures.START.plusDays(20))) {
                throw new FitException("no luck");
            }
            double sum = Stream.concat(histories.stream(), training.stream())
                    .mapToDouble(History::last)
                    .sum();
            return histories.stream()
                    .collect(Collectors.toMap(
                            History::location,
                            history -> Forecast.builder(1).day(1, sum).build()));
        }
    }

    /** Small never passes the threshold, so it has no origin of its own. */
    private Path study() {
        Fixtures.write(
                folder,
                "data.csv",
                Fixtures.table(
                        60, List.of("A", "B", "Small"), (place, day) -> place == 2 ? day : 1000 * (place + 1) + day));
        Fixtures.write(folder, "more.csv", Fixtures.table(90, List.of("Elsewhere"), (place, day) -> 100 * day));
        Fixtures.write(folder, "plugins/META-INF/services/dev.hindcast.model.Model", Sum.class.getName());
        return Fixtures.write(
                folder,
                "s.yaml",
                "data: {file: data.csv}\nhorizons: 1\nmodels: [{type: sum, learn-from: [{file: more.csv}]}]");
    }

    private Path plugin() {
        Path jar = folder.resolve("sum.jar");
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        jar.toString(),
                        "-C",
                        folder.resolve("plugins").toString(),
                        ".");
        return jar;
    }

    @Test
    void itSeesEveryLocationAndWhatItLearnsFromUpToTheOriginAndAFaultCostsOneOrigin() {
        Sum.FITS.set(0);
        Path out = Cli.run(study(), folder.resolve("out"), "--plugins", plugin());
        assertThat(Sum.FITS).hasValue(44);
        assertThat(Csv.read(out.resolve("forecasts.csv")))
                .hasSize(2 * 43)
                .allSatisfy(row -> assertThat(row.number("point")).isEqualTo((double) (3000
                        + 103 * (LocalDate.parse(row.get("origin")).toEpochDay() - Fixtures.START.toEpochDay()))));
        assertThat(Csv.read(out.resolve("skipped.csv")))
                .extracting(row -> row.all("location", "origin", "reason"))
                .containsExactly(List.of("A", "2020-03-21", "no luck"), List.of("B", "2020-03-21", "no luck"));
    }

    @Test
    void aStoppedRunKeepsItsFitsUntilWhatItLearnsFromChanges() throws IOException {
        Path scenario = study();
        Path jar = plugin();
        Path out = folder.resolve("out");
        Map<String, String> unbroken = Cli.tables(Cli.run(scenario, folder.resolve("unbroken"), "--plugins", jar));
        Sum.stopsAt = Fixtures.START.plusDays(45);
        assertThat(Cli.of("run", scenario, "--out", out, "--plugins", jar, "--threads", 1)
                        .status())
                .isOne();
        Sum.stopsAt = LocalDate.MAX;
        Sum.FITS.set(0);
        assertThat(Cli.tables(Cli.run(scenario, out, "--plugins", jar, "--resume")))
                .isEqualTo(unbroken);
        assertThat(Sum.FITS).hasValue(14);

        Fixtures.write(folder, "more.csv", Fixtures.table(90, List.of("Elsewhere"), (place, day) -> day));
        Cli.run(scenario, out, "--plugins", jar, "--resume");
        assertThat(Sum.FITS).hasValue(14 + 44);
    }

    @Test
    void aForecastForOneLocationStillLearnsFromAll() {
        Cli.ok("forecast", study(), "--out", folder.resolve("out"), "--plugins", plugin(), "--location", "A");
        assertThat(Csv.read(folder.resolve("out/forecast.csv")))
                .singleElement()
                .satisfies(row -> assertThat(row.number("point")).isEqualTo(3000 + 103 * 59));
    }

    @Test
    void thePythonExample() throws Exception {
        OwnModelsTest.assumeRuns("python3", "--version");
        Path examples = Fixtures.ROOT.resolve("examples/python");
        Files.copy(examples.resolve("shared_growth.py"), folder.resolve("shared_growth.py"));
        // With one added, the weekly counts of A stay put, B's double and C's grow fourfold: the median doubles.
        StringBuilder data = new StringBuilder("date,location,new_cases\n");
        for (int week = 0; week < 8; week++) {
            for (int place = 0; place < 3; place++) {
                data.append(Fixtures.START.plusWeeks(week) + "," + "ABC".charAt(place) + ","
                        + ((10 << (place * week)) - 1) + "\n");
            }
        }
        Fixtures.write(folder, "data.csv", data.toString());
        Path scenario = Fixtures.write(
                folder,
                "s.yaml",
                Fixtures.read(examples.resolve("joint.yaml")).replaceFirst("file: .*", "file: data.csv"));
        assertThat(Csv.only(
                                Csv.read(
                                        Cli.run(scenario, folder.resolve("out")).resolve("forecasts.csv")),
                                "model",
                                "shared",
                                "location",
                                "A",
                                "horizon",
                                2)
                        .number("point"))
                .isCloseTo(19, within(1e-9));
    }
}
