package dev.hindcast.score;

import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One model's losses in one location. Its targets are numbered by origin and then horizon. */
final class TargetLosses {
    private final List<Attempt> attempts;
    private final Outcomes outcomes;
    private final int horizons;
    private final Loss loss;
    private final Scorer scorer;

    /** On all the parts that the model gives; NaN where there is no score. */
    private final double[] own;

    private final int[] parts;
    /** The targets that have a forecast and an outcome, whether or not the loss is defined for them. */
    private final BitSet forecast = new BitSet();

    private final BitSet scored = new BitSet();
    private double total;
    private int partsEver;
    private int partsAlways = -1;

    TargetLosses(List<Attempt> attempts, Outcomes outcomes, int horizons, Loss loss, Scorer scorer) {
        this.scorer = scorer;
        this.attempts = attempts;
        this.outcomes = outcomes;
        this.horizons = horizons;
        this.loss = loss;
        own = new double[attempts.size() * horizons];
        parts = new int[own.length];
        Arrays.fill(own, Double.NaN);
        for (int index = 0; index < attempts.size(); index++) {
            if (attempts.get(index) instanceof Attempt.Issued issued) {
                score(issued, index);
            }
        }
    }

    /** A model's losses by the ranking's rules. */
    static TargetLosses of(String model, int location, Results results, Comparison.Rules rules) {
        return new TargetLosses(
                results.attempts(model, location),
                results.locations().get(location),
                results.horizons(),
                rules.loss(),
                rules.scorer());
    }

    private void score(Attempt.Issued issued, int index) {
        for (int horizon = 1; horizon <= horizons; horizon++) {
            if (!scorer.has(issued.forecast(), horizon) || Double.isNaN(outcomes.of(issued.origin(), horizon))) {
                continue;
            }
            int target = target(index, horizon);
            forecast.set(target);
            parts[target] = scorer.partsOf(loss, issued, horizon);
            own[target] = on(parts[target], issued, horizon);
            if (!Double.isNaN(own[target])) {
                scored.set(target);
                total += own[target];
                partsEver |= parts[target];
                partsAlways &= parts[target];
            }
        }
    }

    List<Attempt> attempts() {
        return attempts;
    }

    /** Returns the targets that have an outcome and a forecast from both models. */
    BitSet sharedWith(TargetLosses other) {
        BitSet shared = (BitSet) forecast.clone();
        shared.and(other.forecast);
        return shared;
    }

    /** The number of the target at a horizon from the attempt with this index. */
    int target(int index, int horizon) {
        return index * horizons + horizon - 1;
    }

    /** NaN unless the forecast has every one of the run's parts. */
    double onAllParts(int target) {
        return scorer.areAll(parts[target]) ? own[target] : Double.NaN;
    }

    /** This model's loss on the parts that the other has too; NaN unless both have a score. */
    double against(TargetLosses other, int target) {
        if (Double.isNaN(own[target] + other.own[target])) {
            return Double.NaN;
        }
        int both = parts[target] & other.parts[target];
        return both == parts[target]
                ? own[target]
                : on(both, (Attempt.Issued) attempts.get(target / horizons), target % horizons + 1);
    }

    /** Returns the parts on which this model has a score at a target, with the highest bit for having one at all. */
    int scoredParts(int target) {
        return Double.isNaN(own[target]) ? 0 : parts[target] | Integer.MIN_VALUE;
    }

    int horizons() {
        return horizons;
    }

    /** Returns the {@linkplain Skill pairwise sum} against the other model, of the attempts with this index alone. */
    double fromOrigin(int index, TargetLosses other) {
        double sum = 0;
        for (int target = index * horizons; target < (index + 1) * horizons; target++) {
            double shared = against(other, target);
            sum += Double.isNaN(shared) ? 0 : shared + Skill.NO_LOSS;
        }
        return sum;
    }

    /** Returns the {@linkplain Skill pairwise sum} against the other model. */
    private double totalAgainst(TargetLosses other) {
        if (!scored.intersects(other.scored)) {
            return 0;
        }
        boolean onOwnParts = (partsEver & ~other.partsAlways) == 0;
        if (onOwnParts && scored.equals(other.scored)) {
            return total + Skill.NO_LOSS;
        }
        double sum = 0;
        for (int target = 0; target < own.length; target++) {
            if (!Double.isNaN(own[target] + other.own[target])) {
                sum += onOwnParts ? own[target] : against(other, target);
            }
        }
        return sum + Skill.NO_LOSS;
    }

    /** Returns the {@linkplain Skill pairwise sums} of the models. */
    static double[] pairwise(List<TargetLosses> models) {
        int count = models.size();
        double[] sums = new double[count * count];
        for (int pair = 0; pair < sums.length; pair++) {
            sums[pair] = models.get(pair / count).totalAgainst(models.get(pair % count));
        }
        return sums;
    }

    private double on(int chosen, Attempt.Issued issued, int horizon) {
        return scorer.loss(loss, chosen, issued, horizon, outcomes);
    }
}
