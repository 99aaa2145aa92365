package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.combine.Ensemble;
import dev.hindcast.hub.replay.Team;
import dev.hindcast.hub.submission.Findings;
import dev.hindcast.model.JointModel;
import dev.hindcast.model.external.External;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Series;
import dev.hindcast.store.Codec;
import dev.hindcast.store.Journal;
import dev.hindcast.store.Store;
import dev.hindcast.store.StoredResults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills the store with every model's attempts: first a hub's teams and the fitted models, then those made from them. */
public final class Backtest {
    /** Told of the fits as they finish, from any thread. */
    public interface Progress {
        Progress SILENT = new Progress() {};

        default void begin(long fits, long reused) {}

        default void advance(int fits) {}

        default void end() {}
    }

    private final Study study;
    private final ModelSet modelSet;
    /** The scored plans and then the unscored ones, by their index in the store. */
    private final List<LocationPlan> plans;

    private final Map<String, Journal> journals = new HashMap<>();
    private final Map<String, Long> reused = new HashMap<>();
    private final Map<String, JointFits> unfiled = new HashMap<>();
    private final Store store;
    private final Journal outcomes;
    private final Optional<TeamImport> teams;
    private final Map<String, Journal> ofTeams = new HashMap<>();
    private final Findings inSubmissions = new Findings();

    public Backtest(Study study, ModelSet modelSet, Store store, boolean resume) throws IOException {
        this.study = study;
        this.modelSet = modelSet;
        this.store = store;
        plans = Stream.concat(study.plans().stream(), study.unscored().stream()).toList();
        List<Team> submitting = ModelSet.teams(study.scenario());
        teams = submitting.isEmpty()
                ? Optional.empty()
                : Optional.of(new TeamImport(study.scenario().hub().orElseThrow(), submitting, plans, store, resume));
        for (ConfiguredModel configured : modelSet.configuredModels()) {
            Journal journal = store.open(modelSet.key(configured), chunks(), resume);
            journals.put(modelSet.key(configured), journal);
            long missing = missing(0, journal).stream()
                    .mapToLong(task -> task.plan().chunk(task.chunk()).length)
                    .sum();
            if (missing > 0
                    && configured instanceof ConfiguredModel.Fitted fitted
                    && fitted.model() instanceof JointModel) {
                JointFits joint = new JointFits(plans, store, modelSet.byOriginKey(configured), resume);
                unfiled.put(modelSet.key(configured), joint);
                missing = origins() - joint.fitsDone();
            }
            if (configured instanceof ConfiguredModel.Submitted submitted) {
                ofTeams.put(submitted.team().name(), journal);
                missing = teams.orElseThrow().unreadFits(submitted.team());
            }
            reused.put(modelSet.key(configured), origins() - missing);
        }
        outcomes =
                store.open(modelSet.outcomesKey(study.scenario()), study.plans().size(), false);
    }

    private long origins() {
        return plans.stream().mapToLong(LocationPlan::originCount).sum();
    }

    private int chunks() {
        return plans.stream().mapToInt(LocationPlan::chunks).sum();
    }

    private Journal journal(ConfiguredModel configured) {
        return requireNonNull(journals.get(modelSet.key(configured)));
    }

    private List<LocationTask> missing(int model, Journal journal) {
        List<LocationTask> tasks = new ArrayList<>();
        for (int location = 0; location < plans.size(); location++) {
            for (int chunk = 0; chunk < plans.get(location).chunks(); chunk++) {
                if (!journal.has(location, chunk)) {
                    tasks.add(new LocationTask(model, location, chunk, plans.get(location)));
                }
            }
        }
        return tasks;
    }

    public StoredResults run(Engine engine, int threads, List<Path> plugins, Progress progress) throws IOException {
        progress.begin(
                origins() * modelSet.configuredModels().size(),
                reused.values().stream().mapToLong(Long::longValue).sum());
        teams.ifPresent(all ->
                inSubmissions.addAll(all.run(team -> requireNonNull(ofTeams.get(team.name())), threads, progress)));
        fit(engine, plugins, progress);
        for (ConfiguredModel configured : modelSet.configuredModels()) {
            if (configured instanceof ConfiguredModel.Combined combined
                    && journal(combined).records() < chunks()) {
                List<Journal> members =
                        combined.members().stream().map(this::journal).toList();
                Journal into = journal(combined);
                new CombinerRun(study, plans, members)
                        .run(combined.combiner(), threads, done -> keep(done, into, progress));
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
            shown.put(configured.id(), journal(configured));
        });
        var contents = new StoredResults.Contents(
                scenario.models().stream().map(ConfiguredModel::id).toList(),
                scenario.baseline().id(),
                scenario.horizons(),
                keys,
                modelSet.outcomesKey(scenario),
                happened.size(),
                chunks());
        return new StoredResults(contents, study.timeline(), happened, shown);
    }

    private void fit(Engine engine, List<Path> plugins, Progress progress) throws IOException {
        List<ConfiguredModel.Fitted> models = new ArrayList<>();
        List<Journal> into = new ArrayList<>();
        List<Task> tasks = new ArrayList<>();
        for (ConfiguredModel configured : modelSet.configuredModels()) {
            if (configured instanceof ConfiguredModel.Fitted fitted) {
                JointFits joint = unfiled.get(modelSet.key(fitted));
                if (joint == null) {
                    tasks.addAll(missing(models.size(), journal(fitted)));
                } else {
                    List<Series> chosen =
                            study.chosen().stream().map(LocationPlan::series).toList();
                    List<Series> training = study.trainingOf(fitted).stream()
                            .flatMap(data -> data.series().stream())
                            .toList();
                    tasks.addAll(joint.missing(models.size(), chosen, training));
                }
                models.add(fitted);
                into.add(joint == null ? journal(fitted) : joint.journal());
            }
        }
        if (!tasks.isEmpty()) {
            engine.run(
                    new Engine.Work(models, FitSettings.of(study.scenario()), tasks, plugins),
                    done -> keep(done, into.get(done.model()), progress));
        }
        for (ConfiguredModel model : models) {
            JointFits joint = unfiled.remove(modelSet.key(model));
            if (joint != null) {
                joint.fileByLocation(journal(model), study.scenario().horizons());
                store.drop(modelSet.byOriginKey(model));
            }
        }
    }

    private static void keep(Task.Done done, Journal journal, Progress progress) {
        try {
            if (!journal.has(done.location(), done.chunk())) {
                journal.add(done.location(), done.chunk(), done.nanos(), done.attempts());
                progress.advance(done.fits());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Warnings of teams' files, of members whose failed fits no table shows, and of those that lack quantile levels. */
    public List<String> memberWarnings(int threads) {
        Set<String> shown = shown().map(modelSet::key).collect(Collectors.toSet());
        MemberWarnings scan = new MemberWarnings(plans, threads);
        List<String> warnings = new ArrayList<>(inSubmissions.lines());
        for (ConfiguredModel configured : modelSet.configuredModels()) {
            if (configured instanceof ConfiguredModel.Fitted && !shown.contains(modelSet.key(configured))) {
                scan.failures(configured.id(), journal(configured)).ifPresent(warnings::add);
            } else if (configured instanceof ConfiguredModel.Combined combined
                    && combined.combiner() instanceof Ensemble) {
                combined.members().stream()
                        .filter(Backtest::comesFromOutside)
                        .forEach(member -> scan.missingLevels(combined.id(), member.id(), journal(member))
                                .ifPresent(warnings::add));
            }
        }
        return warnings;
    }

    /** Hindcast's own models give every level. */
    private static boolean comesFromOutside(ConfiguredModel configured) {
        return configured instanceof ConfiguredModel.Fitted fitted
                && (fitted.model() instanceof External || !ModelTypes.isBuiltIn(fitted.model()));
    }

    private Stream<ConfiguredModel> shown() {
        return Stream.concat(
                study.scenario().models().stream(), Stream.of(study.scenario().baseline()));
    }

    /** The time that a model's fits took, on all threads together and in whichever run made them. */
    public double seconds(ConfiguredModel configured) {
        return journal(configured).seconds();
    }

    /** The number of a model's fits that were in the store already. */
    public long reused(ConfiguredModel configured) {
        return requireNonNull(reused.get(modelSet.key(configured)));
    }

    /** The number of fits that are not in the store yet. */
    public long toFit() {
        return reused.values().stream().mapToLong(done -> origins() - done).sum();
    }
}
