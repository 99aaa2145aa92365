package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Kernels;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.series.Target;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Simulates the days after the history, one path for every other posterior draw. Cases are the active ones, plus those
 * removed so far, plus lambda I for each day since. The noise in X stays out, as a removal does not change the total.
 */
final class Predictive {
    /** Neighbouring draws are correlated, so little is lost. */
    private static final int THINNING = 2;

    private final Kernels kernels = Kernels.best();
    private final Posterior posterior;
    private final ContinuousSampler normal;
    private final int paths;
    private final MeanPaths means;
    private final SigmaDraws noise;
    private final double[] active;
    private final double[] removed;
    private final double[] scratch;

    /** An anchored path starts from the last observation in place of the fitted curve. */
    Predictive(Posterior posterior, Priors priors, boolean anchored, UniformRandomProvider random) {
        this.posterior = posterior;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        paths = posterior.draws().count() / THINNING;
        means = new MeanPaths(posterior, THINNING, anchored);
        noise = SigmaDraws.draw(posterior, priors, THINNING, random);
        removed = new double[paths];
        active = new double[Kernels.padded(paths)];
        scratch = new double[active.length];
        Arrays.fill(removed, posterior.observations().removed());
    }

    SigmaDraws noise() {
        return noise;
    }

    /** Moves on a day, and returns the quantiles of the target on it. */
    double[] next(Target target, double[] levels) {
        means.advance();
        double[] sigmaActive = noise.sigmaActive();
        for (int path = 0; path < paths; path++) {
            scratch[path] = means.logActive[path] + sigmaActive[path] * normal.sample();
        }
        kernels.exp(1, scratch, active, paths);
        if (target == Target.ACTIVE) {
            return Quantiles.of(active, paths, levels);
        }
        double[] lambda = posterior.draws().lambda();
        for (int path = 0; path < paths; path++) {
            removed[path] += lambda[path * THINNING] * active[path];
            scratch[path] = active[path] + removed[path];
        }
        return Quantiles.of(scratch, paths, levels);
    }

    /** The quantiles of X, the deaths and recoveries on the day last moved to; NaN where sigma_X is not known. */
    double[] removals(double[] levels) {
        double[] sigma = noise.sigmaRemovals();
        if (sigma.length == 0) {
            return Arrays.stream(levels).map(level -> Double.NaN).toArray();
        }
        // A generator of its own, so that asking does not change the days to come.
        ContinuousSampler own =
                ZigguratSampler.NormalizedGaussian.of(new SplitMix64(Double.doubleToLongBits(active[0])));
        double[] lambda = posterior.draws().lambda();
        for (int path = 0; path < paths; path++) {
            scratch[path] = lambda[path * THINNING] * active[path] * Elementary.exp(sigma[path] * own.sample());
        }
        return Quantiles.of(scratch, paths, levels);
    }
}
