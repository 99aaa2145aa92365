package dev.hindcast.numerics;

/** What {@link Kernels#dots} finds. Each is summed as {@link Kernels#BLOCK} interleaved parts, whatever the vector width. */
public final class DotProducts {
    /** So many are summed side by side, so that no addition waits for the one before it. */
    static final int AT_ONCE = 4;

    final double[] parts;

    public DotProducts(int most) {
        parts = new double[(most + AT_ONCE) * Kernels.BLOCK];
    }

    public double get(int index) {
        int at = index * Kernels.BLOCK;
        return ((parts[at] + parts[at + 1]) + (parts[at + 2] + parts[at + 3]))
                + ((parts[at + 4] + parts[at + 5]) + (parts[at + 6] + parts[at + 7]));
    }
}
