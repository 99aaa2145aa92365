package dev.hindcast.score;

import dev.hindcast.series.Quantity;
import java.util.EnumMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One model's running scores in one group of a slice. They are kept by horizon and phase only so that they are added in
 * the order of {@link ScorecardBuilder}, which makes a slice equal to the run's tables to the last digit.
 */
final class SliceSums {
    private final Quantity quantity;
    private final Scorer scorer;
    private final SortedMap<Integer, Map<Phase, ScoreSums>> sums = new TreeMap<>();

    SliceSums(Quantity quantity, Scorer scorer) {
        this.quantity = quantity;
        this.scorer = scorer;
    }

    ScoreSums at(int horizon, Phase phase) {
        return sums.computeIfAbsent(horizon, key -> new EnumMap<>(Phase.class))
                .computeIfAbsent(phase, key -> new ScoreSums(quantity, scorer));
    }

    void add(SliceSums other) {
        other.sums.forEach((horizon, byPhase) ->
                byPhase.forEach((phase, theirs) -> at(horizon, phase).add(theirs)));
    }

    Scores scores() {
        ScoreSums all = new ScoreSums(quantity, scorer);
        for (Map<Phase, ScoreSums> byPhase : sums.values()) {
            ScoreSums atHorizon = new ScoreSums(quantity, scorer);
            byPhase.values().forEach(atHorizon::add);
            all.add(atHorizon);
        }
        return all.scores();
    }
}
