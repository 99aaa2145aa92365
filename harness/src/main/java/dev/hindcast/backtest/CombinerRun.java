package dev.hindcast.backtest;

import dev.hindcast.combine.Combiner;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.ForecastValidation;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.score.QuantileScorer;
import dev.hindcast.series.Series;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes one model from its members' journals, a location at a time, at scored and unscored origins alike. */
final class CombinerRun {
    /** Some of a location's origins: the plan with this index among those of {@code journals}. */
    private record Part(ModelJournals journals, int index) {
        LocationPlan plan() {
            return journals.plans().get(index);
        }
    }

    private record Combined(List<Part> location, List<Attempt> attempts, long nanos) {}

    private final Study study;
    private final ConfiguredModel.Combined model;
    private final List<List<Part>> locations;

    CombinerRun(Study study, ConfiguredModel.Combined model, List<ModelJournals> journals) {
        this.study = study;
        this.model = model;
        Map<String, List<Part>> byName = journals.stream()
                .filter(own -> model.members().stream().allMatch(own::has))
                .flatMap(own -> IntStream.range(0, own.plans().size()).mapToObj(index -> new Part(own, index)))
                .collect(Collectors.groupingBy(part -> part.plan().series().location()));
        // In the study's order, so that sums round alike wherever a series ends.
        locations = study.chosen().stream()
                .map(plan -> byName.get(plan.series().location()))
                .filter(Objects::nonNull)
                .toList();
    }

    void run(int threads, Backtest.Progress progress) {
        long began = System.nanoTime();
        Scenario scenario = study.scenario();
        Combiner.Rule rule = model.combiner()
                .learn(
                        () -> locations.stream().map(this::memberAttempts).iterator(),
                        new Combiner.Context(
                                model.members().stream()
                                        .map(ConfiguredModel::id)
                                        .toList(),
                                scenario.horizons(),
                                study.timeline().period(),
                                scenario.score(),
                                QuantileScorer.over(scenario.levels()),
                                scenario.logOffset(),
                                scenario.seed(),
                                training(model).distinct().toList()));
        long learning = (System.nanoTime() - began) / locations.size();
        InOrder.map(
                threads, locations.size(), i -> apply(rule, locations.get(i), learning), done -> file(done, progress));
    }

    private Combiner.MemberAttempts memberAttempts(List<Part> location) {
        return new Combiner.MemberAttempts(
                location.get(0).plan().series(),
                model.members().stream()
                        .map(member -> location.stream()
                                .flatMap(part -> part.journals().of(member).attempts(part.index()).stream())
                                .sorted(Comparator.comparingInt(Attempt::origin))
                                .toList())
                        .toList());
    }

    private Combined apply(Combiner.Rule rule, List<Part> location, long learning) {
        long began = System.nanoTime();
        List<Attempt> attempts = rule.apply(memberAttempts(location)).stream()
                .map(this::validated)
                .toList();
        return new Combined(location, attempts, learning + System.nanoTime() - began);
    }

    private Stream<Series> training(ConfiguredModel member) {
        if (member instanceof ConfiguredModel.Fitted fitted) {
            return study.trainingOf(fitted).stream().flatMap(data -> data.series().stream());
        }
        return member instanceof ConfiguredModel.Combined combined
                ? combined.members().stream().flatMap(this::training)
                : Stream.empty();
    }

    private Attempt validated(Attempt attempt) {
        Scenario scenario = study.scenario();
        return attempt instanceof Attempt.Issued raw
                ? ForecastValidation.validate(raw, scenario.quantity().kind(), scenario.ceiling())
                : attempt;
    }

    private void file(Combined done, Backtest.Progress progress) {
        for (Part part : done.location()) {
            if (part.journals().has(model)) {
                LocationPlan plan = part.plan();
                List<Attempt> own = done.attempts().stream()
                        .filter(attempt -> plan.has(attempt.origin()))
                        .toList();
                progress.advance(plan.file(
                        own,
                        part.index(),
                        done.nanos() / plan.chunks(),
                        part.journals().of(model)));
            }
        }
    }
}
