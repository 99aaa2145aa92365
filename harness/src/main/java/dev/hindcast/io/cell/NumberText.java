package dev.hindcast.io.cell;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as written, under both conventions. A reading is NaN where the text cannot be written that way.
 *
 * @param withPoint its value if the decimal mark is a point
 * @param withComma its value if the decimal mark is a comma
 */
public record NumberText(double withPoint, double withComma) {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "-", "--", "\u2013", "\u2014", ".", "..");
    private static final Pattern SUPPRESSED = Pattern.compile(
            "(?i)x{1,3}|\\*+|:|\\[[a-z]]|suppressed|masked|not available|n\\.?[dbr]\\.?|[<≤]=? ?\\d\\d?|[01] ?(to|-|\u2013|à|a|bis) ?\\d\\d?");
    private static final double LARGEST = 1e15;
    private static final int LONGEST = 40;

    public static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether it stands for a count that exists but is not given, often because it is small. */
    public static boolean isSuppressed(String text) {
        return SUPPRESSED.matcher(text).matches();
    }

    public boolean isNegative() {
        return withPoint < 0 || withComma < 0;
    }

    public static String withoutPercent(String text) {
        return text.endsWith("%")
                ? text.substring(0, text.length() - 1).replace('\u00a0', ' ').strip()
                : text;
    }

    /** Null if the text is a number under neither convention. */
    public static @Nullable NumberText parse(String text) {
        double withPoint = read(text, '.', ',');
        double withComma = read(text, ',', '.');
        return Double.isNaN(withPoint) && Double.isNaN(withComma) ? null : new NumberText(withPoint, withComma);
    }

    /** The text of a number that a file stores as one. There 1.234 is a fraction, and must not pass for a thousand. */
    public static String unambiguous(String stored) {
        int point = stored.length() - 4;
        return point > 0 && stored.charAt(point) == '.' && isDigit(stored.charAt(point + 2)) ? stored + "0" : stored;
    }

    /** Reads a sign, digits in groups of three (or two, as in India, before the last), a fraction and an exponent. */
    private static double read(String text, char decimalMark, char groupMark) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        boolean negative = text.charAt(0) == '-' || text.charAt(0) == '\u2212';
        int start = negative || text.charAt(0) == '+' ? 1 : 0;
        int at = start;
        int group = 0;
        boolean grouped = false;
        StringBuilder plain = new StringBuilder(negative ? "-" : "");
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (isDigit(c)) {
                plain.append(c);
                group++;
            } else if (c == groupMark || c == '\'' || c == '\u2019' || Character.isSpaceChar(c)) {
                if (group < (grouped ? 2 : 1) || group > 3 || text.charAt(start) == '0') {
                    return Double.NaN;
                }
                grouped = true;
                group = 0;
            } else {
                break;
            }
        }
        if (grouped && group != 3) {
            return Double.NaN;
        }
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c != decimalMark && !isDigit(c) && "eE+-".indexOf(c) < 0) {
                return Double.NaN;
            }
            plain.append(c == decimalMark ? '.' : c);
        }
        try {
            double value = Double.parseDouble(plain.toString());
            return Math.abs(value) < LARGEST ? value + 0.0 : Double.NaN;
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
