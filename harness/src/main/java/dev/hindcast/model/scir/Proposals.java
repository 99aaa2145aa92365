package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Kernels;
import dev.hindcast.numerics.TruncatedT;

/**
 * For a batch of values of k and lambda, draws (beta, B) from a heavy-tailed likeness of their conditional posterior,
 * and weighs each draw against the exact posterior, with both precisions integrated out. One proposal is a long chain
 * of divisions, roots and logarithms, so each stage is taken for the whole batch at once. Not thread-safe.
 */
final class Proposals {
    static final int CAPACITY = 64;
    /** The log of 0, but finite, so that the difference of two weights always has a sign. */
    private static final double NO_WEIGHT = -1e300;

    final Priors priors;
    final Regression regression;
    final ConfinementSums sums = new ConfinementSums(new double[CAPACITY]);
    final double[] lambda = new double[CAPACITY];
    final TruncatedT beta = new TruncatedT(CAPACITY);
    final TruncatedT brake = new TruncatedT(CAPACITY);
    /** The squared error in log I. */
    final double[] squares = new double[CAPACITY];

    private final Kernels kernels = Kernels.best();
    private final Conditionals conditionals = Conditionals.best();
    private final Observations.Removals removals;
    private final double[] firstRise = new double[CAPACITY];
    private final double[] logLambda = new double[CAPACITY];
    private final double[] inverseDensity = new double[CAPACITY];

    /** Three numbers for each proposal, whose logarithms make up its weight. */
    private final double[] factors = new double[3 * CAPACITY];

    private final double[] logFactors = new double[3 * CAPACITY];

    Proposals(Priors priors, Regression regression, Observations.Removals removals) {
        this.priors = priors;
        this.regression = regression;
        this.removals = removals;
    }

    /**
     * Asks for a proposal at the {@code i}-th k of {@link #sums}.
     *
     * @param soFar 1 over the density with which log k and log lambda were drawn
     * @param forBeta the uniform number that is turned into beta, as {@code forBrake} is into B
     */
    void set(int i, double atLogLambda, double soFar, double forBeta, double forBrake) {
        logLambda[i] = atLogLambda;
        inverseDensity[i] = soFar;
        beta.uniforms[i] = forBeta;
        brake.uniforms[i] = forBrake;
    }

    /** Sets the first {@code count} of {@link #sums}. */
    void setK(double[] logK, int count, double[] logActive, int confinement) {
        kernels.exp(1, logK, sums.k, count);
        kernels.exp(-1, sums.k, firstRise, count);
        for (int i = 0; i < count; i++) {
            firstRise[i] = ConfinementSums.confinedTime(sums.k[i], 1, firstRise[i]);
        }
        conditionals.setSums(sums, firstRise, count, logActive, confinement);
    }

    /**
     * Draws the first {@code count}, and puts their weights in {@code logWeights} from {@code at} on: the log of the
     * posterior density over the proposal's, up to a constant.
     */
    void weigh(int count, double[] logWeights, int at) {
        kernels.exp(1, logLambda, lambda, count);
        conditionals.locateBeta(this, count);
        kernels.draw(beta, count);
        conditionals.locateBrake(this, count);
        kernels.draw(brake, count);
        conditionals.setSquares(this, count);
        setFactors(count);
        kernels.log(factors, logFactors, 3 * count);
        double activeShape = priors.shape(regression.residuals);
        double removalsShape = priors.shape(removals.days());
        for (int i = 0; i < count; i++) {
            double ratio = factors[3 * i];
            double logWeight = (Elementary.isPositiveNormal(ratio) ? logFactors[3 * i] : Elementary.log(ratio))
                    - activeShape * logFactors[3 * i + 1]
                    - removalsShape * logFactors[3 * i + 2];
            logWeights[at + i] = Double.isFinite(logWeight) ? logWeight : NO_WEIGHT;
        }
    }

    private void setFactors(int count) {
        for (int i = 0; i < count; i++) {
            // The priors are flat in (beta, lambda, p, q); this is the Jacobian to (beta, log lambda, log k, B).
            double jacobian = sums.k[i] * sums.k[i] * lambda[i] / beta.values[i];
            factors[3 * i] = jacobian * (inverseDensity[i] * beta.inverseDensities[i] * brake.inverseDensities[i]);
            factors[3 * i + 1] = priors.rate(squares[i]);
            factors[3 * i + 2] = priors.rate(removals.squaresAround(logLambda[i]));
        }
    }

    /** The degrees of freedom with which the least error estimates sigma_I^2. */
    int freedom() {
        return Math.max(1, regression.residuals + priors.priorResiduals() - 2);
    }

    /** Copies the first {@code count} to {@code draws}, from {@code at} on. */
    void copyTo(Draws draws, int at, int count) {
        for (int i = 0; i < count; i++) {
            double q = sums.k[i] * brake.values[i] / beta.values[i];
            draws.set(at + i, beta.values[i], lambda[i], Math.max(0, sums.k[i] - q), q, squares[i]);
        }
    }
}
