package dev.hindcast.numerics;

/**
 * exp and log from additions and multiplications alone, good to a few units in the last place.
 *
 * <p>{@code Math.exp} may differ between JVMs, the Vector API's changes as the JIT warms up, and {@code StrictMath} is
 * slow. These give the same bits everywhere, and {@code VectorKernels} repeats them operation for operation.
 */
public final class Elementary {
    static final double EXP_MIN = -708;
    static final double EXP_MAX = 709;
    static final double LOG2_E = 0x1.71547652b82fep0;
    static final double LN2_HIGH = 0x1.62e42fee00000p-1;
    static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    /** Adding this leaves the nearest integer in the low bits of the sum. */
    static final double ROUNDER = 0x1.8p52;

    static final long SQRT_HALF_BITS = 0x3fe6a09e667f3bcdL;
    static final long ONE_BITS = 0x3ff0000000000000L;
    static final long FRACTION_MASK = 0x000fffffffffffffL;
    static final long TWO_52_BITS = 0x4330000000000000L;
    static final int FRACTION_BITS = 52;
    static final int EXPONENT_BIAS = 1023;

    private Elementary() {}

    /** Saturates near 1e-308 and 1e308 in place of reaching 0 and infinity. */
    public static double exp(double argument) {
        double x = argument < EXP_MIN ? EXP_MIN : argument > EXP_MAX ? EXP_MAX : argument;
        double shifted = x * LOG2_E + ROUNDER;
        double k = shifted - ROUNDER;
        double r = x - k * LN2_HIGH - k * LN2_LOW;
        double r2 = r * r;
        double r4 = r2 * r2;
        // Taylor's series from the square on, in Estrin's order for a short chain of dependencies.
        double low = (r * (1.0 / 6) + 1.0 / 2) + (r * (1.0 / 120) + 1.0 / 24) * r2;
        double middle = (r * (1.0 / 5040) + 1.0 / 720) + (r * (1.0 / 362880) + 1.0 / 40320) * r2;
        double high = (r * (1.0 / 39916800) + 1.0 / 3628800) + r2 * (1.0 / 479001600);
        double series = ((high * r4 + middle) * r4 + low) * r2 + r + 1;
        long power = (Double.doubleToRawLongBits(shifted) + EXPONENT_BIAS) << FRACTION_BITS;
        return series * Double.longBitsToDouble(power);
    }

    public static double log(double x) {
        if (!isPositiveNormal(x)) {
            return StrictMath.log(x);
        }
        // x = m 2^k with m between the roots of 1/2 and 2, and log m = 2 atanh s.
        long bits = Double.doubleToRawLongBits(x) + (ONE_BITS - SQRT_HALF_BITS);
        double k = Double.longBitsToDouble((bits >>> FRACTION_BITS) | TWO_52_BITS) - (0x1p52 + EXPONENT_BIAS);
        double m = Double.longBitsToDouble((bits & FRACTION_MASK) + SQRT_HALF_BITS);
        double s = (m - 1) / (m + 1);
        double z = s * s;
        double z2 = z * z;
        double z4 = z2 * z2;
        double low = (z * (2.0 / 5) + 2.0 / 3) + (z * (2.0 / 9) + 2.0 / 7) * z2;
        double middle = (z * (2.0 / 13) + 2.0 / 11) + (z * (2.0 / 17) + 2.0 / 15) * z2;
        double series = (((z4 * (2.0 / 19) + middle) * z4 + low) * z + 2) * s;
        return series + k * LN2_LOW + k * LN2_HIGH;
    }

    public static boolean isPositiveNormal(double x) {
        return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE;
    }

    /** {@code base} is positive. */
    public static double pow(double base, double exponent) {
        return exp(exponent * log(base));
    }

    public static double clamp(double value, double min, double max) {
        return value < min ? min : value > max ? max : value;
    }
}
