package dev.hindcast.model.scir;

import dev.hindcast.numerics.Kernels;

/**
 * The {@link Regression}'s part in a batch of proposals: where the posterior of beta lies given k and lambda, and that of
 * B given beta too. The scalar and the vector implementation give the same bits. Not thread-safe.
 */
interface Conditionals {
    /** The range of beta reaches this many standard deviations each way, where the error has risen by their square. */
    double REACH = 2;

    double LEAST_DEVIATION = 1e-12;

    static Conditionals best() {
        return Kernels.vectorOrElse(Conditionals.class, ScalarConditionals::new);
    }

    /** {@link ConfinementSums#set} for the first {@code count}. */
    void setSums(ConfinementSums sums, double[] firstRise, int count, double[] logActive, int confinement);

    /**
     * Sets the centre, deviation and bounds of beta. The centre is the middle of its range or, if the prior's limit cuts
     * the range short, the best beta.
     */
    void locateBeta(Proposals batch, int count);

    /** The same for B, once beta is drawn. */
    void locateBrake(Proposals batch, int count);

    /** Sets the error, once both are drawn. */
    void setSquares(Proposals batch, int count);
}
