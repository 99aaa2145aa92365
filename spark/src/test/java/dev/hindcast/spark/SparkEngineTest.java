package dev.hindcast.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hindcast.backtest.Engine;
import dev.hindcast.backtest.LocalEngine;
import dev.hindcast.input.BadInputException;
import dev.hindcast.pipeline.Inputs;
import dev.hindcast.pipeline.Listener;
import dev.hindcast.pipeline.Plugins;
import dev.hindcast.pipeline.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With a local master. {@code .ci/spark} does the same on a real one, and kills an executor. */
class SparkEngineTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scenarios/rt-early.yaml",
                "examples/vintages/scenario.yaml",
                "examples/hub/scenario.yaml",
                "examples/weekly/scenario.yaml",
                "examples/python/joint.yaml",
                "examples/python/covariates.yaml",
                "examples/chap/scenario.yaml"
            })
    void theTablesAreTheLocalEnginesByteForByte(String scenario) {
        Path local = run(scenario, new LocalEngine(2));
        Path spark = run(scenario, new SparkProvider().create(Optional.of("local[2]")));
        for (String table : List.of("forecasts.csv", "fits.csv", "skipped.csv", "summary.csv", "ranking.csv")) {
            assertThat(spark.resolve(table)).hasSameBinaryContentAs(local.resolve(table));
        }
    }

    private Path run(String scenario, Engine engine) {
        try (Plugins plugins = new Plugins(Optional.empty(), List.of())) {
            Inputs inputs = new Inputs(Path.of("..", scenario), Map.of(), Optional.empty(), plugins);
            return new Run(
                            inputs,
                            Optional.of(folder.resolve(engine.getClass().getSimpleName())),
                            engine,
                            2,
                            Run.Options.resuming(false),
                            Listener.NONE)
                    .execute()
                    .folder();
        }
    }

    /** One model on the first wave makes about 570 tasks. */
    @ParameterizedTest
    @ValueSource(ints = {2, 64, 500})
    void everyCoreOfAClusterGetsWork(int cores) {
        assertThat(570 / Dispatcher.tasksPerPartition(570, cores)).isGreaterThanOrEqualTo(cores);
    }

    @Test
    void clusterDeployModeIsRefused() {
        System.setProperty("spark.submit.deployMode", "cluster");
        try {
            assertThatThrownBy(() -> new SparkProvider().create(Optional.of("local[1]")))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("--deploy-mode client");
        } finally {
            System.clearProperty("spark.submit.deployMode");
        }
    }
}
