package dev.hindcast.numerics;

import static dev.hindcast.numerics.VectorWidth.LANES;
import static dev.hindcast.numerics.VectorWidth.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link Kernels#convolve} on the Vector API.
 *
 * <p>Reading the signal is what takes the time, as nearly every read spans two cache lines. So two neighbouring vectors
 * of sums share each read: what the earlier needs for tap m, the later needs for tap m + LANES. Every sum still
 * takes its taps in order.
 */
final class VectorConvolution {
    private static final int PAIR = 2 * LANES;

    private VectorConvolution() {}

    static void convolve(
            double[] signal, int offset, Taps taps, int reaching, double[] scale, double[] out, int length) {
        int end = Kernels.padded(length);
        int j = 0;
        for (; j + 4 * PAIR <= end; j += 4 * PAIR) {
            fourPairs(signal, offset, taps, reaching, scale, out, j);
        }
        // Two or three vectors are done sooner as four, of which the first have been done before.
        for (; end >= 2 * PAIR && end - j > LANES; j += 2 * PAIR) {
            twoPairs(signal, offset, taps, reaching, scale, out, Math.min(j, end - 2 * PAIR));
        }
        for (; j < end; j += LANES) {
            single(signal, offset, taps, reaching, scale, out, j);
        }
    }

    /** Eight vectors of sums from {@code j} on. */
    private static void fourPairs(
            double[] signal, int offset, Taps taps, int reaching, double[] scale, double[] out, int j) {
        DoubleVector early0 = DoubleVector.zero(SPECIES);
        DoubleVector late0 = early0;
        DoubleVector early1 = early0;
        DoubleVector late1 = early0;
        DoubleVector early2 = early0;
        DoubleVector late2 = early0;
        DoubleVector early3 = early0;
        DoubleVector late3 = early0;
        for (int m = -LANES; m < reaching; m++) {
            DoubleVector earlyTap = broadcast(SPECIES, taps.at(m));
            DoubleVector lateTap = broadcast(SPECIES, taps.at(m + LANES));
            int at = offset + j - m;
            DoubleVector values0 = fromArray(SPECIES, signal, at);
            DoubleVector values1 = fromArray(SPECIES, signal, at + PAIR);
            DoubleVector values2 = fromArray(SPECIES, signal, at + 2 * PAIR);
            DoubleVector values3 = fromArray(SPECIES, signal, at + 3 * PAIR);
            early0 = early0.add(values0.mul(earlyTap));
            late0 = late0.add(values0.mul(lateTap));
            early1 = early1.add(values1.mul(earlyTap));
            late1 = late1.add(values1.mul(lateTap));
            early2 = early2.add(values2.mul(earlyTap));
            late2 = late2.add(values2.mul(lateTap));
            early3 = early3.add(values3.mul(earlyTap));
            late3 = late3.add(values3.mul(lateTap));
        }
        early0.mul(fromArray(SPECIES, scale, j)).intoArray(out, j);
        late0.mul(fromArray(SPECIES, scale, j + LANES)).intoArray(out, j + LANES);
        early1.mul(fromArray(SPECIES, scale, j + PAIR)).intoArray(out, j + PAIR);
        late1.mul(fromArray(SPECIES, scale, j + PAIR + LANES)).intoArray(out, j + PAIR + LANES);
        early2.mul(fromArray(SPECIES, scale, j + 2 * PAIR)).intoArray(out, j + 2 * PAIR);
        late2.mul(fromArray(SPECIES, scale, j + 2 * PAIR + LANES)).intoArray(out, j + 2 * PAIR + LANES);
        early3.mul(fromArray(SPECIES, scale, j + 3 * PAIR)).intoArray(out, j + 3 * PAIR);
        late3.mul(fromArray(SPECIES, scale, j + 3 * PAIR + LANES)).intoArray(out, j + 3 * PAIR + LANES);
    }

    /** Four vectors of sums from {@code j} on. */
    private static void twoPairs(
            double[] signal, int offset, Taps taps, int reaching, double[] scale, double[] out, int j) {
        DoubleVector early0 = DoubleVector.zero(SPECIES);
        DoubleVector late0 = early0;
        DoubleVector early1 = early0;
        DoubleVector late1 = early0;
        for (int m = -LANES; m < reaching; m++) {
            DoubleVector earlyTap = broadcast(SPECIES, taps.at(m));
            DoubleVector lateTap = broadcast(SPECIES, taps.at(m + LANES));
            int at = offset + j - m;
            DoubleVector values0 = fromArray(SPECIES, signal, at);
            DoubleVector values1 = fromArray(SPECIES, signal, at + PAIR);
            early0 = early0.add(values0.mul(earlyTap));
            late0 = late0.add(values0.mul(lateTap));
            early1 = early1.add(values1.mul(earlyTap));
            late1 = late1.add(values1.mul(lateTap));
        }
        early0.mul(fromArray(SPECIES, scale, j)).intoArray(out, j);
        late0.mul(fromArray(SPECIES, scale, j + LANES)).intoArray(out, j + LANES);
        early1.mul(fromArray(SPECIES, scale, j + PAIR)).intoArray(out, j + PAIR);
        late1.mul(fromArray(SPECIES, scale, j + PAIR + LANES)).intoArray(out, j + PAIR + LANES);
    }

    private static void single(
            double[] signal, int offset, Taps taps, int reaching, double[] scale, double[] out, int j) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int m = 0; m < reaching; m++) {
            sum = sum.add(fromArray(SPECIES, signal, offset + j - m).mul(taps.at(m)));
        }
        sum.mul(fromArray(SPECIES, scale, j)).intoArray(out, j);
    }
}
