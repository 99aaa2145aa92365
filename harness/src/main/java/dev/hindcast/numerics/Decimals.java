package dev.hindcast.numerics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Numbers as the tables hold them: twelve significant digits, with no exponent in the everyday range. {@code
 * Double.toString} differs between JDKs and {@code String.format} would take longer than the fits.
 */
public final class Decimals {
    /** The most bytes that {@link #write} takes. */
    public static final int MAX_LENGTH = 24;

    private static final int DIGITS = 12;
    private static final double SMALLEST_PLAIN = 1e-6;
    private static final double LARGEST_PLAIN = 1e15;
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

    private Decimals() {}

    /** The number that reading back the text of {@code value} gives. */
    public static double round(double value) {
        double size = Math.abs(value);
        if (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN) {
            double power = POWERS[decimals(size)];
            return Math.rint(value * power) / power;
        }
        return value == 0 || !Double.isFinite(value) ? value : scientific(value).doubleValue();
    }

    /** As {@link #write}. */
    public static String text(double value) {
        byte[] bytes = new byte[MAX_LENGTH];
        return new String(bytes, 0, write(value, bytes, 0), UTF_8);
    }

    /** Writes ASCII and returns where it ends. NaN, a missing value, is empty; an infinity is {@code Inf}. */
    public static int write(double value, byte[] out, int start) {
        double size = Math.abs(value);
        if (!(size >= SMALLEST_PLAIN && size < LARGEST_PLAIN) && size != 0) {
            byte[] text = unusual(value).getBytes(UTF_8);
            System.arraycopy(text, 0, out, start, text.length);
            return start + text.length;
        }
        int at = start;
        if (value < 0) {
            out[at++] = '-';
        }
        int decimals = size == Math.rint(size) ? 0 : decimals(size);
        long digits = (long) Math.rint(size * POWERS[decimals]);
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        int width = decimals + 1;
        while (digits >= POWERS[width]) {
            width++;
        }
        int end = at + width + (decimals > 0 ? 1 : 0);
        int point = decimals > 0 ? end - 1 - decimals : -1;
        for (int i = end - 1; i >= at; i--) {
            if (i == point) {
                out[i] = '.';
            } else {
                long rest = digits / 10;
                out[i] = (byte) ('0' + (digits - rest * 10));
                digits = rest;
            }
        }
        return end;
    }

    private static int decimals(double size) {
        if (size < 1) {
            int decimals = DIGITS;
            while (size * POWERS[decimals] < POWERS[DIGITS - 1]) {
                decimals++;
            }
            return decimals;
        }
        // 77 / 256 is just below log10(2), so the guess is right or one short.
        int whole = ((Math.getExponent(size) * 77) >> 8) + 1;
        return Math.max(0, DIGITS - (size >= POWERS[whole] ? whole + 1 : whole));
    }

    private static String unusual(double value) {
        if (Double.isFinite(value)) {
            return scientific(value).stripTrailingZeros().toString();
        }
        return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
    }

    private static BigDecimal scientific(double value) {
        return new BigDecimal(value).round(new MathContext(DIGITS, RoundingMode.HALF_EVEN));
    }
}
