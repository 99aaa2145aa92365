package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Kernels;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.series.Target;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Simulates the days after the history, one path for every other posterior draw. */
final class Predictive {
    /** With fewer days of removals their spread is so ill-determined that its quantiles overflow. */
    static final int FEWEST_REMOVAL_DAYS = 3;
    /** Neighbouring draws are correlated, so little is lost. */
    private static final int THINNING = 2;

    private final Kernels kernels = Kernels.best();
    private final Posterior posterior;
    private final ContinuousSampler normal;
    private final int paths;
    private final double[] offset;
    private final double[] sigmaActive;
    private final double[] sigmaRemovals;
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
        sigmaRemovals = new double[paths];
        removed = new double[paths];
        active = new double[Kernels.padded(paths)];
        scratch = new double[active.length];
        Arrays.fill(removed, observations.removed());

        Observations.Removals removals = observations.removals();
        ContinuousSampler activeGamma = gamma(random, posterior.residuals());
        ContinuousSampler removalsGamma = gamma(random, Math.max(removals.days(), FEWEST_REMOVAL_DAYS));
        for (int path = 0; path < paths; path++) {
            int draw = path * THINNING;
            sigmaActive[path] = Math.sqrt(Proposal.rate(posterior.draws().squares()[draw]) / activeGamma.sample());
            if (removals.days() >= FEWEST_REMOVAL_DAYS) {
                double squares =
                        removals.squaresAround(Elementary.log(posterior.draws().lambda()[draw]));
                sigmaRemovals[path] = Math.sqrt(Proposal.rate(squares) / removalsGamma.sample());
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
        for (int path = 0; path < paths; path++) {
            scratch[path] = sigmaRemovals[path] * normal.sample();
        }
        kernels.exp(1, scratch, scratch, paths);
        double[] lambda = posterior.draws().lambda();
        for (int path = 0; path < paths; path++) {
            removed[path] += lambda[path * THINNING] * active[path] * scratch[path];
            scratch[path] = active[path] + removed[path];
        }
        return Quantiles.of(scratch, paths, levels);
    }
}
