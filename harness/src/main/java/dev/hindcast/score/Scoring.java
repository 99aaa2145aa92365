package dev.hindcast.score;

import static java.util.Objects.requireNonNull;

import dev.hindcast.parallel.InOrder;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scores and compares the models in one pass over the locations, so that each forecast is read and scored once. Medians
 * need every error of a model at once; where those of all the models would crowd the heap, the scorecards of the later
 * ones are made in further passes.
 */
public final class Scoring {
    /** Two errors, in arrays with room to grow. */
    private static final int BYTES_PER_TARGET = 24;

    private static final int HEAP_PARTS = 6;

    /** {@code cards} has a scorecard for each model, and for the baseline last if it is not among them. */
    public record Result(List<Scorecard> cards, Comparison comparison) {}

    private record Local(List<ScorecardBuilder> cards, Optional<ComparisonBuilder.Local> comparison) {}

    private final Results results;
    private final Quantity quantity;
    private final Wis wis;
    private final int threads;
    private final ComparisonBuilder comparison;

    private Scoring(Results results, Quantity quantity, Comparison.Rules rules, int threads) {
        this.results = results;
        this.quantity = quantity;
        this.threads = threads;
        wis = rules.wis();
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
        List<Scorecard> cards = new ArrayList<>();
        for (int from = 0; from < models.size(); from += modelsPerPass) {
            cards.addAll(scoring.pass(models.subList(from, Math.min(models.size(), from + modelsPerPass)), from == 0));
        }
        double[] targets =
                cards.stream().mapToDouble(card -> card.overall().get(Metric.N)).toArray();
        return new Result(cards, scoring.comparison.build(targets, threads));
    }

    /** The scorecards of some models. The first pass, whose models are the first ones, also compares them all. */
    private List<Scorecard> pass(List<String> models, boolean isFirst) {
        List<ScorecardBuilder> totals = Stream.generate(() -> new ScorecardBuilder(results.horizons(), quantity, wis))
                .limit(models.size())
                .toList();
        InOrder.map(threads, results.locations().size(), location -> score(location, models, isFirst), local -> {
            local.comparison().ifPresent(comparison::add);
            for (int i = 0; i < models.size(); i++) {
                totals.get(i).add(local.cards().get(i));
            }
        });
        List<Scorecard> cards = new ArrayList<>();
        InOrder.map(threads, models.size(), i -> totals.get(i).scorecard(models.get(i)), cards::add);
        return cards;
    }

    private Local score(int location, List<String> models, boolean compares) {
        Outcomes outcomes = results.locations().get(location);
        Map<Loss, List<TargetLosses>> losses = new EnumMap<>(Loss.class);
        for (String model : compares ? results.withBaseline() : models) {
            List<Attempt> attempts = results.attempts(model, location);
            for (Loss loss : compares ? comparison.losses() : List.of(Loss.LOG_WIS)) {
                losses.computeIfAbsent(loss, key -> new ArrayList<>())
                        .add(new TargetLosses(attempts, outcomes, results.horizons(), loss, wis));
            }
        }
        Phase[] phases = Phase.along(outcomes, quantity);
        List<TargetLosses> logWis = requireNonNull(losses.get(Loss.LOG_WIS));
        return new Local(
                IntStream.range(0, models.size())
                        .mapToObj(i -> new ScorecardBuilder(results.horizons(), quantity, wis)
                                .addLocation(logWis.get(i), outcomes, phases))
                        .toList(),
                compares ? Optional.of(comparison.compare(outcomes.location(), losses)) : Optional.empty());
    }
}
