package dev.hindcast.score;

import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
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
    private final Wis wis;

    /** On all the levels that the model gives; NaN where there is no score. */
    private final double[] own;

    private final int[] levels;
    private final BitSet scored = new BitSet();
    private double total;
    private int levelsEver;
    private int levelsAlways = -1;

    TargetLosses(List<Attempt> attempts, Outcomes outcomes, int horizons, Loss loss, Wis wis) {
        this.wis = wis;
        this.attempts = attempts;
        this.outcomes = outcomes;
        this.horizons = horizons;
        this.loss = loss;
        own = new double[attempts.size() * horizons];
        levels = new int[own.length];
        Arrays.fill(own, Double.NaN);
        for (int index = 0; index < attempts.size(); index++) {
            if (attempts.get(index) instanceof Attempt.Issued issued) {
                score(issued, index);
            }
        }
    }

    private void score(Attempt.Issued issued, int index) {
        for (int horizon = 1; horizon <= horizons; horizon++) {
            if (!issued.forecast().has(horizon) || Double.isNaN(outcomes.on(issued.origin() + horizon))) {
                continue;
            }
            int target = target(index, horizon);
            levels[target] = loss.usesQuantiles() ? wis.levelsOf(issued.forecast(), horizon) : 0;
            own[target] = on(levels[target], issued, horizon);
            if (!Double.isNaN(own[target])) {
                scored.set(target);
                total += own[target];
                levelsEver |= levels[target];
                levelsAlways &= levels[target];
            }
        }
    }

    List<Attempt> attempts() {
        return attempts;
    }

    /** The number of the target at a horizon from the attempt with this index. */
    int target(int index, int horizon) {
        return index * horizons + horizon - 1;
    }

    /** NaN unless the forecast has every one of the run's levels. */
    double onAllLevels(int target) {
        return wis.areAll(levels[target]) ? own[target] : Double.NaN;
    }

    /** This model's loss on the levels that the other has too; NaN unless both have a score. */
    double against(TargetLosses other, int target) {
        if (Double.isNaN(own[target] + other.own[target])) {
            return Double.NaN;
        }
        int both = levels[target] & other.levels[target];
        return both == levels[target]
                ? own[target]
                : on(both, (Attempt.Issued) attempts.get(target / horizons), target % horizons + 1);
    }

    /** The sum over the targets that both have; NaN if there is none. */
    private double totalAgainst(TargetLosses other) {
        BitSet shared = (BitSet) scored.clone();
        shared.and(other.scored);
        if (shared.isEmpty()) {
            return Double.NaN;
        }
        boolean onOwnLevels = (levelsEver & ~other.levelsAlways) == 0;
        if (onOwnLevels && shared.equals(scored)) {
            return total;
        }
        double sum = 0;
        for (int target = shared.nextSetBit(0); target >= 0; target = shared.nextSetBit(target + 1)) {
            sum += onOwnLevels ? own[target] : against(other, target);
        }
        return sum;
    }

    /** At {@code i * models + j}, model i's total loss on what it shares with j; NaN if that is nothing. */
    static double[] pairwise(List<TargetLosses> models) {
        int count = models.size();
        double[] sums = new double[count * count];
        for (int pair = 0; pair < sums.length; pair++) {
            sums[pair] = models.get(pair / count).totalAgainst(models.get(pair % count));
        }
        return sums;
    }

    private double on(int chosen, Attempt.Issued issued, int horizon) {
        double outcome = outcomes.on(issued.origin() + horizon);
        double score = Wis.on(chosen, issued.forecast(), horizon, outcome, loss == Loss.LOG_WIS);
        return !loss.isRelative() ? score : outcome == 0 ? Double.NaN : score / Math.abs(outcome);
    }
}
