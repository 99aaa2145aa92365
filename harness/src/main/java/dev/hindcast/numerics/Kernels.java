package dev.hindcast.numerics;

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
     * {@link #BLOCK} weighted sums of the rows of a matrix that is {@link #BLOCK} wide and lies row after row. Sum s of
     * column c goes to {@code out[s * BLOCK + c]}.
     */
    void sumRows(double[] matrix, RowWeights weights, double[] out);

    /**
     * The dot products of {@code x} with each of the first {@code count} others. They run over the padded length, which
     * the caller pads with zeros.
     */
    void dots(double[] x, double[][] others, int count, int length, DotProducts out);
}
