package dev.hindcast.numerics;

import static dev.hindcast.numerics.Elementary.EXPONENT_BIAS;
import static dev.hindcast.numerics.Elementary.EXP_MAX;
import static dev.hindcast.numerics.Elementary.EXP_MIN;
import static dev.hindcast.numerics.Elementary.FRACTION_BITS;
import static dev.hindcast.numerics.Elementary.FRACTION_MASK;
import static dev.hindcast.numerics.Elementary.LN2_HIGH;
import static dev.hindcast.numerics.Elementary.LN2_LOW;
import static dev.hindcast.numerics.Elementary.LOG2_E;
import static dev.hindcast.numerics.Elementary.ONE_BITS;
import static dev.hindcast.numerics.Elementary.ROUNDER;
import static dev.hindcast.numerics.Elementary.SQRT_HALF_BITS;
import static dev.hindcast.numerics.Elementary.TWO_52_BITS;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. They use no fused multiply-add, which is emulated very slowly where the processor
 * lacks it and would round differently from the scalar code. No vector crosses a method of ours: one that the JIT chose
 * not to inline would put it on the heap.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > BLOCK ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void exp(double factor, double[] arguments, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector x =
                    fromArray(SPECIES, arguments, i).mul(factor).max(EXP_MIN).min(EXP_MAX);
            DoubleVector shifted = x.mul(LOG2_E).add(ROUNDER);
            DoubleVector k = shifted.sub(ROUNDER);
            DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
            DoubleVector r2 = r.mul(r);
            DoubleVector r4 = r2.mul(r2);
            DoubleVector low = r.mul(1.0 / 6)
                    .add(1.0 / 2)
                    .add(r.mul(1.0 / 120).add(1.0 / 24).mul(r2));
            DoubleVector middle = r.mul(1.0 / 5040)
                    .add(1.0 / 720)
                    .add(r.mul(1.0 / 362880).add(1.0 / 40320).mul(r2));
            DoubleVector high = r.mul(1.0 / 39916800).add(1.0 / 3628800).add(r2.mul(1.0 / 479001600));
            DoubleVector series =
                    high.mul(r4).add(middle).mul(r4).add(low).mul(r2).add(r).add(1);
            LongVector power =
                    shifted.reinterpretAsLongs().add(EXPONENT_BIAS).lanewise(VectorOperators.LSHL, FRACTION_BITS);
            series.mul(power.reinterpretAsDoubles()).intoArray(out, i);
        }
    }

    @Override
    public void log(double[] x, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            LongVector bits = fromArray(SPECIES, x, i).reinterpretAsLongs().add(ONE_BITS - SQRT_HALF_BITS);
            DoubleVector k = bits.lanewise(VectorOperators.LSHR, FRACTION_BITS)
                    .or(TWO_52_BITS)
                    .reinterpretAsDoubles()
                    .sub(0x1p52 + EXPONENT_BIAS);
            DoubleVector m = bits.and(FRACTION_MASK).add(SQRT_HALF_BITS).reinterpretAsDoubles();
            DoubleVector s = m.sub(1).div(m.add(1));
            DoubleVector z = s.mul(s);
            DoubleVector z2 = z.mul(z);
            DoubleVector z4 = z2.mul(z2);
            DoubleVector low =
                    z.mul(2.0 / 5).add(2.0 / 3).add(z.mul(2.0 / 9).add(2.0 / 7).mul(z2));
            DoubleVector middle = z.mul(2.0 / 13)
                    .add(2.0 / 11)
                    .add(z.mul(2.0 / 17).add(2.0 / 15).mul(z2));
            DoubleVector series =
                    z4.mul(2.0 / 19).add(middle).mul(z4).add(low).mul(z).add(2).mul(s);
            series.add(k.mul(LN2_LOW)).add(k.mul(LN2_HIGH)).intoArray(out, i);
        }
    }

    @Override
    public void convolve(
            double[] signal, int offset, double[] taps, int tapCount, double[] scale, double[] out, int length) {
        int end = Kernels.padded(length);
        int j = 0;
        // Four vectors of sums at a time, so that no addition waits for the one before it.
        for (; j + 4 * LANES <= end; j += 4 * LANES) {
            DoubleVector sum0 = DoubleVector.zero(SPECIES);
            DoubleVector sum1 = sum0;
            DoubleVector sum2 = sum0;
            DoubleVector sum3 = sum0;
            for (int m = 0; m < tapCount; m++) {
                DoubleVector tap = DoubleVector.broadcast(SPECIES, taps[m]);
                int at = offset + j - m;
                sum0 = sum0.add(fromArray(SPECIES, signal, at).mul(tap));
                sum1 = sum1.add(fromArray(SPECIES, signal, at + LANES).mul(tap));
                sum2 = sum2.add(fromArray(SPECIES, signal, at + 2 * LANES).mul(tap));
                sum3 = sum3.add(fromArray(SPECIES, signal, at + 3 * LANES).mul(tap));
            }
            sum0.mul(fromArray(SPECIES, scale, j)).intoArray(out, j);
            sum1.mul(fromArray(SPECIES, scale, j + LANES)).intoArray(out, j + LANES);
            sum2.mul(fromArray(SPECIES, scale, j + 2 * LANES)).intoArray(out, j + 2 * LANES);
            sum3.mul(fromArray(SPECIES, scale, j + 3 * LANES)).intoArray(out, j + 3 * LANES);
        }
        for (; j < end; j += LANES) {
            DoubleVector sum = DoubleVector.zero(SPECIES);
            for (int m = 0; m < tapCount; m++) {
                sum = sum.add(fromArray(SPECIES, signal, offset + j - m).mul(taps[m]));
            }
            sum.mul(fromArray(SPECIES, scale, j)).intoArray(out, j);
        }
    }

    @Override
    public double dot(double[] x, double[] y, int length, double[] parts) {
        int end = Kernels.padded(length);
        for (int part = 0; part < BLOCK; part += LANES) {
            DoubleVector sum = DoubleVector.zero(SPECIES);
            for (int i = part; i < end; i += BLOCK) {
                sum = sum.add(fromArray(SPECIES, x, i).mul(fromArray(SPECIES, y, i)));
            }
            sum.intoArray(parts, part);
        }
        return Kernels.sumOfParts(parts);
    }
}
