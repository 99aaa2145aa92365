package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.combine.Combiner;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.InOrder;
import dev.hindcast.scenario.Contestant;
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
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
    private final List<Site> sites;
    private final Map<String, Journal> journals = new HashMap<>();
    private final Map<String, Long> reused = new HashMap<>();
    private final Journal outcomes;

    public Backtest(Study study, Lineup lineup, Store store, boolean resume) throws IOException {
        this.study = study;
        this.lineup = lineup;
        sites = study.sites();
        for (Contestant contestant : lineup.contestants()) {
            Journal journal = store.open(lineup.key(contestant), chunks(), resume);
            journals.put(lineup.key(contestant), journal);
            long missing = missing(0, journal).stream()
                    .mapToLong(task -> task.site().chunk(task.chunk()).length)
                    .sum();
            reused.put(lineup.key(contestant), study.originCount() - missing);
        }
        outcomes = store.open(lineup.outcomesKey(study.scenario()), sites.size(), false);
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
                study.originCount() * lineup.contestants().size(),
                reused.values().stream().mapToLong(Long::longValue).sum());
        fit(engine, plugins, progress);
        for (Contestant contestant : lineup.contestants()) {
            if (contestant instanceof Contestant.Combined combined
                    && journal(combined).records() < chunks()) {
                combine(combined, threads, progress);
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
        Stream.concat(scenario.models().stream(), Stream.of(scenario.baseline()))
                .forEach(contestant -> {
                    keys.put(contestant.id(), lineup.key(contestant));
                    shown.put(contestant.id(), journal(contestant));
                });
        var contents = new StoredResults.Contents(
                scenario.models().stream().map(Contestant::id).toList(),
                scenario.baseline().id(),
                scenario.horizons(),
                keys,
                lineup.outcomesKey(scenario),
                sites.size(),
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

    private void combine(Contestant.Combined model, int threads, Progress progress) {
        List<Journal> members = model.members().stream().map(this::journal).toList();
        IntFunction<Combiner.Track> track = location -> new Combiner.Track(
                sites.get(location).series(),
                members.stream().map(member -> member.attempts(location)).toList());
        long began = System.nanoTime();
        Combiner.Rule rule = model.combiner()
                .learn(
                        () -> IntStream.range(0, sites.size()).mapToObj(track).iterator(),
                        study.scenario().horizons());
        long learning = (System.nanoTime() - began) / chunks();
        IntFunction<List<Task.Done>> apply = location -> {
            long start = System.nanoTime();
            List<Attempt> attempts = rule.apply(track.apply(location));
            int chunks = sites.get(location).chunks();
            long each = learning + (System.nanoTime() - start) / chunks;
            return IntStream.range(0, chunks)
                    .mapToObj(chunk -> new Task.Done(
                            0,
                            location,
                            chunk,
                            each,
                            Codec.encode(attempts.subList(
                                    chunk * Site.CHUNK, Math.min(attempts.size(), (chunk + 1) * Site.CHUNK)))))
                    .toList();
        };
        Journal journal = journal(model);
        InOrder.map(threads, sites.size(), apply, chunks -> chunks.forEach(done -> keep(done, journal, progress)));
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

    /** The time that a model's fits took, on all threads together and in whichever run made them. */
    public double seconds(Contestant contestant) {
        return journal(contestant).seconds();
    }

    /** The number of a model's fits that were in the store already. */
    public long reused(Contestant contestant) {
        return requireNonNull(reused.get(lineup.key(contestant)));
    }
}
