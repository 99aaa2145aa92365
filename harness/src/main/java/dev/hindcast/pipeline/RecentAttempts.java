package dev.hindcast.pipeline;

import static java.util.Objects.requireNonNull;

import dev.hindcast.backtest.Backtest;
import dev.hindcast.backtest.LocalEngine;
import dev.hindcast.backtest.ModelSet;
import dev.hindcast.backtest.Study;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The attempts behind a forecast, by location and model. They come from a backtest that keeps no files, so they are the
 * ones that a run would score, and nothing after their origin can reach them.
 */
final class RecentAttempts {
    private final Map<String, Map<String, List<Attempt>>> byLocation = new HashMap<>();

    /** Fits the study's models, and keeps the attempts at each plan's last origin and at so many periods before it. */
    RecentAttempts(Study study, int periodsBefore, int threads, Listener listener) throws IOException {
        Path scratch = Files.createTempDirectory("hindcast");
        Store store = new Store(scratch);
        try (ModelSet modelSet = new ModelSet(study, "")) {
            modelSet.notices().forEach(listener::warning);
            Backtest backtest = new Backtest(study, modelSet, store, Backtest.Storing.TEMPORARY);
            Results results = backtest.run(new LocalEngine(threads), threads, List.of(), listener);
            backtest.memberWarnings(threads).forEach(listener::warning);
            for (int location = 0; location < results.locations().size(); location++) {
                Map<String, List<Attempt>> byModel = new HashMap<>();
                for (String model : results.models()) {
                    List<Attempt> all = results.attempts(model, location);
                    int since = all.get(all.size() - 1).origin() - periodsBefore;
                    byModel.put(
                            model,
                            all.stream()
                                    .filter(attempt -> attempt.origin() >= since)
                                    .toList());
                }
                byLocation.put(results.locations().get(location).location(), byModel);
            }
        } finally {
            store.discard();
            Files.delete(scratch);
        }
    }

    /** Returns a model's attempts in a location, by origin. */
    List<Attempt> of(String location, String model) {
        return requireNonNull(requireNonNull(byLocation.get(location)).get(model));
    }

    Attempt last(String location, String model) {
        List<Attempt> recent = of(location, model);
        return recent.get(recent.size() - 1);
    }
}
