package dev.hindcast.io.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A week's label as written.
 *
 * @param marked whether a letter shows that it is a week, as in 2021-W10; 202110 might be a month
 * @param ofSeason whether {@code year} is the first of a season's two, as in 2021/2022 40
 */
public record WeekText(int year, int week, boolean marked, boolean ofSeason) {
    private static final String YEAR = "(?<year>(?:19|20)\\d\\d)";
    private static final String MARK = "(?<mark>w|wk|week|ew|kw|s|se|sem)";
    private static final Pattern YEAR_FIRST = Pattern.compile("(?i)" + YEAR + "(?<season>/\\d{4}(?= ))?(?:[-_/ ]?"
            + MARK + "[-_ ]?|[-_/ ]|(?=\\d\\d))(?<week>\\d\\d?)(?:\\.0)?");
    private static final Pattern WEEK_FIRST =
            Pattern.compile("(?i)(?:" + MARK + " ?)?(?<week>\\d\\d?)(?:[-_/. ]|, )" + YEAR);
    private static final Pattern SEASON =
            Pattern.compile("\\D*((?:19|20)?\\d\\d) ?[-/_\u2013] ?(?:19|20)?(\\d\\d)\\D*");
    private static final int MOST_WEEKS = 53;

    /** Null if the text has the shape of no week. */
    public static @Nullable WeekText parse(String text) {
        Matcher matcher = YEAR_FIRST.matcher(text);
        boolean yearFirst = matcher.matches();
        if (!yearFirst && !matcher.usePattern(WEEK_FIRST).matches()) {
            return null;
        }
        int week = Integer.parseInt(matcher.group("week"));
        return week < 1 || week > MOST_WEEKS
                ? null
                : new WeekText(
                        Integer.parseInt(matcher.group("year")),
                        week,
                        matcher.group("mark") != null,
                        yearFirst && matcher.group("season") != null);
    }

    /** Returns the label with its calendar year, if seasons begin with this week. */
    public WeekText inSeasonFrom(int start) {
        return new WeekText(ofSeason && week < start ? year + 1 : year, week, marked, false);
    }

    /** Returns a season such as 2021-22 or 21/22 in full, as 2021/2022; null for any other text. */
    public static @Nullable String season(String text) {
        Matcher years = SEASON.matcher(text);
        int first = years.matches() ? DateText.fullYear(Integer.parseInt(years.group(1))) : -1;
        return first > 0 && (first + 1) % 100 == Integer.parseInt(years.group(2)) ? first + "/" + (first + 1) : null;
    }
}
