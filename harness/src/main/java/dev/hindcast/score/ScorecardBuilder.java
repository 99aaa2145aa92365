package dev.hindcast.score;

import static java.util.Objects.requireNonNull;

import dev.hindcast.result.Attempt;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One model's running scores, by phase and horizon, over one location or several. */
final class ScorecardBuilder {
    /** A program's error output can differ at every origin; past this many, reasons are counted together. */
    private static final int MOST_REASONS = 50;

    private final int horizons;
    private final Quantity quantity;
    private final Map<Phase, List<ScoreSums>> sums = new EnumMap<>(Phase.class);
    /** The sum and the number of the relative errors from each origin. */
    private final Map<Integer, double[]> origins = new HashMap<>();

    private final Map<Attempt.Status, SortedMap<String, Long>> skipped = new EnumMap<>(Attempt.Status.class);
    private long issued;

    ScorecardBuilder(int horizons, Quantity quantity) {
        this.quantity = quantity;
        this.horizons = horizons;
        for (Phase phase : Phase.values()) {
            sums.put(
                    phase,
                    Stream.generate(() -> new ScoreSums(quantity))
                            .limit(horizons)
                            .toList());
        }
    }

    ScorecardBuilder add(List<Attempt> attempts, Outcomes outcomes, Phase[] phases) {
        for (Attempt attempt : attempts) {
            if (attempt instanceof Attempt.Skipped skip) {
                count(skip.status(), skip.reason(), 1);
            } else if (attempt instanceof Attempt.Issued forecast) {
                add(
                        forecast,
                        outcomes,
                        phases[Math.max(0, Math.min(phases.length - 1, attempt.origin() - outcomes.first()))]);
            }
        }
        return this;
    }

    private void add(Attempt.Issued attempt, Outcomes outcomes, Phase phase) {
        issued++;
        List<ScoreSums> ofPhase = requireNonNull(sums.get(phase));
        double[] errors = new double[2];
        for (int horizon = 1; horizon <= horizons; horizon++) {
            double outcome = outcomes.on(attempt.origin() + horizon);
            if (attempt.forecast().has(horizon) && !Double.isNaN(outcome)) {
                ofPhase.get(horizon - 1).add(attempt, horizon, outcome);
                if (outcome != 0) {
                    errors[0] += Math.abs(attempt.forecast().point(horizon) / outcome - 1);
                    errors[1]++;
                }
            }
        }
        if (errors[1] > 0) {
            origins.put(attempt.origin(), errors);
        }
    }

    void add(ScorecardBuilder other) {
        issued += other.issued;
        other.sums.forEach((phase, theirs) -> {
            for (int i = 0; i < horizons; i++) {
                requireNonNull(sums.get(phase)).get(i).add(theirs.get(i));
            }
        });
        other.origins.forEach((origin, errors) ->
                origins.merge(origin, errors, (a, b) -> new double[] {a[0] + b[0], a[1] + b[1]}));
        other.skipped.forEach((status, reasons) -> reasons.forEach((reason, count) -> count(status, reason, count)));
    }

    private void count(Attempt.Status status, String reason, long count) {
        SortedMap<String, Long> reasons = skipped.computeIfAbsent(status, key -> new TreeMap<>());
        reasons.merge(
                reasons.size() < MOST_REASONS || reasons.containsKey(reason) ? reason : "other reasons",
                count,
                Long::sum);
    }

    List<ScoreSums> byHorizon() {
        List<ScoreSums> all =
                Stream.generate(() -> new ScoreSums(quantity)).limit(horizons).toList();
        for (List<ScoreSums> ofPhase : sums.values()) {
            for (int i = 0; i < horizons; i++) {
                all.get(i).add(ofPhase.get(i));
            }
        }
        return all;
    }

    Scorecard scorecard(String model, List<List<Scores>> byLocation) {
        Map<Phase, List<Scores>> byPhase = new EnumMap<>(Phase.class);
        sums.forEach((phase, ofPhase) ->
                byPhase.put(phase, ofPhase.stream().map(ScoreSums::scores).toList()));
        SortedMap<Integer, Double> byOrigin = new TreeMap<>();
        origins.forEach((origin, errors) -> byOrigin.put(origin, errors[0] / errors[1]));
        List<ScoreSums> byHorizon = byHorizon();
        sums.clear(); // on a large run their errors are most of the heap
        ScoreSums overall = new ScoreSums(quantity);
        byHorizon.forEach(overall::add);
        return new Scorecard(
                model,
                overall.scores(),
                byHorizon.stream().map(ScoreSums::scores).toList(),
                byLocation,
                byPhase,
                byOrigin,
                issued,
                skipped);
    }
}
