package dev.hindcast.model.scir;

import dev.hindcast.numerics.Kernels;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.series.Target;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Simulates the days after the history, one path for every other posterior draw. Cases are the active ones, plus those
 * removed so far, plus lambda I for each day since. The noise in X stays out, as a removal does not change the total.
 */
final class Predictive {
    private static final int FEWEST_REMOVAL_DAYS = 3;
    /** Neighbouring draws are correlated, so little is lost. */
    private static final int THINNING = 2;

    private final Kernels kernels = Kernels.best();
    private final Posterior posterior;
    private final ContinuousSampler normal;
    private final int paths;
    private final double[] offset;
    private final double[] sigmaActive;
    private final double[] active;
    private final double[] removed;
    private final double[] scratch;
    private int day;

    /** An anchored path starts from the last observation in place of the fitted curve. */
    Predictive(Posterior posterior, boolean anchored, UniformRandomProvider random) {
        this.posterior = posterior;
        Observations observations = posterior.observations();
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        day = observations.lastDay();
        paths = posterior.draws().count() / THINNING;
        offset = new double[paths];
        sigmaActive = new double[paths];
        removed = new double[paths];
        active = new double[Kernels.padded(paths)];
        scratch = new double[active.length];
        Arrays.fill(removed, observations.removed());

        int removalDays = observations.removals().days();
        ContinuousSampler activeGamma = gamma(random, posterior.residuals());
        ContinuousSampler removalsGamma = gamma(random, Math.max(removalDays, FEWEST_REMOVAL_DAYS));
        for (int path = 0; path < paths; path++) {
            int draw = path * THINNING;
            sigmaActive[path] = Math.sqrt(Proposal.rate(posterior.draws().squares()[draw]) / activeGamma.sample());
            if (removalDays >= FEWEST_REMOVAL_DAYS) {
                // No path uses sigma_X, but skipping its draw would change what a seed gives for active cases.
                removalsGamma.sample();
            }
            offset[path] = anchored ? observations.logActive()[day] - posterior.logActive(draw, day) : 0;
        }
    }

    private static ContinuousSampler gamma(UniformRandomProvider random, int residuals) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, Proposal.shape(residuals), 1);
    }

    /** Moves on a day, and returns the quantiles of the target on it. */
    double[] next(Target target, double[] levels) {
        day++;
        for (int path = 0; path < paths; path++) {
            scratch[path] =
                    posterior.logActive(path * THINNING, day) + offset[path] + sigmaActive[path] * normal.sample();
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
}
