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
        EarlierConfinement candidate = new EarlierConfinement(rates(priors.maxK()), logActive);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int day = observations.lastDay(); day >= 0; day--) {
            if (!Double.isNaN(logActive[day])) {
                double squares = leastSquares(new Regression(logActive, day, priors), candidate.sums, lambda, least);
                if (squares <= least) {
                    least = squares;
                    best = day;
                }
            }
            if (day > 0) {
                candidate.stepBack();
            }
        }
        return best;
    }

    /** The least error at any k, if that is no more than {@code toBeat}; otherwise some greater number. */
    private static double leastSquares(Regression regression, ConfinementSums sums, double lambda, double toBeat) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sums.k.length; i++) {
            regression.select(sums, i);
            if (!regression.isAlwaysAbove(toBeat)) {
                regression.optimise(lambda);
                least = regression.leastSquares < least ? regression.leastSquares : least;
            }
        }
        return least;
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
