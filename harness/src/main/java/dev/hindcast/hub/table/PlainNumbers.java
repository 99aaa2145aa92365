package dev.hindcast.hub.table;

import com.fasterxml.jackson.core.io.NumberInput;

/** Parses numbers as programs write them, to the nearest double and without making strings. For one thread. */
final class PlainNumbers {
    /** So many digits make a whole number that a double holds exactly, which leaves one rounding: the division. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final char[] characters = new char[64];

    /** NaN unless the bytes are a finite number such as 12, -0.5 or 1e-05. */
    double parse(byte[] bytes, int from, int to) {
        if (to - from > EXACT_DIGITS) {
            return parseAny(bytes, from, to);
        }
        long digits = 0;
        int point = -1;
        for (int at = from; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (bytes[at] == '.' && point < 0 && at > from) {
                point = at;
            } else {
                return parseAny(bytes, from, to);
            }
        }
        return from == to ? Double.NaN : point < 0 ? (double) digits : (double) digits / POWERS[to - 1 - point];
    }

    private double parseAny(byte[] bytes, int from, int to) {
        // Java's own syntax also has 1d, 0x1p3 and Infinity.
        if (to - from > characters.length || bytes[to - 1] < '0' || bytes[to - 1] > '9') {
            return Double.NaN;
        }
        for (int at = from; at < to; at++) {
            if (bytes[at] > 'e') {
                return Double.NaN;
            }
            characters[at - from] = (char) (bytes[at] & 0xff);
        }
        try {
            double number = NumberInput.parseDouble(characters, 0, to - from, true);
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
