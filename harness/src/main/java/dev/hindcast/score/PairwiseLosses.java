package dev.hindcast.score;

import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import java.util.ArrayList;
import java.util.List;

/** One location's comparison of every pair of models, on only the targets and quantile levels that both have. */
final class PairwiseLosses {
    /** {@code sums[i * models + j]} is model i's total loss on what it shares with j; NaN if that is nothing. */
    final double[] sums;
    /** The number of targets that each model shares with the baseline. */
    final long[] shared;

    final List<Comparison.Test> tests = new ArrayList<>();

    PairwiseLosses(Results results, int location, Loss loss) {
        List<String> models = results.withBaseline();
        Outcomes outcomes = results.locations().get(location);
        List<Losses> losses = models.stream()
                .map(model -> new Losses(results.attempts(model, location), outcomes, results.horizons(), loss))
                .toList();
        int count = models.size();
        int baseline = models.indexOf(results.baseline());
        sums = new double[count * count];
        shared = new long[count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                int targets = 0;
                for (int target = 0; target < losses.get(i).own.length; target++) {
                    double value = losses.get(i).against(losses.get(j), target);
                    if (!Double.isNaN(value)) {
                        sums[i * count + j] += value;
                        targets++;
                    }
                }
                sums[i * count + j] = targets == 0 ? Double.NaN : sums[i * count + j];
                shared[i] += j == baseline ? targets : 0;
            }
            for (int horizon = 1; i != baseline && horizon <= results.horizons(); horizon++) {
                test(models.get(i), outcomes.location(), horizon, losses.get(i), losses.get(baseline));
            }
        }
    }

    private void test(String model, String location, int horizon, Losses own, Losses baseline) {
        double[] differences = new double[own.attempts.size()];
        int n = 0;
        double sum = 0;
        for (int target = horizon - 1; target < own.own.length; target += own.horizons) {
            double difference = own.against(baseline, target) - baseline.against(own, target);
            if (!Double.isNaN(difference)) {
                differences[n++] = difference;
                sum += difference;
            }
        }
        if (n > 0) {
            double statistic = Significance.dieboldMariano(differences, n, originsSpanned(own.attempts, horizon));
            tests.add(new Comparison.Test(
                    model,
                    location,
                    horizon,
                    n,
                    sum / n,
                    statistic,
                    Significance.pValue(statistic, n - 1),
                    Double.NaN));
        }
    }

    /** The horizon counted in origins, rounded up: so many forecasts overlap, and their errors are correlated. */
    private static int originsSpanned(List<Attempt> attempts, int horizon) {
        int step = horizon;
        for (int i = 1; i < attempts.size(); i++) {
            step = Math.min(step, attempts.get(i).origin() - attempts.get(i - 1).origin());
        }
        return (horizon + step - 1) / step;
    }

    /** One model's losses by origin and then horizon. */
    private static final class Losses {
        final List<Attempt> attempts;
        final int horizons;
        /** On all the levels that the model gives; NaN where there is no score. */
        final double[] own;

        private final int[] levels;
        private final Outcomes outcomes;
        private final Loss loss;

        Losses(List<Attempt> attempts, Outcomes outcomes, int horizons, Loss loss) {
            this.attempts = attempts;
            this.outcomes = outcomes;
            this.horizons = horizons;
            this.loss = loss;
            own = new double[attempts.size() * horizons];
            levels = new int[own.length];
            for (int target = 0; target < own.length; target++) {
                int horizon = target % horizons + 1;
                if (attempts.get(target / horizons) instanceof Attempt.Issued issued
                        && issued.forecast().has(horizon)) {
                    levels[target] = loss.usesQuantiles() ? Wis.levelsOf(issued.forecast(), horizon) : 0;
                    own[target] = on(levels[target], target);
                } else {
                    own[target] = Double.NaN;
                }
            }
        }

        /** This model's loss on the levels that the other has too; NaN unless both have a score. */
        double against(Losses other, int target) {
            if (Double.isNaN(own[target] + other.own[target])) {
                return Double.NaN;
            }
            int both = levels[target] & other.levels[target];
            return both == levels[target] ? own[target] : on(both, target);
        }

        private double on(int chosen, int target) {
            Attempt.Issued issued = (Attempt.Issued) attempts.get(target / horizons);
            int horizon = target % horizons + 1;
            double outcome = outcomes.on(issued.origin() + horizon);
            double score = Wis.on(chosen, issued.forecast(), horizon, outcome, loss == Loss.LOG_WIS);
            return !loss.isRelative() ? score : outcome == 0 ? Double.NaN : score / Math.abs(outcome);
        }
    }
}
