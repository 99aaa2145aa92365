package dev.hindcast.score;

import static java.util.Objects.requireNonNull;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.series.Outcomes;

/** Scores the probabilities of categories, as scoringutils does, but for a cap on the log score. */
public record CategoryScorer(boolean isOrdered) implements Scorer {
    /** Without a cap, one probability of 0 would make a season's mean infinite. FluSight once used this one. */
    public static final int HIGHEST_LOG_SCORE = 10;

    private static final double LEAST_PROBABILITY = Elementary.exp(-HIGHEST_LOG_SCORE);

    @Override
    public int partsOf(Loss loss, Attempt.Issued issued, int horizon) {
        return 0;
    }

    @Override
    public boolean areAll(int parts) {
        return true;
    }

    @Override
    public double loss(Loss loss, int parts, Attempt.Issued issued, int horizon, Outcomes outcomes) {
        double outcome = outcomes.of(issued.origin(), horizon);
        if (Double.isNaN(outcome)) {
            return Double.NaN;
        }
        double[] probabilities = requireNonNull(issued.probabilities().get(horizon));
        return switch (loss) {
            case RPS -> isOrdered ? rankedProbabilityScore(probabilities, (int) outcome - 1) : Double.NaN;
            case LOG_SCORE -> logScore(probabilities[(int) outcome - 1]);
            default -> Double.NaN;
        };
    }

    private static double rankedProbabilityScore(double[] probabilities, int happened) {
        double cumulative = 0;
        double score = 0;
        for (int category = 0; category < probabilities.length; category++) {
            cumulative += probabilities[category];
            double miss = cumulative - (category >= happened ? 1 : 0);
            score += miss * miss;
        }
        return score;
    }

    private static double logScore(double probability) {
        return probability <= LEAST_PROBABILITY ? HIGHEST_LOG_SCORE : Math.max(0, -Elementary.log(probability));
    }

    @Override
    public void measure(Attempt.Issued issued, int horizon, Outcomes outcomes, ScoreSums into) {
        double logScore = loss(Loss.LOG_SCORE, issued, horizon, outcomes);
        into.add(Metric.RPS, loss(Loss.RPS, issued, horizon, outcomes));
        into.add(Metric.LOG_SCORE, logScore);
        into.add(Metric.N_CAPPED, logScore == HIGHEST_LOG_SCORE ? 1 : 0);
    }
}
