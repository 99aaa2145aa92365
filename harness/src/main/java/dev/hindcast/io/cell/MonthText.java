package dev.hindcast.io.cell;

import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a month that is written with its name or a mark, as in Jan-19, January 2019 and 2019M01. */
public final class MonthText {
    private static final String YEAR = "(?<year>(?:19|20)\\d\\d|\\d\\d)";
    private static final String NAME = "(?<month>\\p{L}{3,})\\.?";
    private static final List<Pattern> SHAPES = Stream.of(
                    NAME + "(?: de |[-_/ ,']*)" + YEAR,
                    YEAR + "[-_/ ]*" + NAME,
                    "(?<year>(?:19|20)\\d\\d)[-_ ]?[Mm年년] ?(?<month>\\d\\d?)[月월]?")
            .map(Pattern::compile)
            .toList();

    private MonthText() {}

    /** Returns null if the text has the shape of no month. Jan-19 has the shape of a day too. */
    public static @Nullable YearMonth parse(String text) {
        for (Pattern shape : SHAPES) {
            Matcher matcher = shape.matcher(text);
            int month = matcher.matches() ? number(matcher.group("month")) : 0;
            if (month > 0) {
                return YearMonth.of(DateText.fullYear(Integer.parseInt(matcher.group("year"))), month);
            }
        }
        return null;
    }

    /** Returns 1 to 12 for a month's number or name, and 0 for any other text. */
    public static int number(String text) {
        return text.matches("0?[1-9]|1[0-2]")
                ? Integer.parseInt(text)
                : CalendarWords.month(text.toLowerCase(Locale.ROOT).replace(".", ""));
    }
}
