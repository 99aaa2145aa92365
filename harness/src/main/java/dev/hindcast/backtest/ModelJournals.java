package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.JointModel;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.store.Journal;
import dev.hindcast.store.Store;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Some models' attempts at some of a study's origins, in a journal for each model. */
final class ModelJournals {
    private final List<LocationPlan> plans;
    private final List<ConfiguredModel> models;
    private final Study study;
    private final Function<ConfiguredModel, String> keys;
    private final ForecastSource.Reading submissions;
    private final Store store;
    private final Map<String, Journal> journals = new HashMap<>();
    private final Map<String, JointFits> unfiled = new HashMap<>();

    /** {@code keyOf} turns the key of a model, or of a file that was read, into that of its journal for these origins. */
    ModelJournals(
            Study study,
            List<LocationPlan> plans,
            ModelSet modelSet,
            List<ConfiguredModel> models,
            UnaryOperator<String> keyOf,
            Store store,
            Backtest.Storing storing) {
        boolean resume = storing == Backtest.Storing.RESUMED;
        this.study = study;
        this.plans = plans;
        this.models = models;
        this.store = store;
        keys = model -> keyOf.apply(modelSet.key(model));
        submissions = study.submissions()
                .open(
                        models.stream()
                                .filter(ConfiguredModel.Submitted.class::isInstance)
                                .map(ConfiguredModel.Submitted.class::cast)
                                .toList(),
                        plans,
                        storing == Backtest.Storing.TEMPORARY
                                ? Optional.empty()
                                : Optional.of((key, records) -> store.open(
                                        keyOf.apply(ModelSet.key(List.of(Build.fingerprint(), key))),
                                        records,
                                        resume)));
        for (ConfiguredModel model : models) {
            journals.put(keys.apply(model), store.open(keys.apply(model), chunks(), resume));
            if (isUnfinished(model)
                    && model instanceof ConfiguredModel.Fitted fitted
                    && fitted.model() instanceof JointModel) {
                unfiled.put(keys.apply(model), new JointFits(plans, store, byOriginKey(model), resume));
            }
        }
    }

    /** The key of a joint model's fits while they are still filed by origin. */
    private String byOriginKey(ConfiguredModel joint) {
        return ModelSet.key(List.of(keys.apply(joint), "by origin"));
    }

    List<LocationPlan> plans() {
        return plans;
    }

    List<ConfiguredModel> models() {
        return models;
    }

    long origins() {
        return plans.stream().mapToLong(LocationPlan::originCount).sum();
    }

    int chunks() {
        return plans.stream().mapToInt(LocationPlan::chunks).sum();
    }

    boolean has(ConfiguredModel model) {
        return journals.containsKey(keys.apply(model));
    }

    Journal of(ConfiguredModel model) {
        return requireNonNull(journals.get(keys.apply(model)));
    }

    boolean isUnfinished(ConfiguredModel model) {
        return has(model) && of(model).records() < chunks();
    }

    /** Returns the number of a model's attempts that the store lacks. */
    long missingFits(ConfiguredModel model) {
        if (model instanceof ConfiguredModel.Submitted submitted && isUnfinished(model)) {
            return submissions.unreadFits(submitted);
        }
        JointFits joint = unfiled.get(keys.apply(model));
        return joint != null
                ? origins() - joint.fitsDone()
                : missingChunks(0, plans, of(model)).stream()
                        .mapToLong(task -> task.plan().chunk(task.chunk()).length)
                        .sum();
    }

    private List<LocationTask> missingChunks(int model, List<LocationPlan> seen, Journal journal) {
        List<LocationTask> tasks = new ArrayList<>();
        for (int location = 0; location < plans.size(); location++) {
            for (int chunk = 0; chunk < plans.get(location).chunks(); chunk++) {
                if (!journal.has(location, chunk)) {
                    tasks.add(new LocationTask(model, location, chunk, seen.get(location)));
                }
            }
        }
        return tasks;
    }

    /** Files the forecasts that were made elsewhere, and returns the warnings about them. */
    List<String> importSubmissions(int threads, Backtest.Progress progress) {
        long began = System.nanoTime();
        return submissions.run(threads, (model, attempts) -> {
            long missing = missingFits(model);
            long nanos = (System.nanoTime() - began) / ((long) models.size() * chunks());
            for (int plan = 0; plan < plans.size(); plan++) {
                plans.get(plan).file(attempts.get(plan), plan, nanos, of(model));
            }
            progress.advance((int) missing);
        });
    }

    /** Returns the tasks that remain for a model, which the engine knows by {@code index}. */
    List<? extends Task> tasks(ConfiguredModel.Fitted model, int index) {
        JointFits joint = unfiled.get(keys.apply(model));
        List<CovariateData> covariates = study.covariatesOf(model);
        List<LocationPlan> seen =
                plans.stream().map(plan -> plan.seeing(covariates)).toList();
        return joint == null
                ? missingChunks(index, seen, of(model))
                : joint.missing(
                        index,
                        seen,
                        study.chosen().stream()
                                .map(plan -> plan.seeing(covariates).series())
                                .toList(),
                        study.trainingOf(model).stream()
                                .flatMap(data -> data.series().stream())
                                .toList());
    }

    /** Returns the journal that takes the results of a model's tasks. */
    Journal forTasks(ConfiguredModel.Fitted model) {
        JointFits joint = unfiled.get(keys.apply(model));
        return joint == null ? of(model) : joint.journal();
    }

    /** Files the joint models' finished fits by location. */
    void fileJointFits() throws IOException {
        for (ConfiguredModel model : models) {
            JointFits joint = unfiled.remove(keys.apply(model));
            if (joint != null) {
                joint.fileByLocation(of(model), study.scenario().horizons());
                store.drop(byOriginKey(model));
            }
        }
    }
}
