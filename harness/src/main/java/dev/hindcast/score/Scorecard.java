package dev.hindcast.score;

import dev.hindcast.result.Attempt;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One model's scores. Each inner list runs over the horizons from 1.
 *
 * @param skipped the number of skipped fits for each status and reason
 */
public record Scorecard(
        String model,
        Scores overall,
        List<Scores> byHorizon,
        List<List<Scores>> byLocation,
        Map<Phase, List<Scores>> byPhase,
        SortedMap<Integer, OriginScores> byOrigin,
        long issued,
        Map<Attempt.Status, SortedMap<String, Long>> skipped) {

    public long count(Attempt.Status status) {
        return skipped.getOrDefault(status, new TreeMap<>()).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }
}
