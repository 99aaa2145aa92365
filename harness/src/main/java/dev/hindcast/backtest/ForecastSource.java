package dev.hindcast.backtest;

import dev.hindcast.result.Attempt;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.store.Journal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Supplies the forecasts that were made elsewhere, such as the submissions to a hub. */
public interface ForecastSource {
    /** Changes whenever the model's forecasts may. */
    String fingerprint(ConfiguredModel.Submitted model);

    /** Prepares to place the models' forecasts on the plans' origins. Without a cache, every file is read afresh. */
    Reading open(List<ConfiguredModel.Submitted> models, List<LocationPlan> plans, Optional<Cache> cache);

    /** Journals in the run's store, in which a source keeps what it has read for a resumed run. */
    interface Cache {
        Journal open(List<?> key, int records);
    }

    /** One pass over some models' files. */
    interface Reading {
        /** Returns the number of a model's attempts whose files are not in the cache. */
        long unreadFits(ConfiguredModel.Submitted model);

        /**
         * Hands over each model's attempts, by plan, on any thread.
         *
         * @return warnings of all that was not scored as it stood
         */
        List<String> run(int threads, BiConsumer<ConfiguredModel.Submitted, List<List<Attempt>>> sink);
    }
}
