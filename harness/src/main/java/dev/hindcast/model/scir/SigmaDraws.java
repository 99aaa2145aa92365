package dev.hindcast.model.scir;

import dev.hindcast.model.Forecast;
import dev.hindcast.numerics.Kernels;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Draws of the two sigmas, one for each predictive path. The sampler integrates the precisions out; given the rates,
 * each has a gamma posterior.
 *
 * @param sigmaRemovals empty if there are too few days of removals to tell it from its prior
 */
record SigmaDraws(double[] sigmaActive, double[] sigmaRemovals) {
    private static final int FEWEST_REMOVAL_DAYS = 3;

    /** For every {@code thinning}-th draw of the posterior. */
    static SigmaDraws draw(Posterior posterior, Priors priors, int thinning, UniformRandomProvider random) {
        Draws draws = posterior.draws();
        Observations.Removals removals = posterior.observations().removals();
        double[] sigmaActive = new double[draws.count() / thinning];
        double[] sigmaRemovals = new double[removals.days() >= FEWEST_REMOVAL_DAYS ? sigmaActive.length : 0];
        double[] logLambda = logOfEvery(thinning, draws.lambda(), sigmaRemovals.length);
        ContinuousSampler activeGamma = gamma(priors.shape(posterior.residuals()), random);
        ContinuousSampler removalsGamma = gamma(priors.shape(removals.days()), random);
        for (int path = 0; path < sigmaActive.length; path++) {
            sigmaActive[path] = Math.sqrt(priors.rate(draws.squares()[path * thinning]) / activeGamma.sample());
            if (sigmaRemovals.length > 0) {
                double squares = removals.squaresAround(logLambda[path]);
                sigmaRemovals[path] = Math.sqrt(priors.rate(squares) / removalsGamma.sample());
            }
        }
        return new SigmaDraws(sigmaActive, sigmaRemovals);
    }

    private static double[] logOfEvery(int thinning, double[] values, int count) {
        double[] logs = new double[Kernels.padded(count)];
        for (int i = 0; i < count; i++) {
            logs[i] = values[i * thinning];
        }
        Kernels.best().log(logs, logs, count);
        return logs;
    }

    private static ContinuousSampler gamma(double shape, UniformRandomProvider random) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1);
    }

    /** The median and 95% interval of each. */
    List<Forecast.Parameter> summary() {
        List<Forecast.Parameter> summary = new ArrayList<>();
        summary.add(Posterior.summarise("sigma_I", sigmaActive));
        if (sigmaRemovals.length > 0) {
            summary.add(Posterior.summarise("sigma_X", sigmaRemovals));
        }
        return summary;
    }
}
