package dev.hindcast.report.page;

/**
 * Whole numbers as text of half the length of JSON's, which the explorer's script unpacks. Each is written in base 32,
 * lowest digit first, with its last digit from the first half of the alphabet and the others from the second. A minus
 * goes before a negative number, and a full stop stands for a missing one.
 */
final class PackedNumbers {
    static final String ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz+*";
    private static final int BASE = 32;

    private final StringBuilder text = new StringBuilder();

    void add(double whole) {
        if (!Double.isFinite(whole)) {
            text.append('.');
            return;
        }
        if (whole < 0) {
            text.append('-');
        }
        double rest = Math.abs(whole);
        while (rest >= BASE) {
            double higher = Math.floor(rest / BASE);
            text.append(ALPHABET.charAt(BASE + (int) (rest - BASE * higher)));
            rest = higher;
        }
        text.append(ALPHABET.charAt((int) rest));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
