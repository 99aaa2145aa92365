package dev.hindcast.report.summary;

import dev.hindcast.numerics.Decimals;
import dev.hindcast.text.Wording;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;

/** Numbers for people to read, the same in every locale. A missing one is a dash. */
public final class Format {
    static final String MISSING = "-";
    private static final double LARGEST_PLAIN = 1e12;

    private Format() {}

    static String fixed(double value, int decimals) {
        if (!(Math.abs(value) < 1000)) {
            return significant(value);
        }
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    static String percent(double share, int decimals) {
        return Double.isNaN(share) ? MISSING : fixed(100 * share, decimals) + "%";
    }

    /** A whole number with its thousands separated. */
    static String count(double value) {
        return Math.abs(value) < LARGEST_PLAIN ? Wording.grouped(Math.round(value)) : significant(value);
    }

    /** Three significant digits, or all those of a count. */
    static String significant(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? MISSING : Decimals.text(value);
        }
        if (Math.abs(value) >= 1000 && Math.abs(value) < LARGEST_PLAIN) {
            return count(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(3));
        return Math.abs(value) < 1000 ? Decimals.text(rounded.doubleValue()) : rounded.toString();
    }

    /** As {@link #significant}, with the zeros that keep a column of them aligned. */
    static String amount(double value) {
        double size = Math.abs(value);
        return size < 0.1 ? significant(value) : fixed(value, size < 1 ? 3 : size < 10 ? 2 : size < 100 ? 1 : 0);
    }

    /** A ratio in three characters, such as .62, 1.3 and 24. */
    static String narrow(double ratio) {
        long hundredths = Math.round(100 * ratio);
        long tenths = Math.round(10 * ratio);
        if (hundredths < 100) {
            return (hundredths < 10 ? ".0" : ".") + hundredths;
        }
        return tenths < 100
                ? tenths / 10 + "." + tenths % 10
                : ratio < 99.5 ? String.valueOf(Math.round(ratio)) : ">99";
    }

    static String ratio(double value) {
        return fixed(value, 3);
    }

    /** In words where the digits would only measure how near the baseline's score is to 0. */
    static String skill(double value) {
        return Double.isInfinite(value) ? "baseline was perfect" : value > 1000 ? "over 1,000" : ratio(value);
    }

    static String pValue(double p) {
        return p < 0.001 ? "< 0.001" : fixed(p, 3);
    }

    static String range(String lower, String upper) {
        return lower.equals(MISSING) || upper.equals(MISSING) ? MISSING : lower + " to " + upper;
    }

    public static String date(double epochDay) {
        return Double.isFinite(epochDay)
                ? LocalDate.ofEpochDay(Math.round(epochDay)).toString()
                : MISSING;
    }
}
