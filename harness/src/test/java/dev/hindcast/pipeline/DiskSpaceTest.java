package dev.hindcast.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.cli.Cli;
import dev.hindcast.report.Outputs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskSpaceTest {
    @TempDir
    Path folder;

    @Test
    void theEstimateIsNearWhatARunWrites() throws IOException {
        Path out = Cli.run(Cli.onExample(folder, "models: [gompertz-linear, flat, trend]"), folder.resolve("out"));
        DiskSpace estimate = DiskSpace.of(3 * 524, 3 * 524, 5, Outputs.DEFAULT);
        long store = Arrays.stream(out.resolve("store").toFile().listFiles())
                .mapToLong(File::length)
                .sum();
        assertThat(estimate.store()).isCloseTo(store, withinPercentage(25));
        assertThat(estimate.tables())
                .isCloseTo(
                        Files.size(out.resolve("forecasts.csv")) + Files.size(out.resolve("fits.csv")),
                        withinPercentage(35));
    }

    @Test
    void aRunThatCannotFitIsRefusedWithAWayOut() {
        DiskSpace needs = new DiskSpace(12_000_000_000L, 10_000_000_000L);
        needs.requireIn(folder, 22_000_000_000L);
        assertThatThrownBy(() -> needs.requireIn(folder, 15_000_000_000L))
                .hasMessageContainingAll("22.0 GB", "15.0 GB free", "--keep scores");
        assertThatThrownBy(() -> needs.requireIn(folder, 5_000_000_000L))
                .hasMessageContaining("fewer models")
                .hasMessageNotContaining("--keep");
    }
}
