package dev.hindcast.pipeline;

import dev.hindcast.backtest.Study;
import dev.hindcast.input.catalogue.DataCache;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.scenario.ScenarioReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * What a command is to work on.
 *
 * @param file a scenario, or a data file for the default scenario
 * @param overrides settings that replace the scenario's, by paths such as {@code data.counts}
 */
public record Inputs(Path file, Map<String, String> overrides, Optional<Path> dataFolder, Plugins plugins) {
    Study study(Listener listener) {
        Scenario scenario = ScenarioReader.read(file, plugins.types(), overrides);
        return Study.of(scenario, scenario.data().load(scenario.target(), new DataCache(dataFolder, listener::status)));
    }
}
