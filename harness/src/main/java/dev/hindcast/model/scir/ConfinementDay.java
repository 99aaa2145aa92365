package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
import java.util.stream.IntStream;

/** Estimates when confinement began: the day of the history that gives the least squared error in log I. */
final class ConfinementDay {
    /** k from 0.002 to the priors' limit in equal ratios of 1.2. */
    private static final double[] RATES = IntStream.range(0, 48)
            .mapToDouble(i -> 2 * Regression.FASTEST * Elementary.pow(1.2, i - 47))
            .toArray();

    private ConfinementDay() {}

    static int estimate(Observations observations) {
        double[] logActive = observations.logActive();
        Observations.Removals removals = observations.removals();
        double lambda = removals.days() == 0 ? 0.5 : Math.min(1, Elementary.exp(removals.mean()));
        ConfinementSums sums = new ConfinementSums(RATES);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int day = 0; day < logActive.length; day++) {
            if (Double.isNaN(logActive[day])) {
                continue;
            }
            Regression regression = new Regression(logActive, day);
            sums.sum(logActive, day);
            for (int i = 0; i < RATES.length; i++) {
                regression.select(RATES[i], sums, i);
                regression.optimise(lambda);
                if (regression.leastSquares < least) {
                    least = regression.leastSquares;
                    best = day;
                }
            }
        }
        return best;
    }
}
