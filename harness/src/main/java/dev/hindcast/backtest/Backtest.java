package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.combine.Ensemble;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Outcomes;
import dev.hindcast.store.Codec;
import dev.hindcast.store.Journal;
import dev.hindcast.store.Store;
import dev.hindcast.store.StoredResults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills the store with every model's attempts: first the submitted and the fitted ones, then those made from them. */
public final class Backtest {
    /** Told of the fits as they finish, from any thread. */
    public interface Progress {
        Progress SILENT = new Progress() {};

        default void begin(long fits, long reused) {}

        default void advance(int fits) {}

        default void end() {}
    }

    /** What becomes of the store's contents. */
    public enum Storing {
        /** What an earlier run left is reused. */
        RESUMED,
        FRESH,
        /** The store is deleted afterwards, so files that were read are not kept in it for a later run. */
        TEMPORARY
    }

    private final Study study;
    private final ModelSet modelSet;
    private final ModelJournals scored;
    /** The scored origins, and then any {@linkplain Study#unscored unscored} ones, at which only members are fitted. */
    private final List<ModelJournals> parts = new ArrayList<>();

    private final Map<String, Long> reused = new HashMap<>();
    private final Journal outcomes;
    private final List<String> aboutSubmissions = new ArrayList<>();
    private final long fits;
    private final long toFit;

    public Backtest(Study study, ModelSet modelSet, Store store, Storing storing) {
        this.study = study;
        this.modelSet = modelSet;
        scored = new ModelJournals(
                study, study.plans(), modelSet, modelSet.configuredModels(), key -> key, store, storing);
        parts.add(scored);
        int remembered = modelSet.periodsRemembered();
        List<LocationPlan> unscored = remembered == 0 ? List.of() : study.unscored(remembered);
        if (!unscored.isEmpty()) {
            parts.add(new ModelJournals(
                    study,
                    unscored,
                    modelSet,
                    modelSet.learntFrom(),
                    key -> ModelSet.key(List.of(key, "unscored", remembered)),
                    store,
                    storing));
        }
        scored.models().forEach(model -> reused.put(modelSet.key(model), scored.origins() - scored.missingFits(model)));
        toFit = parts.stream()
                .flatMapToLong(part -> part.models().stream().mapToLong(part::missingFits))
                .sum();
        fits = parts.stream()
                .mapToLong(part -> part.origins() * part.models().size())
                .sum();
        outcomes =
                store.open(modelSet.outcomesKey(study.scenario()), study.plans().size(), false);
    }

    public StoredResults run(Engine engine, int threads, List<Path> plugins, Progress progress) throws IOException {
        progress.begin(fits, fits - toFit);
        aboutSubmissions.addAll(scored.importSubmissions(threads, progress));
        parts.stream().skip(1).forEach(unscored -> unscored.importSubmissions(threads, progress));
        fit(engine, plugins, progress);
        for (ConfiguredModel configured : modelSet.configuredModels()) {
            if (configured instanceof ConfiguredModel.Combined combined
                    && parts.stream().anyMatch(part -> part.isUnfinished(combined))) {
                new CombinerRun(study, combined, parts).run(threads, progress);
            }
        }
        progress.end();

        List<Outcomes> happened = study.outcomes();
        for (int location = 0; location < happened.size(); location++) {
            outcomes.add(location, 0, 0, Codec.encode(happened.get(location)));
        }
        Scenario scenario = study.scenario();
        Map<String, String> keys = new LinkedHashMap<>();
        Map<String, Journal> shown = new HashMap<>();
        shown().forEach(configured -> {
            keys.put(configured.id(), modelSet.key(configured));
            shown.put(configured.id(), scored.of(configured));
        });
        var contents = new StoredResults.Contents(
                scenario.models().stream().map(ConfiguredModel::id).toList(),
                scenario.baseline().id(),
                scenario.form().horizons(scenario.horizons()),
                keys,
                modelSet.outcomesKey(scenario),
                happened.size(),
                scored.chunks());
        return new StoredResults(contents, study.timeline(), happened, shown);
    }

    private void fit(Engine engine, List<Path> plugins, Progress progress) throws IOException {
        List<ConfiguredModel.Fitted> models = new ArrayList<>();
        List<Journal> into = new ArrayList<>();
        List<Task> tasks = new ArrayList<>();
        for (ModelJournals part : parts) {
            for (ConfiguredModel configured : part.models()) {
                if (configured instanceof ConfiguredModel.Fitted fitted) {
                    tasks.addAll(part.tasks(fitted, models.size()));
                    models.add(fitted);
                    into.add(part.forTasks(fitted));
                }
            }
        }
        if (!tasks.isEmpty()) {
            engine.run(
                    new Engine.Work(models, FitSettings.of(study.scenario()), tasks, plugins),
                    done -> keep(done, into.get(done.model()), progress));
        }
        for (ModelJournals part : parts) {
            part.fileJointFits();
        }
    }

    private static void keep(Task.Done done, Journal journal, Progress progress) {
        if (!journal.has(done.location(), done.chunk())) {
            journal.add(done.location(), done.chunk(), done.nanos(), done.attempts());
            progress.advance(done.fits());
        }
    }

    /** Warnings of submissions, of members whose failed fits no table shows, and of those that lack quantile levels. */
    public List<String> memberWarnings(int threads) {
        Set<String> shown = shown().map(modelSet::key).collect(Collectors.toSet());
        MemberWarnings scan = new MemberWarnings(scored.plans(), threads);
        List<String> warnings = new ArrayList<>(aboutSubmissions);
        for (ConfiguredModel configured : modelSet.configuredModels()) {
            if (configured instanceof ConfiguredModel.Fitted && !shown.contains(modelSet.key(configured))) {
                scan.failures(configured.id(), scored.of(configured)).ifPresent(warnings::add);
            } else if (configured instanceof ConfiguredModel.Combined combined
                    && combined.combiner() instanceof Ensemble) {
                combined.members().stream()
                        .filter(member -> study.scenario().form().isSeries() && mayLackLevels(member))
                        .forEach(member -> scan.missingLevels(combined.id(), member.id(), scored.of(member))
                                .ifPresent(warnings::add));
            }
        }
        return warnings;
    }

    /** Hindcast's own models give every level, and a hub's teams those that the hub asks for. */
    private static boolean mayLackLevels(ConfiguredModel configured) {
        return (configured instanceof ConfiguredModel.Fitted fitted && !ModelTypes.isOurMethod(fitted.model()))
                || (configured instanceof ConfiguredModel.Submitted submitted
                        && submitted.folder().isPresent());
    }

    private Stream<ConfiguredModel> shown() {
        return Stream.concat(
                study.scenario().models().stream(), Stream.of(study.scenario().baseline()));
    }

    /** The time that a model's fits took, on all threads together and in whichever run made them. */
    public double seconds(ConfiguredModel configured) {
        return scored.of(configured).seconds();
    }

    /** The number of a model's scored fits that were in the store already. */
    public long reused(ConfiguredModel configured) {
        return requireNonNull(reused.get(modelSet.key(configured)));
    }

    /** The number of fits that are not in the store yet. */
    public long toFit() {
        return toFit;
    }
}
