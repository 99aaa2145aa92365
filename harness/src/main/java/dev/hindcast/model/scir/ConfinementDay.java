package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
import java.util.ArrayList;
import java.util.List;

/** Estimates when confinement began: the day of the history that gives the least squared error in log I. */
final class ConfinementDay {
    private static final double SLOWEST_RATE = 0.002;
    private static final double RATE_RATIO = 1.2;
    /** Days this far apart are tried first, which soon finds an error that rules out most others unseen. */
    private static final int STRIDE = 8;

    private record Candidate(int day, Regression regression, ConfinementSums sums) {
        /** The least error at any k, if that is no more than {@code toBeat}; otherwise some greater number. */
        double leastSquares(double lambda, double toBeat) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < sums.k.length; i++) {
                if (!regression.isAlwaysAbove(sums, i, least < toBeat ? least : toBeat)) {
                    regression.select(sums, i);
                    regression.optimise(lambda);
                    least = regression.leastSquares < least ? regression.leastSquares : least;
                }
            }
            return least;
        }
    }

    private ConfinementDay() {}

    static int estimate(Observations observations, Priors priors) {
        double[] logActive = observations.logActive();
        Observations.Removals removals = observations.removals();
        double lambda = removals.days() == 0
                ? priors.maxLambda() / 2
                : Math.min(priors.maxLambda(), Elementary.exp(removals.mean()));
        List<Candidate> candidates = candidates(logActive, priors);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int first = 0; first < STRIDE; first++) {
            for (int i = first; i < candidates.size(); i += STRIDE) {
                Candidate candidate = candidates.get(i);
                double squares = candidate.leastSquares(lambda, least);
                if (squares < least || (squares == least && candidate.day() < best)) {
                    least = squares;
                    best = candidate.day();
                }
            }
        }
        return best;
    }

    private static List<Candidate> candidates(double[] logActive, Priors priors) {
        List<Candidate> candidates = new ArrayList<>();
        EarlierConfinement earlier = new EarlierConfinement(rates(priors.maxK()), logActive);
        for (int day = logActive.length - 1; day >= 0; day--) {
            if (!Double.isNaN(logActive[day])) {
                candidates.add(new Candidate(day, new Regression(logActive, day, priors), earlier.sums.copy()));
            }
            if (day > 0) {
                earlier.stepBack();
            }
        }
        return candidates;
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
