package dev.hindcast.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.hindcast.cli.Cli;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioSchemaTest {
    private static final String TEXT = Fixtures.read(Fixtures.ROOT.resolve("scenarios/scenario.schema.json"));
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(TEXT);

    @Test
    void theCommittedSchemaIsCurrent() {
        assertThat(TEXT)
                .as("renew it: ./hindcast schema > scenarios/scenario.schema.json")
                .isEqualTo(Cli.ok("schema").out());
    }

    @Test
    void everyShippedScenarioConforms() throws IOException {
        try (Stream<Path> shipped = Files.walk(Fixtures.ROOT.resolve("scenarios"));
                Stream<Path> examples = Files.walk(Fixtures.ROOT.resolve("examples"))) {
            List<Path> scenarios = Stream.concat(shipped, examples)
                    .filter(file -> file.toString().endsWith(".yaml"))
                    .toList();
            assertThat(scenarios)
                    .hasSizeGreaterThan(15)
                    .allSatisfy(file -> assertThat(SCHEMA.validate(new YAMLMapper().readTree(file.toFile())))
                            .isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "horizon: 5",
                "horizons: 29",
                "horizons: 2.5",
                "target: tests",
                "origins: {stride: 2}",
                "models: [{id: a}]",
                "models: [{type: gompertz, window: [10, 2]}]",
                "models: [{type: gompertz-linear, alpha: 1}]",
                "models: [{type: calibrated, model: {type: rt, rate: cubic}}]"
            })
    void itRefusesWhatTheReaderDoes(String line, @TempDir Path folder) throws IOException {
        Path file = Cli.onExample(folder, line);
        assertThat(SCHEMA.validate(new YAMLMapper().readTree(file.toFile()))).isNotEmpty();
        Cli.of("check", file).refuses("line 2");
    }
}
