package dev.hindcast.numerics;

/** The taps of a convolution, with a {@link Kernels#BLOCK} of zeros on either side so that no loop needs a special case. */
public final class Taps {
    private final double[] padded;

    /** All 0 at first. */
    public Taps(int count) {
        padded = new double[count + 2 * Kernels.BLOCK];
    }

    /** Takes the first of {@code values}, as many as there are taps. */
    public Taps set(double... values) {
        System.arraycopy(values, 0, padded, Kernels.BLOCK, count());
        return this;
    }

    public int count() {
        return padded.length - 2 * Kernels.BLOCK;
    }

    double at(int m) {
        return padded[Kernels.BLOCK + m];
    }
}
