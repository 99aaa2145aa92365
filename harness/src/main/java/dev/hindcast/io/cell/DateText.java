package dev.hindcast.io.cell;

import dev.hindcast.io.table.Limit;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as written, split into fields whose order may still be open. Any time of day is dropped.
 *
 * @param third the last field, or -1 where there is no year
 * @param order the order of the fields, or null if the text does not show it
 */
public record DateText(
        int first, int second, int third, @Nullable Order order) {
    public static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);

    public enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST
    }

    private static final Pattern TIME =
            Pattern.compile("(?:T|,?\\s+)\\d{1,2}:\\d{2}(?::\\d{2}(?:[.,]\\d+)?)?\\s*(?:[AaPp]\\.?[Mm]\\.?)?\\s*"
                    + "(?:[A-Z]{1,4})?\\s*(?:[-+]\\d{2}(?::?\\d{2})?)?$");
    // R puts an X before a column name that starts with a digit.
    private static final Pattern NUMERIC =
            Pattern.compile("X?(\\d{1,4})([-/. ]) ?(\\d{1,2})(?:\\2 ?(\\d{4}|\\d{1,2}))?\\.?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern EAST_ASIAN = Pattern.compile("(\\d{4})[年년] ?(\\d\\d?)[月월] ?(\\d\\d?)[日일]");
    private static final Pattern SERIAL = Pattern.compile("([2-6]\\d{4})(?:[.,]\\d+)?");
    private static final Pattern RANGE = Pattern.compile(" (?:to|bis|au|al?) | ?(?:--|[-/_~\u2013\u2014]) ?");
    private static final Pattern TOKEN = Pattern.compile("\\p{L}+|\\d{1,8}");
    private static final Set<String> FILLERS = Set.of("st", "nd", "rd", "th", "er", "of", "de");

    /** Null if the text has the shape of no date. */
    public static @Nullable DateText parse(String written) {
        return parse(written, SPREADSHEET_DAY_ZERO);
    }

    /** The same in a workbook whose numbered dates count from {@code dayZero}. */
    public static @Nullable DateText parse(String written, LocalDate dayZero) {
        if (written.isEmpty() || written.length() > Limit.NAME_LENGTH.most) {
            return null;
        }
        String text = written.indexOf(':') < 0 ? written : TIME.matcher(written).replaceFirst("");
        Matcher matcher = NUMERIC.matcher(text);
        if (matcher.matches()) {
            boolean yearFirst = matcher.group(1).length() > 2;
            if (matcher.group(4) == null) {
                return yearFirst ? null : new DateText(field(matcher, 1), field(matcher, 3), -1, null);
            }
            return new DateText(
                    field(matcher, 1), field(matcher, 3), field(matcher, 4), yearFirst ? Order.YEAR_FIRST : null);
        }
        matcher = COMPACT.matcher(text);
        if (matcher.matches()) {
            return new DateText(field(matcher, 1), field(matcher, 2), field(matcher, 3), Order.YEAR_FIRST);
        }
        matcher = EAST_ASIAN.matcher(text);
        if (matcher.matches()) {
            return new DateText(field(matcher, 1), field(matcher, 2), field(matcher, 3), Order.YEAR_FIRST);
        }
        matcher = SERIAL.matcher(text);
        if (matcher.matches()) {
            return of(dayZero.plusDays(field(matcher, 1)));
        }
        return withMonthName(text);
    }

    /** Returns the first and last day of a range such as 2024-09-30/2024-10-06, or nothing for any other text. The first may lack its year. */
    public static List<DateText> range(String text) {
        for (Matcher mark = RANGE.matcher(text); text.length() <= Limit.NAME_LENGTH.most && mark.find(); ) {
            DateText from = parse(text.substring(0, mark.start()));
            DateText to = from != null && NumberText.parse(text.substring(0, mark.start())) == null
                    ? parse(text.substring(mark.end()))
                    : null;
            if (from != null && to != null && to.hasYear() && NumberText.parse(text.substring(mark.end())) == null) {
                return List.of(from, to);
            }
        }
        return List.of();
    }

    /** Whether the text is a date that could not as well be a count. */
    public static boolean isPlainly(String text) {
        return NumberText.parse(text) == null && parse(text) != null;
    }

    static DateText of(LocalDate date) {
        return new DateText(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), Order.YEAR_FIRST);
    }

    private static int field(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }

    private static @Nullable DateText withMonthName(String text) {
        if (text.chars().anyMatch(c -> "\t;|\"".indexOf(c) >= 0)) {
            return null; // parts of several cells, split by the wrong separator
        }
        List<Integer> numbers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text.toLowerCase(Locale.ROOT)); token.find(); ) {
            if (Character.isDigit(token.group().charAt(0))) {
                numbers.add(Integer.valueOf(token.group()));
            } else if (!FILLERS.contains(token.group())) {
                words.add(token.group());
            }
        }
        if (numbers.isEmpty() || numbers.size() > 2 || words.isEmpty() || words.size() > 2) {
            return null;
        }
        int month = CalendarWords.month(words.get(words.size() - 1));
        if (month == 0 || (words.size() == 2 && !CalendarWords.isWeekday(words.get(0)))) {
            return null;
        }
        int year = numbers.size() == 2 ? numbers.get(1) : -1;
        if (numbers.get(0) > 31) {
            return year < 0 ? null : new DateText(numbers.get(0), month, year, Order.YEAR_FIRST);
        }
        return new DateText(numbers.get(0), month, year, Order.DAY_FIRST);
    }

    /** Two-digit years run from 1969 to 2068, as in POSIX. */
    static int fullYear(int year) {
        return year >= 100 ? year : year < 69 ? year + 2000 : year + 1900;
    }

    public boolean hasYear() {
        return third >= 0;
    }

    /** Null if there is no such date. {@code ifNoYear} supplies a missing year. */
    @Nullable
    public LocalDate resolve(Order ifOpen, int ifNoYear) {
        Order used = order == null ? ifOpen : order;
        int year = used == Order.YEAR_FIRST ? first : hasYear() ? third : ifNoYear;
        int day = used == Order.YEAR_FIRST ? third : used == Order.DAY_FIRST ? first : second;
        try {
            return LocalDate.of(fullYear(year), used == Order.MONTH_FIRST ? first : second, day);
        } catch (DateTimeException noSuchDate) {
            return null;
        }
    }
}
