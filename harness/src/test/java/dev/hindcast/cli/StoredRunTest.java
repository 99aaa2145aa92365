package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each folder under {@code runs} was written by a release, and must open in every later one. Never regenerate them. */
class StoredRunTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "format-1, fewer than 4 days above the threshold",
        "format-2, fewer than 4 weeks since the counts began",
        "format-2-hub, no submission",
        "format-3, fewer than 3 months"
    })
    void aReleasedRunStillOpensWhole(String name, String reason) throws IOException {
        Path stored = Fixtures.ROOT.resolve("harness/src/test/resources/runs").resolve(name);
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(stored.relativize(file)));
            }
        }
        Cli.ok("check", folder.resolve("scenario.yaml"));
        Cli.ok("report", folder);
        assertThat(Fixtures.read(folder.resolve("report.html"))).contains("Curaçao", reason);

        Cli.ok("export", folder);
        assertThat(Csv.read(folder.resolve("forecasts.csv")))
                .filteredOn(row -> !row.get("model").startsWith("x-"))
                .hasSizeGreaterThan(20)
                .allSatisfy(row -> {
                    String model = "hindcast-" + row.get("model");
                    List<Csv.Line> exported = Csv.read(folder.resolve("model-output")
                            .resolve(model)
                            .resolve(row.get("origin") + "-" + model + ".csv"));
                    assertThat(Csv.only(
                                            exported,
                                            "location",
                                            row.get("location"),
                                            "horizon",
                                            row.get("horizon"),
                                            "output_type_id",
                                            "0.975")
                                    .get("value"))
                            .isEqualTo(row.get("upper_95"));
                });
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        Files.createDirectory(folder.resolve("store"));
        Fixtures.write(folder, "run.json", "{\"format_version\": 99}");
        Cli.of("report", folder).refuses("run.json", "format_version 99");
    }
}
