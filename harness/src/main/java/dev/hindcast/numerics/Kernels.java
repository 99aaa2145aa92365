package dev.hindcast.numerics;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The hot loops. The scalar and the vector implementation give the same bits: lanes only ever hold independent sums.
 *
 * <p>A kernel may read and write up to the {@linkplain #padded padded} length, so that no loop needs a tail.
 */
public interface Kernels {
    /** Lengths are padded to a multiple of this, the most doubles that a vector register holds. */
    int BLOCK = 8;

    /** The implementation that this JVM uses. */
    static Kernels best() {
        return KernelChoice.INSTANCE.kernels();
    }

    /** Which implementation {@link #best()} is, and why if it is the scalar one. */
    static String describeBest() {
        return KernelChoice.INSTANCE.description();
    }

    /**
     * For a hot loop outside this package: a new {@code VectorX} from beside the interface {@code X} if {@link #best()}
     * is the vector implementation, and otherwise the scalar one.
     */
    static <T> T vectorOrElse(Class<T> type, Supplier<T> scalar) {
        try {
            return best().lanes() > 1 ? KernelChoice.loadVector(type) : scalar.get();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("no vector implementation of " + type.getName(), e);
        }
    }

    static int padded(int length) {
        return (length + BLOCK - 1) / BLOCK * BLOCK;
    }

    /** The number of doubles worked on at once. */
    int lanes();

    /** {@code out[i] = Elementary.exp(factor * x[i])}. */
    void exp(double factor, double[] x, double[] out, int length);

    /** {@code out[i] = Elementary.log(x[i])}, for positive normal numbers. */
    void log(double[] x, double[] out, int length);

    /** Draws the first {@code length} of a batch. */
    void draw(TruncatedT batch, int length);

    /**
     * {@code out[j] = scale[j] * sum over m of taps[m] * signal[offset + j - m]}, for a finite signal.
     *
     * @param reaching the number of taps that count: any after them meet only zeros of the signal
     */
    void convolve(double[] signal, int offset, Taps taps, int reaching, double[] scale, double[] out, int length);

    /**
     * {@code out[i] = sum over j of weights[j] * rows[firstRow + j][i]}, over the whole of {@code out}. The JIT
     * vectorises these loops by itself, and they measure faster than the Vector API's.
     */
    static void combineRows(double[][] rows, int firstRow, double[] weights, int rowCount, double[] out) {
        Arrays.fill(out, 0);
        int j = 0;
        for (; j + 2 <= rowCount; j += 2) {
            addTwo(rows[firstRow + j], weights[j], rows[firstRow + j + 1], weights[j + 1], out);
        }
        if (j < rowCount) {
            addTwo(rows[firstRow + j], weights[j], rows[firstRow + j], 0, out);
        }
    }

    private static void addTwo(double[] first, double firstWeight, double[] second, double secondWeight, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = out[i] + first[i] * firstWeight + second[i] * secondWeight;
        }
    }

    /**
     * The dot product over the padded length, which the caller pads with zeros. It is summed as {@link #BLOCK}
     * interleaved parts, whatever the vector width, using {@code parts} as scratch.
     */
    double dot(double[] x, double[] y, int length, double[] parts);

    /** Adds the parts of a dot product in a fixed order. */
    static double sumOfParts(double[] parts) {
        return ((parts[0] + parts[1]) + (parts[2] + parts[3])) + ((parts[4] + parts[5]) + (parts[6] + parts[7]));
    }
}
