package dev.hindcast.pipeline;

import dev.hindcast.backtest.Build;
import dev.hindcast.backtest.Study;
import dev.hindcast.input.catalogue.DataCache;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.scenario.Presets;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.scenario.ScenarioReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;

/**
 * What a command is to work on.
 *
 * @param file a scenario, or a data file for the default scenario
 * @param overrides settings that replace the scenario's, by paths such as {@code data.counts}
 */
public record Inputs(Path file, Map<String, String> overrides, Optional<Path> dataFolder, Plugins plugins) {
    /** The same with one more setting replaced. */
    public Inputs with(String path, String value) {
        Map<String, String> all = new LinkedHashMap<>(overrides);
        all.put(path, value);
        return new Inputs(file, all, dataFolder, plugins);
    }

    Study study(Listener listener) {
        // Both take a while from cold, and are needed only once the data have been read.
        Future<String> loading = InOrder.aside(() -> Presets.names() + Build.fingerprint());
        DataCache cache = new DataCache(dataFolder, listener::status);
        ScenarioReader.Loaded loaded = ScenarioReader.load(file, plugins.types(), overrides, dataFolder, cache);
        InOrder.await(loading);
        return Study.of(loaded.scenario(), loaded.data(), cache);
    }

    /** Whether the scenario replays a forecast hub. */
    public boolean namesHub() {
        return ScenarioReader.namesHub(file, overrides);
    }

    /** A warning for each plugin that would have run by default, had it suited the target. */
    List<String> ownModelsLeftOut(Scenario scenario) {
        return scenario.leftOut().entrySet().stream()
                .filter(model -> !Presets.names().contains(model.getKey()))
                .map(model -> model.getKey() + " is left out: " + model.getValue())
                .toList();
    }
}
