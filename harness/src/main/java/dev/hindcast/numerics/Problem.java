package dev.hindcast.numerics;

/** A sum of squares to minimise. */
public interface Problem {
    /** The sum of squares at {@code x}, which it may first move onto a constraint of its own. */
    double error(double[] x);

    /**
     * At the point last given to {@link #error}, with J the model's Jacobian and r the residuals: J'r into {@code
     * descent} and J'J into {@code curvature}. Only the entries of {@code free} parameters need be set.
     */
    void linearise(boolean[] free, double[] descent, double[][] curvature);
}
