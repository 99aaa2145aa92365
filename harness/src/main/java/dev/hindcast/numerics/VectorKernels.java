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
import static dev.hindcast.numerics.VectorWidth.LANES;
import static dev.hindcast.numerics.VectorWidth.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The kernels on the Vector API. */
final class VectorKernels implements Kernels {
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
    public void draw(TruncatedT batch, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector low = fromArray(SPECIES, batch.lows, i);
            DoubleVector high = fromArray(SPECIES, batch.highs, i);
            DoubleVector centre = fromArray(SPECIES, batch.centres, i);
            DoubleVector deviation = fromArray(SPECIES, batch.deviations, i);
            DoubleVector mode = centre.max(low).min(high);
            DoubleVector narrowed =
                    deviation.div(centre.sub(mode).abs().div(deviation).add(1));
            DoubleVector scale = narrowed.min(high.sub(low).mul(4)).mul(TruncatedT.SCALE);
            DoubleVector twice = scale.mul(2).mul(scale);
            DoubleVector below = low.sub(mode);
            DoubleVector above = high.sub(mode);
            DoubleVector from = below.div(twice.add(below.mul(below)).sqrt());
            DoubleVector range = above.div(twice.add(above.mul(above)).sqrt()).sub(from);
            DoubleVector at = from.add(fromArray(SPECIES, batch.uniforms, i).mul(range));
            DoubleVector stretch =
                    at.broadcast(2.0).div(at.broadcast(1.0).sub(at.mul(at))).sqrt();
            scale.mul(range).mul(0.5).mul(stretch).mul(stretch).mul(stretch).intoArray(batch.inverseDensities, i);
            mode.add(scale.mul(at).mul(stretch)).max(low).min(high).intoArray(batch.values, i);
        }
    }

    @Override
    public void convolve(
            double[] signal, int offset, Taps taps, int reaching, double[] scale, double[] out, int length) {
        VectorConvolution.convolve(signal, offset, taps, reaching, scale, out, length);
    }

    @Override
    public void sumRows(double[] matrix, RowWeights weights, double[] out) {
        for (int column = 0; column < BLOCK; column += LANES) {
            VectorProducts.sumRows(matrix, column, weights, out);
        }
    }

    @Override
    public void dots(double[] x, double[][] others, int count, int length, DotProducts out) {
        VectorProducts.dots(x, others, count, length, out);
    }
}
