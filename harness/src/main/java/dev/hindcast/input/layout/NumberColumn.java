package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.cell.NumberText;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A column of counts, NaN where missing. The whole column decides the decimal mark: counts are whole numbers, so that
 * 1,234 and 1.234 are both 1234, unless some cell shows otherwise.
 */
public final class NumberColumn {
    private record Witness(String text, int line) {}

    private final Path file;
    private final String name;
    private double[] values;
    private int size;
    // The cells held as whole numbers that are a thousandth of that if the decimal mark proves to be theirs.
    private final BitSet ifPoint = new BitSet();
    private final BitSet ifComma = new BitSet();
    private @Nullable Witness showsPoint;
    private @Nullable Witness showsComma;

    public NumberColumn(Path file, String name, int capacity) {
        this.file = file;
        this.name = name;
        values = new double[Math.max(capacity, 16)];
    }

    public void add(String text, int line) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        long whole = plainDigits(text);
        values[size] = whole >= 0 ? (double) whole : unusual(text, line);
        size++;
    }

    /** Nearly every cell is digits, perhaps with the ".0" that pandas adds; -1 for any other. */
    private long plainDigits(String text) {
        int length = showsPoint != null && text.endsWith(".0") ? text.length() - 2 : text.length();
        long whole = length == 0 || length > 15 ? -1 : 0;
        for (int i = 0; i < length && whole >= 0; i++) {
            int digit = text.charAt(i) - '0';
            whole = digit < 0 || digit > 9 ? -1 : whole * 10 + digit;
        }
        return whole;
    }

    private double unusual(String text, int line) {
        if (NumberText.isMissing(text)) {
            return Double.NaN;
        }
        NumberText number = NumberText.parse(text);
        if (number == null) {
            throw new BadInputException(
                    file, line, Wording.quote(text) + " in " + name + " is not a count; leave a missing one empty");
        }
        if (Double.isNaN(number.withComma())) {
            showsPoint = showsPoint == null ? new Witness(text, line) : showsPoint;
            return number.withPoint();
        }
        if (Double.isNaN(number.withPoint())) {
            showsComma = showsComma == null ? new Witness(text, line) : showsComma;
            return number.withComma();
        }
        ifPoint.set(size, Math.abs(number.withPoint()) < Math.abs(number.withComma()));
        ifComma.set(size, Math.abs(number.withComma()) < Math.abs(number.withPoint()));
        return ifPoint.get(size) ? number.withComma() : number.withPoint();
    }

    /** The values in the order added, in an array that may be longer. Call it once. */
    public double[] resolve() {
        if (showsPoint != null && showsComma != null) {
            throw new BadInputException(
                    file,
                    Math.max(showsPoint.line(), showsComma.line()),
                    name + " mixes decimal marks: " + Wording.quote(showsPoint.text()) + " (line " + showsPoint.line()
                            + ") and " + Wording.quote(showsComma.text()) + " (line " + showsComma.line() + ")");
        }
        if (showsPoint != null || showsComma != null) {
            (showsPoint != null ? ifPoint : ifComma).stream().forEach(i -> values[i] /= 1000);
        }
        return values;
    }
}
