package dev.hindcast.spark;

import dev.hindcast.backtest.Engine;
import dev.hindcast.backtest.FitSettings;
import dev.hindcast.backtest.Task;
import dev.hindcast.model.Model;
import dev.hindcast.model.external.External;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.scenario.SerializableModel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import scala.runtime.AbstractFunction1;

/** What runs on an executor. It makes each model once per JVM, so that a user's program is not started per partition. */
final class Fitter extends AbstractFunction1<scala.collection.Iterator<Task>, Task.Done[]> implements Serializable {
    private static final Map<String, Map<Integer, Model>> MODELS = new ConcurrentHashMap<>();

    private final String run = UUID.randomUUID().toString();
    private final List<String> ids;
    private final List<SerializableModel> serializables;
    private final FitSettings settings;

    Fitter(Engine.Work work) {
        ids = work.models().stream().map(ConfiguredModel.Fitted::id).toList();
        serializables =
                work.models().stream().map(ConfiguredModel.Fitted::serializable).toList();
        settings = work.settings();
    }

    @Override
    public Task.Done[] apply(scala.collection.Iterator<Task> tasks) {
        Map<Integer, Model> models = MODELS.computeIfAbsent(run, key -> new ConcurrentHashMap<>());
        List<Task.Done> results = new ArrayList<>();
        while (tasks.hasNext()) {
            Task task = tasks.next();
            results.add(task.run(ids.get(task.model()), models.computeIfAbsent(task.model(), this::make), settings));
        }
        return results.toArray(Task.Done[]::new);
    }

    private Model make(int model) {
        return serializables
                .get(model)
                .make(new ModelTypes(ModelTypes.discover(Thread.currentThread().getContextClassLoader())));
    }

    /** For a local master, whose executors are this JVM; on a cluster their programs end with them. */
    void release() {
        for (Model model : Objects.requireNonNullElse(MODELS.remove(run), Map.<Integer, Model>of())
                .values()) {
            if (model instanceof External external) {
                external.close();
            }
        }
    }
}
