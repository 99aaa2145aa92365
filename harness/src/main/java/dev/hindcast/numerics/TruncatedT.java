package dev.hindcast.numerics;

/**
 * A batch of draws from stand-ins for truncated normal distributions. Each is a truncated Student's t with two degrees
 * of freedom, whose tails are heavy and whose distribution function inverts in closed form. Not thread-safe.
 */
public final class TruncatedT {
    /** The scale at which that t best covers a unit normal. */
    static final double SCALE = 0.85;

    // The normal distribution, and its bounds.
    public final double[] centres;
    public final double[] deviations;
    public final double[] lows;
    public final double[] highs;
    /** The share of the mass that is to lie before the value. */
    public final double[] uniforms;

    // Set by Kernels.draw: the value, and 1 over the density there.
    public final double[] values;
    public final double[] inverseDensities;

    public TruncatedT(int capacity) {
        int room = Kernels.padded(capacity);
        centres = new double[room];
        deviations = new double[room];
        lows = new double[room];
        highs = new double[room];
        uniforms = new double[room];
        values = new double[room];
        inverseDensities = new double[room];
    }
}
