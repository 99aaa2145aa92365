package dev.hindcast.score;

import dev.hindcast.parallel.InOrder;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.series.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One model's scores. Each inner list runs over the horizons from 1.
 *
 * @param byOrigin the mean relative error over locations and horizons, by origin
 * @param skipped the number of skipped fits for each status and reason
 */
public record Scorecard(
        String model,
        Scores overall,
        List<Scores> byHorizon,
        List<List<Scores>> byLocation,
        Map<Phase, List<Scores>> byPhase,
        SortedMap<Integer, Double> byOrigin,
        long issued,
        Map<Attempt.Status, SortedMap<String, Long>> skipped) {

    /** A scorecard for each of the models, and for the baseline last if it is not among them. */
    public static List<Scorecard> of(Results results, Quantity quantity, int threads) {
        List<Phase[]> phases = results.locations().stream()
                .map(outcomes -> Phase.along(outcomes, quantity))
                .toList();
        List<Scorecard> cards = new ArrayList<>();
        for (String model : results.withBaseline()) {
            ScorecardBuilder totals = new ScorecardBuilder(results.horizons(), quantity);
            List<List<Scores>> byLocation = new ArrayList<>();
            InOrder.map(
                    threads,
                    phases.size(),
                    location -> new ScorecardBuilder(results.horizons(), quantity)
                            .add(
                                    results.attempts(model, location),
                                    results.locations().get(location),
                                    phases.get(location)),
                    local -> {
                        byLocation.add(local.byHorizon().stream()
                                .map(ScoreSums::scores)
                                .toList());
                        totals.add(local);
                    });
            cards.add(totals.scorecard(model, byLocation));
        }
        return cards;
    }

    public long count(Attempt.Status status) {
        return skipped.getOrDefault(status, new TreeMap<>()).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }
}
