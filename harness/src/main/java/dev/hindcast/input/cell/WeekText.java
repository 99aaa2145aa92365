package dev.hindcast.input.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A week's label as written.
 *
 * @param marked whether a letter shows that it is a week, as in 2021-W10; 202110 might be a month
 */
public record WeekText(int year, int week, boolean marked) {
    private static final String YEAR = "(?<year>(?:19|20)\\d\\d)";
    private static final String MARK = "(?<mark>w|wk|week|ew|kw|s|se|sem)";
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?i)" + YEAR + "(?:[-_/ ]?" + MARK + "[-_ ]?|[-_/ ]|(?=\\d\\d))(?<week>\\d\\d?)(?:\\.0)?");
    private static final Pattern WEEK_FIRST =
            Pattern.compile("(?i)(?:" + MARK + " ?)?(?<week>\\d\\d?)(?:[-_/ ]|, )" + YEAR);
    private static final int MOST_WEEKS = 53;

    /** Null if the text has the shape of no week. */
    public static @Nullable WeekText parse(String text) {
        Matcher matcher = YEAR_FIRST.matcher(text);
        if (!matcher.matches() && !matcher.usePattern(WEEK_FIRST).matches()) {
            return null;
        }
        int week = Integer.parseInt(matcher.group("week"));
        return week < 1 || week > MOST_WEEKS
                ? null
                : new WeekText(Integer.parseInt(matcher.group("year")), week, matcher.group("mark") != null);
    }
}
