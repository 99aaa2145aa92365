package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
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
        double[] logWeights = new double[logLambdas.length];
        proposals.weigh(logLambdas.length, logWeights, 0);
        return logWeights;
    }

    /** {@code length} draws from each chain, one chain after another. */
    Draws run(int length, UniformRandomProvider random) {
        Draws draws = new Draws(CHAINS * length);
        Chain chain = new Chain(WARM_UP + length, random);
        for (int i = 0; i < CHAINS; i++) {
            chain.run(draws, i * length);
        }
        return draws;
    }

    /** No proposal depends on the chain's state, so all are drawn and weighed, in batches, before any is accepted. */
    private final class Chain {
        private final UniformRandomProvider random;
        private final ContinuousSampler exponential;
        private final Draws proposed;
        private final double[] logWeights;
        private final double[] logKs = new double[Proposals.CAPACITY];
        private final double[] inverseDensities = new double[Proposals.CAPACITY];
        private final int[] nearestTraces = new int[Proposals.CAPACITY];

        Chain(int steps, UniformRandomProvider random) {
            this.random = random;
            exponential = ZigguratSampler.Exponential.of(random);
            proposed = new Draws(steps);
            logWeights = new double[steps];
        }

        void run(Draws draws, int offset) {
            for (int from = 0; from < logWeights.length; from += Proposals.CAPACITY) {
                int count = Math.min(Proposals.CAPACITY, logWeights.length - from);
                proposeK(count);
                proposeLambda(count);
                proposals.weigh(count, logWeights, from);
                proposals.copyTo(proposed, from, count);
            }
            for (int step = 1, current = 0; step < logWeights.length; step++) {
                // Accepts by the sign bit, as a branch would be mispredicted every other time.
                double shortfall = logWeights[current] - (logWeights[step] + exponential.sample());
                current += (step - current) & (int) (Double.doubleToRawLongBits(shortfall) >> 63);
                if (step >= WARM_UP) {
                    draws.copy(proposed, current, offset + step - WARM_UP);
                }
            }
        }

        private void proposeK(int count) {
            StepSampler sampler = logK.sampler();
            for (int i = 0; i < count; i++) {
                long bits = random.nextLong();
                int step = sampler.step(bits);
                logKs[i] = sampler.point(step, bits);
                inverseDensities[i] = sampler.inverseDensity(step);
                nearestTraces[i] = logK.orderOf(sampler.nearestKnot(step, bits));
            }
            proposals.setK(logKs, count, observations.logActive(), confinement);
        }

        private void proposeLambda(int count) {
            for (int i = 0; i < count; i++) {
                StepSampler sampler = logLambdaGivenK.get(nearestTraces[i]).sampler();
                long bits = random.nextLong();
                int step = sampler.step(bits);
                double soFar = inverseDensities[i] * sampler.inverseDensity(step);
                proposals.set(i, sampler.point(step, bits), soFar, random.nextDouble(), random.nextDouble());
            }
        }
    }

    int residuals() {
        return regression.residuals;
    }
}
