package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Independence Metropolis-Hastings for (beta, lambda, p, q). The posterior is far from normal in k and lambda, so their
 * proposal is traced from the posterior itself; given those two the rest is a small regression. The accept step makes
 * the draws exact whatever the proposal's faults, which cost only effective sample size.
 */
final class Sampler {
    static final int CHAINS = 4;
    private static final int WARM_UP = 25;
    private static final double LEAST_LOG_RATE = Elementary.log(1e-9);
    private static final double[] K_SEEDS = {1e-9, 1e-6, 1e-4, 1e-3, 0.004, 0.01, 0.02, 0.04, 0.08, 0.16, 0.32, 0.7, 2};
    /** In standard errors from the removals' own estimate of log lambda. */
    private static final double[] LAMBDA_SEEDS = {-1e9, -12, -4, -1.5, 0, 1.5, 4, 12, 1e9};

    private static final int K_HALVINGS = 20;
    private static final int LAMBDA_HALVINGS = 8;

    private final Observations observations;
    private final int confinement;
    private final Regression regression;
    private final Proposal proposal;
    private final List<PiecewiseDensity> logLambdaGivenK = new ArrayList<>();
    private final PiecewiseDensity logK;

    /** {@code detail} multiplies the effort spent on tracing the proposal. */
    Sampler(Observations observations, Priors priors, int confinement, int detail) {
        this.observations = observations;
        this.confinement = confinement;
        regression = new Regression(observations.logActive(), confinement, priors);
        proposal = new Proposal(priors, regression, observations.removals());
        double[] seeds = lambdaSeeds(observations.removals(), priors);
        logK = new PiecewiseDensity(
                at -> traceLambda(Elementary.exp(at), seeds, detail * LAMBDA_HALVINGS),
                logKSeeds(priors),
                detail * K_HALVINGS);
    }

    /** The prior of k bends at the limits of p and q, and is 0 at their sum. */
    private static double[] logKSeeds(Priors priors) {
        double last = priors.maxK() - 1e-6;
        return DoubleStream.concat(Arrays.stream(K_SEEDS), DoubleStream.of(priors.maxP(), priors.maxQ(), last))
                .filter(k -> k <= last)
                .sorted()
                .map(Elementary::log)
                .toArray();
    }

    private static double[] lambdaSeeds(Observations.Removals removals, Priors priors) {
        double limit = Elementary.log(priors.maxLambda());
        int days = Math.max(1, removals.days());
        double centre = removals.days() == 0 ? limit - 1 : Math.min(removals.mean(), limit);
        double error = days < 2 ? 0.5 : Math.sqrt(2 * priors.rate(removals.squares()) / (days * (days - 1.0)));
        double[] seeds = new double[LAMBDA_SEEDS.length];
        Arrays.setAll(seeds, i -> Elementary.clamp(centre + LAMBDA_SEEDS[i] * error, LEAST_LOG_RATE, limit));
        return seeds;
    }

    /** The weight of a central draw stands in for the integral over (beta, B). */
    private double traceLambda(double k, double[] seeds, int halvings) {
        regression.select(k, new ConfinementSums(new double[] {k}).sum(observations.logActive(), confinement), 0);
        PiecewiseDensity logLambda =
                new PiecewiseDensity(at -> proposal.weigh(k, Elementary.exp(at), at, 1, 0.5, 0.5), seeds, halvings);
        logLambdaGivenK.add(logLambda);
        return logLambda.logMass();
    }

    /** {@code length} draws from each chain, one chain after another. */
    Draws run(int length, UniformRandomProvider random) {
        Draws draws = new Draws(CHAINS * length);
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        for (int chain = 0; chain < CHAINS; chain++) {
            runChain(draws, chain * length, length, random, exponential);
        }
        return draws;
    }

    private void runChain(
            Draws draws, int offset, int length, UniformRandomProvider random, ContinuousSampler exponential) {
        // No proposal depends on the chain's state, so the values of k can be drawn first and summed as a batch.
        double[] k = new double[WARM_UP + length];
        double[] inverseDensity = new double[k.length];
        int[] nearest = new int[k.length];
        for (int i = 0; i < k.length; i++) {
            k[i] = Elementary.exp(logK.draw(random.nextDouble()));
            inverseDensity[i] = logK.inverseDensity;
            nearest[i] = logK.nearestEvaluation;
        }
        ConfinementSums sums = new ConfinementSums(k).sum(observations.logActive(), confinement);

        double current = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < k.length; i++) {
            PiecewiseDensity lambdaDensity = logLambdaGivenK.get(nearest[i]);
            double logLambda = lambdaDensity.draw(random.nextDouble());
            double lambda = Elementary.exp(logLambda);
            regression.select(k[i], sums, i);
            double soFar = inverseDensity[i] * lambdaDensity.inverseDensity;
            double weight = proposal.weigh(k[i], lambda, logLambda, soFar, random.nextDouble(), random.nextDouble());
            int at = offset + Math.max(0, i - WARM_UP);
            if (weight + exponential.sample() > current) {
                current = weight;
                double q = k[i] * proposal.brake / proposal.beta;
                draws.set(at, proposal.beta, lambda, Math.max(0, k[i] - q), q, proposal.squares);
            } else if (at > offset) {
                draws.repeat(at);
            }
        }
    }

    int residuals() {
        return regression.residuals;
    }
}
