package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.Hindcast;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Users' models that answer with samples. The series stays at 4, so every outcome is known. */
class SamplesTest {
    @TempDir
    Path folder;

    /** Against (4, 4), the paths (4, 0) and (7, 4) score (4 + 3) / 2 - 5 / 4. */
    private static final class TwoPaths implements Model {
        @Override
        public String type() {
            return "two-paths";
        }

        @Override
        public Forecast forecast(History history, Request request) {
            return Forecast.builder(2)
                    .samples(1, new double[] {4, 7})
                    .samples(2, new double[] {0, 4})
                    .build();
        }

        @Override
        public Optional<String> whyUnsupported(Quantity quantity) {
            return Optional.empty();
        }
    }

    private Path scenario(String model) {
        Fixtures.write(
                folder,
                "levels.csv",
                IntStream.range(0, 30)
                        .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + ",4\n")
                        .collect(Collectors.joining("", "date,beds\n", "")));
        return Fixtures.write(
                folder,
                "study.yaml",
                "data: {file: levels.csv}\ntarget: {column: beds, kind: level}\nhorizons: 2\nmodels: [" + model
                        + "]\n");
    }

    private void assertScoredAsTwoPaths(Path run) {
        List<Csv.Line> summary = Csv.read(run.resolve("summary.csv"));
        assertThat(summary).extracting(row -> row.get("crps")).containsExactly("0.75", "1");
        assertThat(summary).extracting(row -> row.get("energy")).containsExactly("", "2.25");
        assertThat(summary).extracting(row -> row.get("mae")).containsExactly("1.5", "2");
    }

    @Test
    void inJava() {
        assertScoredAsTwoPaths(Hindcast.of(scenario("two-paths"))
                .with(new TwoPaths())
                .out(folder.resolve("out"))
                .run()
                .folder());
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void asACommand() {
        Fixtures.write(folder, "paths.sh", "while read -r question; do echo '{\"samples\": [[4, 7], [0, 4]]}'; done\n");
        assertScoredAsTwoPaths(Cli.run(
                scenario("{id: paths, type: command, command: [sh, paths.sh], kinds: [level]}"),
                folder.resolve("out")));
    }
}
