package dev.hindcast.io.cell;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The names of months and weekdays in the commoner western languages, whole or shortened, in lower case. */
final class CalendarWords {
    private static final int SHORTEST = 3;
    private static final Map<String, Integer> MONTHS = new HashMap<>();
    private static final Set<String> WEEKDAYS = new HashSet<>();

    static {
        for (String language : List.of("en", "es", "fr", "de", "it", "pt", "nl", "ca")) {
            Locale locale = Locale.forLanguageTag(language);
            for (Month month : Month.values()) {
                for (String name : shortenings(month.getDisplayName(TextStyle.FULL_STANDALONE, locale))) {
                    // A shortening that fits two months, as the French "jui" does, names none.
                    MONTHS.merge(name, month.getValue(), (known, next) -> known.equals(next) ? known : 0);
                }
            }
            for (DayOfWeek day : DayOfWeek.values()) {
                WEEKDAYS.addAll(shortenings(day.getDisplayName(TextStyle.FULL, locale)));
            }
        }
    }

    private CalendarWords() {}

    /** 1 to 12, or 0 if the word names no month. */
    static int month(String word) {
        return MONTHS.getOrDefault(word, 0);
    }

    static boolean isWeekday(String word) {
        return WEEKDAYS.contains(word);
    }

    private static List<String> shortenings(String name) {
        return IntStream.rangeClosed(SHORTEST, name.length())
                .mapToObj(length -> name.substring(0, length).toLowerCase(Locale.ROOT))
                .toList();
    }
}
