package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;

/** Estimates when confinement began: the day of the history that gives the least squared error in log I. */
final class ConfinementDay {
    private static final double SLOWEST_RATE = 0.002;
    private static final double RATE_RATIO = 1.2;

    private ConfinementDay() {}

    static int estimate(Observations observations, Priors priors) {
        double[] logActive = observations.logActive();
        Observations.Removals removals = observations.removals();
        double lambda = removals.days() == 0
                ? priors.maxLambda() / 2
                : Math.min(priors.maxLambda(), Elementary.exp(removals.mean()));
        double[] rates = rates(priors.maxK());
        ConfinementSums sums = new ConfinementSums(rates);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int day = 0; day < logActive.length; day++) {
            if (Double.isNaN(logActive[day])) {
                continue;
            }
            Regression regression = new Regression(logActive, day, priors);
            sums.sum(logActive, day);
            for (int i = 0; i < rates.length; i++) {
                regression.select(rates[i], sums, i);
                regression.optimise(lambda);
                if (regression.leastSquares < least) {
                    least = regression.leastSquares;
                    best = day;
                }
            }
        }
        return best;
    }

    /** The values of k that are tried, in equal ratios up to the priors' limit. */
    private static double[] rates(double limit) {
        int steps = (int) Math.ceil(Elementary.log(limit / SLOWEST_RATE) / Elementary.log(RATE_RATIO));
        double[] rates = new double[steps + 1];
        for (int i = 0; i <= steps; i++) {
            rates[i] = limit * Elementary.pow(RATE_RATIO, i - steps);
        }
        return rates;
    }
}
