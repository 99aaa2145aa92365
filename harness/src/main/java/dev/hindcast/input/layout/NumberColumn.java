package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.NumberText;
import dev.hindcast.io.table.Row;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column of counts, NaN where missing. The whole column decides the decimal mark: counts are whole numbers, so that
 * 1,234 and 1.234 are both 1234, unless some cell shows otherwise.
 */
public final class NumberColumn {
    /** -999, -9999 and so on, which no correction of a count comes to by chance. */
    private static final Pattern NEGATIVE_CODE = Pattern.compile("[-\u2212]9(?:[,. ]?9){2,}(?:[.,]0+)?");

    private static final int HIGH_CODE = 9999;
    private static final int MOST_NAMED = 3;

    private record Witness(String text, int line) {}

    private final Path file;
    private final String name;
    private double[] values;
    private int size;
    // The cells held as whole numbers that are a thousandth of that if the decimal mark proves to be theirs.
    private final BitSet ifPoint = new BitSet();
    private final BitSet ifComma = new BitSet();
    private final BitSet withheld = new BitSet();
    private final BitSet markedMissing = new BitSet();
    private final LineCount suppressed = new LineCount();
    private final LineCount codes = new LineCount();
    /** The lines of the cells that hold {@link #HIGH_CODE}, by their position. */
    private final Map<Integer, Integer> highCodes = new HashMap<>();

    private final List<String> warnings = new ArrayList<>();
    /** The first few cells with a point or a comma. */
    private final List<Witness> marked = new ArrayList<>();

    private @Nullable Witness showsPercent;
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
        if (whole == HIGH_CODE) {
            highCodes.put(size, line);
        }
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
            if (!text.isEmpty()) {
                markedMissing.set(size);
            }
            return Double.NaN;
        }
        NumberText number = NumberText.parse(NumberText.withoutPercent(text));
        if (number == null
                ? NumberText.isSuppressed(text)
                : number.isNegative() && NEGATIVE_CODE.matcher(text).matches()) {
            (number == null ? suppressed : codes).add(line, text);
            withheld.set(size);
            return Double.NaN;
        }
        if (number == null) {
            throw new BadInputException(
                    file,
                    line,
                    text.startsWith(Row.UNSAVED_FORMULA)
                            ? unsaved(text)
                            : Wording.quote(text) + " in " + name
                                    + " is not a count; mend it, or leave a missing one empty");
        }
        if (marked.size() < MOST_NAMED && (number.withPoint() % 1 > 0 || number.withComma() % 1 > 0)) {
            marked.add(new Witness(text, line));
        }
        showsPercent = showsPercent == null && text.endsWith("%") ? new Witness(text, line) : showsPercent;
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

    static String unsaved(String cell) {
        return "there is a " + cell
                + "; open the workbook in a spreadsheet program and save it, which stores the values";
    }

    /**
     * The values in the order added, in an array that may be longer. Call it once.
     *
     * @param levels whether they may be rates or shares
     */
    public double[] resolve(boolean levels) {
        if (showsPercent != null && !levels) {
            throw new BadInputException(
                    file,
                    showsPercent.line(),
                    Wording.quote(showsPercent.text()) + " in " + name
                            + " is a share, not a count; to forecast it, pass " + Advice.flag("column", name)
                            + " --kind level");
        }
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
        if (levels && showsPoint == null && showsComma == null) {
            readAsFractionsIfAllAre();
        }
        withholdHighCodes();
        return values;
    }

    /** Rates written to three places look like thousands, but whole numbers would not all have four to six digits. */
    private void readAsFractionsIfAllAre() {
        long known = Arrays.stream(values, 0, size)
                .filter(value -> Math.abs(value) > 0)
                .count();
        BitSet all = ifPoint.isEmpty() && HeaderWords.namesALevel(name) ? ifComma : ifPoint;
        if (known > 0 && all.cardinality() == known) {
            all.stream().forEach(i -> values[i] /= 1000);
            warnings.add(
                    "every value of " + name + " has three digits after its mark, which is taken as a decimal mark");
        }
    }

    /**
     * A spreadsheet that takes 1.020 for a fraction saves it as 1.02. That fits where no value reaches 1,000, and the
     * fractions have at most three places and either stand among far larger whole numbers or under a header of counts.
     */
    public Optional<String> doubtOfFractions() {
        DoubleSummaryStatistics whole = new DoubleSummaryStatistics();
        DoubleSummaryStatistics fractions = new DoubleSummaryStatistics();
        boolean threePlaces = false;
        for (int i = 0; i < size && !marked.isEmpty(); i++) {
            double value = values[i];
            if (value >= 1000 || (value > 0 && value < 1) || hasFraction(1000 * value)) {
                return Optional.empty();
            }
            threePlaces |= hasFraction(100 * value);
            if (value > 0) {
                (hasFraction(value) ? fractions : whole).accept(value);
            }
        }
        boolean fits = (whole.getMax() >= 100 && whole.getAverage() >= 10 * fractions.getAverage())
                || (threePlaces
                        && HeaderWords.ofPlainCount(name)
                                .flatMap(HeaderWords.Meaning::measure)
                                .isPresent());
        List<String> cells = marked.stream()
                .map(cell -> Wording.quote(cell.text()) + " on line " + cell.line())
                .toList();
        return Optional.of(name + " is read with fractions (" + String.join("; ", cells)
                        + "); if they are thousands that lost their last zeros, write them without the mark")
                .filter(doubt -> fits && fractions.getCount() > 0);
    }

    private static boolean hasFraction(double value) {
        return Math.abs(value - Math.rint(value)) > 1e-6;
    }

    /** It is a code where it recurs, far above every other value. */
    private void withholdHighCodes() {
        if (highCodes.size() >= 3
                && highCodes.size() < size
                && Arrays.stream(values, 0, size).noneMatch(value -> value != HIGH_CODE && value > HIGH_CODE / 4.0)) {
            highCodes.forEach((at, line) -> {
                values[at] = Double.NaN;
                withheld.set(at);
                codes.add(line, String.valueOf(HIGH_CODE));
            });
        }
    }

    /** Whether a value exists but is not given, so that it cannot be taken for zero. */
    public boolean isWithheld(int at) {
        return withheld.get(at);
    }

    /** Takes cells such as NA for values that exist but are not given. */
    public void withholdMarked() {
        withheld.or(markedMissing);
    }

    /** Of a missing value. */
    public boolean isEmptyCell(int at) {
        return !markedMissing.get(at) && !withheld.get(at);
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        suppressed
                .warning("value", "of " + name + " suppressed, and taken as missing")
                .ifPresent(all::add);
        codes.warning("value", "of " + name + " taken as a code for missing").ifPresent(all::add);
        return all;
    }
}
