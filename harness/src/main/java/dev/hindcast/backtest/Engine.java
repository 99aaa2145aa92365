package dev.hindcast.backtest;

import dev.hindcast.scenario.ConfiguredModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs a backtest's tasks, in any order and anywhere. */
public interface Engine {
    /** The tasks, and what they need. A task's model is an index into {@code models}. */
    record Work(List<ConfiguredModel.Fitted> models, FitSettings settings, List<Task> tasks, List<Path> plugins) {}

    /** Makes an engine that is not built in; found through {@link ServiceLoader}. */
    interface Provider {
        String name();

        Engine create(Optional<String> master);
    }

    /** The engine itself broke down, as opposed to a fit. */
    final class Failure extends RuntimeException {
        public Failure(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /** For {@code run.json}. */
    String describe();

    /** Hands each task's result to {@code sink}, which is thread-safe, as soon as it is done. */
    void run(Work work, Consumer<Task.Done> sink);
}
