package dev.hindcast.backtest;

import dev.hindcast.combine.Combiner;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.result.Attempt;
import dev.hindcast.series.Quantity;
import dev.hindcast.store.Codec;
import dev.hindcast.store.Journal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs an ensemble or a calibration over its members' journals, a location at a time. */
final class CombinerRun {
    private final List<LocationPlan> plans;
    private final List<Journal> members;
    private final int horizons;
    private final Quantity.Period period;
    /** Each location's indices in {@link #plans}: of its scored origins, its unscored ones, or both. */
    private final List<List<Integer>> locations;

    CombinerRun(Study study, List<LocationPlan> plans, List<Journal> members) {
        this.plans = plans;
        this.members = members;
        horizons = study.scenario().horizons();
        period = study.timeline().period();
        Map<String, List<Integer>> byName = IntStream.range(0, plans.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> plans.get(i).series().location()));
        // In the study's order, so that sums round alike wherever a series ends.
        locations = study.chosen().stream()
                .map(plan -> byName.get(plan.series().location()))
                .filter(Objects::nonNull)
                .toList();
    }

    void run(Combiner combiner, int threads, Consumer<Task.Done> keep) {
        long began = System.nanoTime();
        Combiner.Rule rule = combiner.learn(
                () -> locations.stream().map(this::memberAttempts).iterator(), horizons, period);
        long learning = (System.nanoTime() - began)
                / plans.stream().mapToInt(LocationPlan::chunks).sum();
        InOrder.map(
                threads, locations.size(), i -> apply(rule, locations.get(i), learning), done -> done.forEach(keep));
    }

    private Combiner.MemberAttempts memberAttempts(List<Integer> location) {
        return new Combiner.MemberAttempts(
                plans.get(location.get(0)).series(),
                members.stream()
                        .map(member -> location.stream()
                                .flatMap(plan -> member.attempts(plan).stream())
                                .toList())
                        .toList());
    }

    private List<Task.Done> apply(Combiner.Rule rule, List<Integer> location, long learningPerChunk) {
        long began = System.nanoTime();
        List<Attempt> attempts = rule.apply(memberAttempts(location));
        int chunks =
                location.stream().mapToInt(plan -> plans.get(plan).chunks()).sum();
        long nanos = learningPerChunk + (System.nanoTime() - began) / chunks;
        List<Task.Done> done = new ArrayList<>();
        int from = 0;
        for (int plan : location) {
            for (int chunk = 0; chunk < plans.get(plan).chunks(); chunk++) {
                int to = from + plans.get(plan).chunk(chunk).length;
                done.add(new Task.Done(0, plan, chunk, to - from, nanos, Codec.encode(attempts.subList(from, to))));
                from = to;
            }
        }
        return done;
    }
}
