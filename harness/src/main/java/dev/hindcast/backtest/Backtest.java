package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.combine.Ensemble;
import dev.hindcast.model.external.External;
import dev.hindcast.scenario.Contestant;
import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Outcomes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills the store with every model's attempts: first the fitted models, then those made from them. */
public final class Backtest {
    /** Told of the fits as they finish, from any thread. */
    public interface Progress {
        Progress SILENT = new Progress() {};

        default void begin(long fits, long reused) {}

        default void advance(int fits) {}

        default void end() {}
    }

    private final Study study;
    private final Lineup lineup;
    /** The scored sites and then the unscored ones, by their index in the store. */
    private final List<Site> sites;

    private final Map<String, Journal> journals = new HashMap<>();
    private final Map<String, Long> reused = new HashMap<>();
    private final Journal outcomes;

    public Backtest(Study study, Lineup lineup, Store store, boolean resume) throws IOException {
        this.study = study;
        this.lineup = lineup;
        sites = Stream.concat(study.sites().stream(), study.unscored().stream()).toList();
        for (Contestant contestant : lineup.contestants()) {
            Journal journal = store.open(lineup.key(contestant), chunks(), resume);
            journals.put(lineup.key(contestant), journal);
            long missing = missing(0, journal).stream()
                    .mapToLong(task -> task.site().chunk(task.chunk()).length)
                    .sum();
            reused.put(lineup.key(contestant), origins() - missing);
        }
        outcomes =
                store.open(lineup.outcomesKey(study.scenario()), study.sites().size(), false);
    }

    private long origins() {
        return sites.stream().mapToLong(Site::originCount).sum();
    }

    private int chunks() {
        return sites.stream().mapToInt(Site::chunks).sum();
    }

    private Journal journal(Contestant contestant) {
        return requireNonNull(journals.get(lineup.key(contestant)));
    }

    private List<Task> missing(int model, Journal journal) {
        List<Task> tasks = new ArrayList<>();
        for (int location = 0; location < sites.size(); location++) {
            for (int chunk = 0; chunk < sites.get(location).chunks(); chunk++) {
                if (!journal.has(location, chunk)) {
                    tasks.add(new Task(model, location, chunk, sites.get(location)));
                }
            }
        }
        return tasks;
    }

    public StoredResults run(Engine engine, int threads, List<Path> plugins, Progress progress) throws IOException {
        progress.begin(
                origins() * lineup.contestants().size(),
                reused.values().stream().mapToLong(Long::longValue).sum());
        fit(engine, plugins, progress);
        for (Contestant contestant : lineup.contestants()) {
            if (contestant instanceof Contestant.Combined combined
                    && journal(combined).records() < chunks()) {
                List<Journal> members =
                        combined.members().stream().map(this::journal).toList();
                Journal into = journal(combined);
                new Combination(study, sites, members)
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
        shown().forEach(contestant -> {
            keys.put(contestant.id(), lineup.key(contestant));
            shown.put(contestant.id(), journal(contestant));
        });
        var contents = new StoredResults.Contents(
                scenario.models().stream().map(Contestant::id).toList(),
                scenario.baseline().id(),
                scenario.horizons(),
                keys,
                lineup.outcomesKey(scenario),
                happened.size(),
                chunks());
        return new StoredResults(contents, happened, shown);
    }

    private void fit(Engine engine, List<Path> plugins, Progress progress) {
        List<Contestant.Fitted> models = new ArrayList<>();
        List<Journal> into = new ArrayList<>();
        List<Task> tasks = new ArrayList<>();
        for (Contestant contestant : lineup.contestants()) {
            if (contestant instanceof Contestant.Fitted fitted) {
                tasks.addAll(missing(models.size(), journal(fitted)));
                models.add(fitted);
                into.add(journal(fitted));
            }
        }
        if (!tasks.isEmpty()) {
            engine.run(
                    new Engine.Work(models, Terms.of(study.scenario()), tasks, plugins),
                    done -> keep(done, into.get(done.model), progress));
        }
    }

    private void keep(Task.Done done, Journal journal, Progress progress) {
        try {
            if (!journal.has(done.location, done.chunk)) {
                journal.add(done.location, done.chunk, done.nanos, done.attempts);
                progress.advance(sites.get(done.location).chunk(done.chunk).length);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Warnings of members whose failed fits no table shows, and of those that lack quantile levels. */
    public List<String> memberWarnings(int threads) {
        Set<String> shown = shown().map(lineup::key).collect(Collectors.toSet());
        MemberWarnings scan = new MemberWarnings(sites, threads);
        List<String> warnings = new ArrayList<>();
        for (Contestant contestant : lineup.contestants()) {
            if (contestant instanceof Contestant.Fitted && !shown.contains(lineup.key(contestant))) {
                scan.failures(contestant.id(), journal(contestant)).ifPresent(warnings::add);
            } else if (contestant instanceof Contestant.Combined combined && combined.combiner() instanceof Ensemble) {
                combined.members().stream()
                        .filter(Backtest::comesFromOutside)
                        .forEach(member -> scan.missingLevels(combined.id(), member.id(), journal(member))
                                .ifPresent(warnings::add));
            }
        }
        return warnings;
    }

    /** Hindcast's own models give every level. */
    private static boolean comesFromOutside(Contestant contestant) {
        return contestant instanceof Contestant.Fitted fitted
                && (fitted.model() instanceof External || !ModelTypes.isBuiltIn(fitted.model()));
    }

    private Stream<Contestant> shown() {
        return Stream.concat(
                study.scenario().models().stream(), Stream.of(study.scenario().baseline()));
    }

    /** The time that a model's fits took, on all threads together and in whichever run made them. */
    public double seconds(Contestant contestant) {
        return journal(contestant).seconds();
    }

    /** The number of a model's fits that were in the store already. */
    public long reused(Contestant contestant) {
        return requireNonNull(reused.get(lineup.key(contestant)));
    }
}
