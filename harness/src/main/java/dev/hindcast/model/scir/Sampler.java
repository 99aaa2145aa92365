package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    private final Proposals proposals;
    private final List<PiecewiseDensity> logLambdaGivenK = new ArrayList<>();
    private final PiecewiseDensity logK;

    /** {@code detail} multiplies the effort spent on tracing the proposal. */
    Sampler(Observations observations, Priors priors, int confinement, int detail) {
        this.observations = observations;
        this.confinement = confinement;
        regression = new Regression(observations.logActive(), confinement, priors);
        proposals = new Proposals(priors, regression, observations.removals());
        double[] lambdaSeeds = lambdaSeeds(observations.removals(), priors);
        logK = new PiecewiseDensity(
                logKs -> traceLambda(logKs, lambdaSeeds, detail * LAMBDA_HALVINGS),
                logKSeeds(priors),
                detail * K_HALVINGS,
                false);
    }

    /** The prior of k bends at the limits of p and q, and is 0 at their sum. */
    private static double[] logKSeeds(Priors priors) {
        double last = priors.maxK() - 1e-6;
        double[] seeds = Arrays.copyOf(K_SEEDS, K_SEEDS.length + 3);
        seeds[K_SEEDS.length] = priors.maxP();
        seeds[K_SEEDS.length + 1] = priors.maxQ();
        seeds[K_SEEDS.length + 2] = last;
        Arrays.sort(seeds);
        Arrays.setAll(seeds, i -> Elementary.log(Math.min(seeds[i], last)));
        return withoutRepeats(seeds);
    }

    private static double[] lambdaSeeds(Observations.Removals removals, Priors priors) {
        double limit = Elementary.log(priors.maxLambda());
        int days = Math.max(1, removals.days());
        double centre = removals.days() == 0 ? limit - 1 : Math.min(removals.mean(), limit);
        double error = days < 2 ? 0.5 : Math.sqrt(2 * priors.rate(removals.squares()) / (days * (days - 1.0)));
        double[] seeds = new double[LAMBDA_SEEDS.length];
        Arrays.setAll(seeds, i -> Elementary.clamp(centre + LAMBDA_SEEDS[i] * error, LEAST_LOG_RATE, limit));
        return withoutRepeats(seeds);
    }

    private static double[] withoutRepeats(double[] ascending) {
        int count = 1;
        for (double value : ascending) {
            if (value > ascending[count - 1]) {
                ascending[count++] = value;
            }
        }
        return Arrays.copyOf(ascending, count);
    }

    /** Traces the density of log lambda at each log k, and returns the logs of their masses. */
    private double[] traceLambda(double[] logKs, double[] seeds, int halvings) {
        double[] logMasses = new double[logKs.length];
        int mostAtOnce = Math.min(Proposals.CAPACITY, seeds.length + halvings);
        for (int i = 0; i < logKs.length; i++) {
            proposals.sums.fill(mostAtOnce, Elementary.exp(logKs[i]), observations.logActive(), confinement);
            PiecewiseDensity logLambda = new PiecewiseDensity(this::centralWeights, seeds, halvings, true);
            logLambdaGivenK.add(logLambda);
            logMasses[i] = logLambda.logMass();
        }
        return logMasses;
    }

    /** The weight of a central draw stands in for the integral over (beta, B). */
    private double[] centralWeights(double[] logLambdas) {
        for (int i = 0; i < logLambdas.length; i++) {
            proposals.set(i, logLambdas[i], 1, 0.5, 0.5);
        }
        proposals.weigh(logLambdas.length);
        double[] logWeights = new double[logLambdas.length];
        for (int i = 0; i < logWeights.length; i++) {
            logWeights[i] = proposals.logWeight(i);
        }
        return logWeights;
    }

    /** {@code length} draws from each chain, one chain after another. */
    Draws run(int length, UniformRandomProvider random) {
        Draws draws = new Draws(CHAINS * length);
        for (int chain = 0; chain < CHAINS; chain++) {
            new Chain(WARM_UP + length, random).run(draws, chain * length);
        }
        return draws;
    }

    /** No proposal depends on the chain's state, so they are drawn and weighed in batches. */
    private final class Chain {
        private final int steps;
        private final UniformRandomProvider random;
        private final ContinuousSampler exponential;
        private final double[] k;
        private final double[] inverseDensity;
        private final int[] nearestTrace;
        /** How far each proposal's log weight may fall short of the current one and still be accepted. */
        private final double[] allowance = new double[Proposals.CAPACITY];

        private double currentWeight = Double.NEGATIVE_INFINITY;

        Chain(int steps, UniformRandomProvider random) {
            this.steps = steps;
            this.random = random;
            exponential = ZigguratSampler.Exponential.of(random);
            k = new double[Kernels.padded(steps)];
            inverseDensity = new double[steps];
            nearestTrace = new int[steps];
        }

        void run(Draws draws, int offset) {
            drawK();
            ConfinementSums sums = ConfinementSums.of(k, observations.logActive(), confinement);
            for (int from = 0; from < steps; from += Proposals.CAPACITY) {
                int count = Math.min(Proposals.CAPACITY, steps - from);
                proposals.sums.copy(sums, from, count);
                propose(from, count);
                proposals.weigh(count);
                decide(from, count, draws, offset);
            }
        }

        private void drawK() {
            for (int step = 0; step < steps; step++) {
                k[step] = logK.draw(random.nextDouble());
                inverseDensity[step] = logK.inverseDensity;
                nearestTrace[step] = logK.nearestKnot;
            }
            Kernels.best().exp(1, k, k, k.length);
        }

        private void propose(int from, int count) {
            for (int i = 0; i < count; i++) {
                PiecewiseDensity density = logLambdaGivenK.get(nearestTrace[from + i]);
                double logLambda = density.draw(random.nextDouble());
                double soFar = inverseDensity[from + i] * density.inverseDensity;
                proposals.set(i, logLambda, soFar, random.nextDouble(), random.nextDouble());
                allowance[i] = exponential.sample();
            }
        }

        private void decide(int from, int count, Draws draws, int offset) {
            for (int i = 0; i < count; i++) {
                int at = offset + Math.max(0, from + i - WARM_UP);
                double weight = proposals.logWeight(i);
                if (weight + allowance[i] > currentWeight) {
                    currentWeight = weight;
                    proposals.accept(i, draws, at);
                } else if (at > offset) {
                    draws.repeat(at);
                }
            }
        }
    }

    int residuals() {
        return regression.residuals;
    }
}
