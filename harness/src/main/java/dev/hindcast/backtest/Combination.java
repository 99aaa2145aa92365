package dev.hindcast.backtest;

import dev.hindcast.combine.Combiner;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.result.Attempt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs an ensemble or a calibration over its members' journals, a location at a time. */
final class Combination {
    private final List<Site> sites;
    private final List<Journal> members;
    private final int horizons;
    /** Each location's indices in {@link #sites}: of its scored origins, its unscored ones, or both. */
    private final List<List<Integer>> locations;

    Combination(Study study, List<Site> sites, List<Journal> members) {
        this.sites = sites;
        this.members = members;
        horizons = study.scenario().horizons();
        Map<String, List<Integer>> byName = IntStream.range(0, sites.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> sites.get(i).series().location()));
        // In the study's order, so that sums round alike wherever a series ends.
        locations = study.chosen().stream()
                .map(site -> byName.get(site.series().location()))
                .filter(Objects::nonNull)
                .toList();
    }

    void run(Combiner combiner, int threads, Consumer<Task.Done> keep) {
        long began = System.nanoTime();
        Combiner.Rule rule =
                combiner.learn(() -> locations.stream().map(this::track).iterator(), horizons);
        long learning = (System.nanoTime() - began)
                / sites.stream().mapToInt(Site::chunks).sum();
        InOrder.map(
                threads, locations.size(), i -> apply(rule, locations.get(i), learning), done -> done.forEach(keep));
    }

    private Combiner.Track track(List<Integer> location) {
        return new Combiner.Track(
                sites.get(location.get(0)).series(),
                members.stream()
                        .map(member -> location.stream()
                                .flatMap(site -> member.attempts(site).stream())
                                .toList())
                        .toList());
    }

    private List<Task.Done> apply(Combiner.Rule rule, List<Integer> location, long learningPerChunk) {
        long began = System.nanoTime();
        List<Attempt> attempts = rule.apply(track(location));
        int chunks =
                location.stream().mapToInt(site -> sites.get(site).chunks()).sum();
        long nanos = learningPerChunk + (System.nanoTime() - began) / chunks;
        List<Task.Done> done = new ArrayList<>();
        int from = 0;
        for (int site : location) {
            for (int chunk = 0; chunk < sites.get(site).chunks(); chunk++) {
                int to = from + sites.get(site).chunk(chunk).length;
                done.add(new Task.Done(0, site, chunk, nanos, Codec.encode(attempts.subList(from, to))));
                from = to;
            }
        }
        return done;
    }
}
