package dev.hindcast.score;

import static java.util.Objects.requireNonNull;

import dev.hindcast.result.Attempt;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import java.util.ArrayList;
import java.util.BitSet;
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
    private final Scorer scorer;
    private final Map<Phase, List<ScoreSums>> sums = new EnumMap<>(Phase.class);
    private final Map<Integer, OriginScores> origins = new HashMap<>();
    private final List<List<Scores>> byLocation = new ArrayList<>();

    private final Map<Attempt.Status, SortedMap<String, Long>> skipped = new EnumMap<>(Attempt.Status.class);
    private long issued;
    private long targets;

    ScorecardBuilder(int horizons, Quantity quantity, Scorer scorer) {
        this.scorer = scorer;
        this.quantity = quantity;
        this.horizons = horizons;
        for (Phase phase : Phase.values()) {
            sums.put(
                    phase,
                    Stream.generate(() -> new ScoreSums(quantity, scorer))
                            .limit(horizons)
                            .toList());
        }
    }

    /** Scores the chosen targets in the one location of a new builder, from the model's log scores there. */
    ScorecardBuilder addLocation(TargetLosses logWis, BitSet chosen, Outcomes outcomes, Phase[] phases) {
        targets = chosen.cardinality();
        for (int index = 0; index < logWis.attempts().size(); index++) {
            Attempt attempt = logWis.attempts().get(index);
            if (attempt instanceof Attempt.Skipped skip) {
                count(skip.status(), skip.reason(), 1);
                origins.put(
                        skip.origin(),
                        skip.status() == Attempt.Status.FAILED ? OriginScores.FAILED : OriginScores.INELIGIBLE);
            } else if (attempt instanceof Attempt.Issued forecast) {
                Phase phase = phases[Math.max(0, Math.min(phases.length - 1, attempt.origin() - outcomes.first()))];
                add(forecast, outcomes, phase, logWis, index, chosen);
            }
        }
        byLocation.add(byHorizon().stream().map(ScoreSums::scores).toList());
        return this;
    }

    private void add(
            Attempt.Issued attempt, Outcomes outcomes, Phase phase, TargetLosses logWis, int index, BitSet chosen) {
        issued++;
        List<ScoreSums> ofPhase = requireNonNull(sums.get(phase));
        OriginScores.Mean errors = OriginScores.Mean.EMPTY;
        OriginScores.Mean logScores = OriginScores.Mean.EMPTY;
        for (int horizon = 1; horizon <= horizons; horizon++) {
            double outcome = outcomes.of(attempt.origin(), horizon);
            if (chosen.get(logWis.target(index, horizon))) {
                double logScore = logWis.onAllParts(logWis.target(index, horizon));
                ofPhase.get(horizon - 1).add(attempt, horizon, outcomes, logScore);
                logScores = logScores.plus(logScore);
                if (outcome != 0) {
                    errors = errors.plus(Math.abs(attempt.forecast().point(horizon) / outcome - 1));
                }
            }
        }
        origins.put(attempt.origin(), new OriginScores(1, 1, 0, errors, logScores));
    }

    long targets() {
        return targets;
    }

    void add(ScorecardBuilder other) {
        targets += other.targets;
        issued += other.issued;
        other.sums.forEach((phase, theirs) -> {
            for (int i = 0; i < horizons; i++) {
                requireNonNull(sums.get(phase)).get(i).add(theirs.get(i));
            }
        });
        byLocation.addAll(other.byLocation);
        other.origins.forEach((origin, scores) -> origins.merge(origin, scores, OriginScores::plus));
        other.skipped.forEach((status, reasons) -> reasons.forEach((reason, count) -> count(status, reason, count)));
    }

    private void count(Attempt.Status status, String reason, long count) {
        SortedMap<String, Long> reasons = skipped.computeIfAbsent(status, key -> new TreeMap<>());
        reasons.merge(
                reasons.size() < MOST_REASONS || reasons.containsKey(reason) ? reason : "other reasons",
                count,
                Long::sum);
    }

    private List<ScoreSums> byHorizon() {
        List<ScoreSums> all = Stream.generate(() -> new ScoreSums(quantity, scorer))
                .limit(horizons)
                .toList();
        for (List<ScoreSums> ofPhase : sums.values()) {
            for (int i = 0; i < horizons; i++) {
                all.get(i).add(ofPhase.get(i));
            }
        }
        return all;
    }

    Scorecard scorecard(String model) {
        Map<Phase, List<Scores>> byPhase = new EnumMap<>(Phase.class);
        sums.forEach((phase, ofPhase) ->
                byPhase.put(phase, ofPhase.stream().map(ScoreSums::scores).toList()));
        List<ScoreSums> byHorizon = byHorizon();
        sums.clear(); // on a large run their errors are most of the heap
        ScoreSums overall = new ScoreSums(quantity, scorer);
        byHorizon.forEach(overall::add);
        return new Scorecard(
                model,
                overall.scores(),
                byHorizon.stream().map(ScoreSums::scores).toList(),
                byLocation,
                byPhase,
                new TreeMap<>(origins),
                issued,
                skipped);
    }
}
