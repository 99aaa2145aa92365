package dev.hindcast.model.scir;

import dev.hindcast.numerics.Kernels;
import java.util.Arrays;

/**
 * The mean of log I under many draws, from the last day of the history on. Under confinement its daily growth closes a
 * share 1 - e^(-k) of the gap to its final value each day, so no later day needs an exponential.
 */
final class MeanPaths {
    final double[] logActive;

    private final double[] finalGrowth;
    /** How far the next day's growth is above the final one. */
    private final double[] excess;

    private final double[] kept;

    /** For every {@code thinning}-th draw. An anchored path starts from the last observation, not the fitted curve. */
    MeanPaths(Posterior posterior, int thinning, boolean anchored) {
        Draws draws = posterior.draws();
        int day = posterior.observations().lastDay();
        logActive = new double[draws.count() / thinning];
        finalGrowth = new double[logActive.length];
        excess = new double[Kernels.padded(logActive.length)];
        kept = new double[excess.length];
        for (int path = 0; path < logActive.length; path++) {
            kept[path] = draws.k(path * thinning);
        }
        Kernels.best().exp(posterior.confinement() - day, kept, excess, logActive.length);
        Kernels.best().exp(-1, kept, kept, logActive.length);
        for (int path = 0; path < logActive.length; path++) {
            start(posterior, path, path * thinning, excess[path]);
        }
        // As published, too, the days after confinement start from what was observed on its day.
        if (anchored || posterior.confinement() == day) {
            Arrays.fill(logActive, posterior.observations().logActive()[day]);
        }
    }

    /** {@code remaining} is e^(-k u) on the last day. */
    private void start(Posterior posterior, int path, int draw, double remaining) {
        Draws draws = posterior.draws();
        double brake = posterior.brake(draw);
        double firstRise = ConfinementSums.confinedTime(draws.k(draw), 1, kept[path]);
        logActive[path] = posterior.logActive(draw, posterior.observations().lastDay(), remaining);
        finalGrowth[path] = draws.beta()[draw] - draws.lambda()[draw] - brake;
        excess[path] = posterior.isConfined() ? brake * remaining * (1 - firstRise) : 0;
    }

    void advance() {
        for (int path = 0; path < logActive.length; path++) {
            logActive[path] += finalGrowth[path] + excess[path];
            excess[path] *= kept[path];
        }
    }
}
