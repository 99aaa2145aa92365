package dev.hindcast.score;

import static java.util.Objects.requireNonNull;

import dev.hindcast.parallel.InOrder;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Scores and compares the models in one pass over the locations, so that each forecast is read and scored once. Medians
 * need every error of a model at once; where those of all the models would crowd the heap, the scorecards of the later
 * ones are made in further passes.
 */
public final class Scoring {
    /** Two errors in each of a model's three scorecards, in arrays with room to grow. */
    private static final int BYTES_PER_TARGET = 72;

    private static final int HEAP_PARTS = 4;

    /** {@code models} ends with the baseline if the scenario does not list it. */
    public record Result(List<ModelScores> models, Comparison comparison) {}

    private record Local(List<ModelScores.Builder> cards, Optional<ComparisonBuilder.Local> comparison) {}

    private final Results results;
    private final Quantity quantity;
    private final Scorer scorer;
    private final int threads;
    private final ComparisonBuilder comparison;

    private Scoring(Results results, Quantity quantity, Comparison.Rules rules, int threads) {
        this.results = results;
        this.quantity = quantity;
        this.threads = threads;
        scorer = rules.scorer();
        comparison = new ComparisonBuilder(results, rules);
    }

    public static Result of(Results results, Quantity quantity, Comparison.Rules rules, int threads) {
        long mostTargets = results.locations().stream()
                        .mapToLong(outcomes -> outcomes.last() - outcomes.first() + 1)
                        .sum()
                * results.horizons();
        long fit = Runtime.getRuntime().maxMemory() / HEAP_PARTS / BYTES_PER_TARGET / Math.max(1, mostTargets);
        return of(results, quantity, rules, threads, (int) Math.max(1, Math.min(fit, Short.MAX_VALUE)));
    }

    static Result of(Results results, Quantity quantity, Comparison.Rules rules, int threads, int modelsPerPass) {
        Scoring scoring = new Scoring(results, quantity, rules, threads);
        List<String> models = results.withBaseline();
        List<ModelScores> cards = new ArrayList<>();
        for (int from = 0; from < models.size(); from += modelsPerPass) {
            cards.addAll(scoring.pass(models.subList(from, Math.min(models.size(), from + modelsPerPass)), from == 0));
        }
        double[] targets = cards.stream()
                .mapToDouble(card -> card.own().overall().get(Metric.N))
                .toArray();
        return new Result(cards, scoring.comparison.build(targets, threads));
    }

    /** Scores some models. The first pass, whose models are the first ones, also compares them all. */
    private List<ModelScores> pass(List<String> models, boolean isFirst) {
        List<ModelScores.Builder> totals = Stream.generate(
                        () -> new ModelScores.Builder(newCard(), newCard(), newCard()))
                .limit(models.size())
                .toList();
        InOrder.map(threads, results.locations().size(), location -> score(location, models, isFirst), local -> {
            local.comparison().ifPresent(comparison::add);
            for (int i = 0; i < models.size(); i++) {
                totals.get(i).add(local.cards().get(i));
            }
        });
        List<ModelScores> cards = new ArrayList<>();
        InOrder.map(threads, models.size(), i -> totals.get(i).build(models.get(i), results.baseline()), cards::add);
        return cards;
    }

    private ScorecardBuilder newCard() {
        return new ScorecardBuilder(results.horizons(), quantity, scorer);
    }

    private Local score(int location, List<String> models, boolean compares) {
        Outcomes outcomes = results.locations().get(location);
        List<String> read = compares
                ? results.withBaseline()
                : Stream.concat(models.stream(), Stream.of(results.baseline()))
                        .distinct()
                        .toList();
        Map<Loss, List<TargetLosses>> losses = new EnumMap<>(Loss.class);
        for (String model : read) {
            List<Attempt> attempts = results.attempts(model, location);
            for (Loss loss : compares ? comparison.losses() : List.of(Loss.LOG_WIS)) {
                losses.computeIfAbsent(loss, key -> new ArrayList<>())
                        .add(new TargetLosses(attempts, outcomes, results.horizons(), loss, scorer));
            }
        }
        List<TargetLosses> logWis = requireNonNull(losses.get(Loss.LOG_WIS));
        return new Local(
                cards(logWis.subList(0, models.size()), logWis.get(read.indexOf(results.baseline())), outcomes),
                compares ? Optional.of(comparison.compare(outcomes.location(), losses)) : Optional.empty());
    }

    /** Most models have the same targets, so a card that is wanted twice is made once. */
    private List<ModelScores.Builder> cards(List<TargetLosses> models, TargetLosses baseline, Outcomes outcomes) {
        Phase[] phases = Phase.along(outcomes, quantity);
        Map<TargetLosses, Map<BitSet, ScorecardBuilder>> made = new HashMap<>();
        BiFunction<TargetLosses, BitSet, ScorecardBuilder> card =
                (model, targets) -> made.computeIfAbsent(model, key -> new HashMap<>())
                        .computeIfAbsent(targets, key -> newCard().addLocation(model, targets, outcomes, phases));
        return models.stream()
                .map(model -> new ModelScores.Builder(
                        card.apply(model, model.sharedWith(model)),
                        card.apply(model, model.sharedWith(baseline)),
                        card.apply(baseline, model.sharedWith(baseline))))
                .toList();
    }
}
