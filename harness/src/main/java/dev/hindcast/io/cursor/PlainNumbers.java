package dev.hindcast.io.cursor;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.stream.DoubleStream;

/** Parses numbers as programs write them, to the nearest double and without making strings. For one thread. */
final class PlainNumbers {
    /** A longer number mostly has more digits than a double holds exactly. */
    private static final int LONGEST_PLAIN = 17;

    /** A double holds every whole number up to this exactly, which leaves one rounding: the division. */
    private static final long LARGEST_EXACT = 1L << 53;

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(LONGEST_PLAIN).toArray();
    private final char[] characters = new char[64];

    /** NaN unless the bytes are a finite number such as 12, -0.5 or 1e-05. */
    double parse(byte[] bytes, int from, int to) {
        if (to - from > LONGEST_PLAIN) {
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
        if (digits > LARGEST_EXACT) {
            return parseAny(bytes, from, to);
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
