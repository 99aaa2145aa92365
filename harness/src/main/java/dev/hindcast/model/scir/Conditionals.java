package dev.hindcast.model.scir;

import dev.hindcast.numerics.Kernels;

/**
 * The {@link Regression}'s part in a batch of proposals: where the posterior of beta lies given k and lambda, and that of
 * B given beta too. The scalar and the vector implementation give the same bits. Not thread-safe.
 */
interface Conditionals {
    /** The range of beta is taken two standard deviations each way, where the error has risen by this many variances. */
    double RANGE_IN_VARIANCES = 4;
    /** Less than the 4 of that range, to err on the wide side. */
    double DEVIATIONS_IN_RANGE = 3.5;

    double LEAST_DEVIATION = 1e-12;

    static Conditionals best() {
        return Kernels.vectorOrElse(Conditionals.class, ScalarConditionals::new);
    }

    /** Sets the centre, deviation and bounds of beta. */
    void locateBeta(Proposals batch, int count);

    /** The same for B, once beta is drawn. */
    void locateBrake(Proposals batch, int count);

    /** Sets the error, once both are drawn. */
    void setSquares(Proposals batch, int count);
}
