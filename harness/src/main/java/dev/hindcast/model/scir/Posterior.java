package dev.hindcast.model.scir;

import dev.hindcast.model.FitException;
import dev.hindcast.model.Forecast;
import dev.hindcast.numerics.Convergence;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Quantiles;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A converged SCIR fit. Days count from the first day fitted.
 *
 * @param confinement the confinement day, or {@link #UNCONFINED}
 * @param residuals the number of days of log I behind sigma_I
 */
record Posterior(Observations observations, int confinement, int residuals, Draws draws, Convergence convergence) {
    static final int UNCONFINED = Integer.MAX_VALUE;
    private static final double HIGHEST_RHAT = 1.05;
    private static final int MOST_DOUBLINGS = 6;
    private static final int MOST_DRAWS = 4_000_000;

    /** Samples on, with twice the draws and a finer proposal each time, until the chains have converged. */
    static Posterior sample(
            Observations observations,
            Priors priors,
            int confinement,
            int draws,
            int leastEss,
            UniformRandomProvider random) {
        for (int round = 0; ; round++) {
            Sampler sampler =
                    new Sampler(observations, priors, Math.min(confinement, observations.lastDay()), 1 + round);
            Draws drawn = sampler.run((draws << round) / (2 * Sampler.CHAINS) * 2, random);
            Convergence convergence = drawn.convergence();
            if (convergence.effectiveSize() >= leastEss && convergence.rhat() <= HIGHEST_RHAT) {
                return new Posterior(observations, confinement, sampler.residuals(), drawn, convergence);
            }
            if (round == MOST_DOUBLINGS || drawn.count() > MOST_DRAWS / 2) {
                throw new FitException(String.format(
                        Locale.ROOT,
                        "the chains did not converge in %d draws: effective sample size %.0f of %d, R-hat %.3f",
                        drawn.count(),
                        convergence.effectiveSize(),
                        leastEss,
                        convergence.rhat()));
            }
        }
    }

    boolean isConfined() {
        return confinement != UNCONFINED;
    }

    /** The mean of log I on a day, under one draw. */
    double logActive(int draw, int day) {
        return logActive(draw, day, Elementary.exp(-draws.k(draw) * (day - confinement)));
    }

    /** The same given e^(-k u), which is quicker to compute for many draws at once. */
    double logActive(int draw, int day, double remaining) {
        double r = draws.beta()[draw] - draws.lambda()[draw];
        if (day <= confinement) {
            return observations.logActive()[0] + r * day;
        }
        int u = day - confinement;
        double confined = ConfinementSums.confinedTime(draws.k(draw), u, remaining);
        return observations.logActive()[confinement] + r * u - brake(draw) * confined;
    }

    /** B, by which confinement in the end slows the growth of log I. */
    double brake(int draw) {
        return isConfined() ? draws.beta()[draw] * draws.q()[draw] / draws.k(draw) : 0;
    }

    /** The day of eq. 3 under one draw; NaN if active cases never turn down. */
    double peakDay(int draw) {
        double margin = peakMargin(draw);
        if (!(margin > 0)) {
            return Double.NaN;
        }
        double ratio = draws.beta()[draw] * draws.q()[draw] / margin;
        return isConfined() ? confinement + Math.max(0, Elementary.log(ratio) / draws.k(draw)) : 0;
    }

    /** Positive if active cases turn down. */
    private double peakMargin(int draw) {
        double beta = draws.beta()[draw];
        double lambda = draws.lambda()[draw];
        return isConfined() ? lambda * draws.k(draw) - beta * draws.p()[draw] : lambda - beta;
    }

    double peakProbability() {
        int peaks = 0;
        for (int draw = 0; draw < draws.count(); draw++) {
            peaks += peakMargin(draw) > 0 ? 1 : 0;
        }
        return (double) peaks / draws.count();
    }

    /** The median and 95% interval of each parameter. Before confinement p and q play no part, and are 0. */
    List<Forecast.Parameter> summary() {
        double[] none = {0};
        return List.of(
                summarise("beta", draws.beta()),
                summarise("lambda", draws.lambda()),
                summarise("p", isConfined() ? draws.p() : none),
                summarise("q", isConfined() ? draws.q() : none),
                summarise("R0", draws.basicReproductionNumbers()));
    }

    static Forecast.Parameter summarise(String name, double[] values) {
        double[] quantiles = Quantiles.of(values, values.length, 0.025, 0.5, 0.975);
        return new Forecast.Parameter(name, quantiles[1], quantiles[0], quantiles[2]);
    }
}
