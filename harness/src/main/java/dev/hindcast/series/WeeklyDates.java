package dev.hindcast.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Recognises reports that come a week apart, and finds their calendar. Days are ascending, distinct epoch days. */
public final class WeeklyDates {
    private static final int WEEK = Quantity.Period.WEEK.days();

    private WeeklyDates() {}

    /** Whether most reports follow the one before by a week, and no two of a location are within half a week. */
    public static boolean areWeekly(Collection<int[]> locations) {
        long gaps = 0;
        long weeks = 0;
        for (int[] days : locations) {
            for (int i = 1; i < days.length; i++) {
                if (shareAWeek(days[i - 1], days[i])) {
                    return false;
                }
                gaps++;
                weeks += days[i] - days[i - 1] == WEEK ? 1 : 0;
            }
        }
        return 2 * weeks > gaps;
    }

    /** In reports that are nearly all a week apart, the first that follows another too closely for them to be weekly. */
    public static OptionalInt strayDay(int[] days) {
        long weeks = IntStream.range(1, days.length)
                .filter(i -> days[i] - days[i - 1] == WEEK)
                .count();
        return 4 * weeks < 3L * (days.length - 1)
                ? OptionalInt.empty()
                : IntStream.range(1, days.length)
                        .filter(i -> shareAWeek(days[i - 1], days[i]))
                        .map(i -> days[i])
                        .findFirst();
    }

    /** Weeks that restart with the year can leave a last one of a day or two. */
    private static boolean shareAWeek(int earlier, int later) {
        return later - earlier <= WEEK / 2 && LocalDate.ofEpochDay(later).getDayOfYear() != 1;
    }

    /** The reports' own dates; where locations differ in them, the first weekday that keeps all their reports apart. */
    static Optional<Timeline> timeline(Collection<int[]> locations) {
        if (!areWeekly(locations)) {
            return Optional.empty();
        }
        int[] all = locations.stream()
                .flatMapToInt(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        if (areWeekly(List.of(all))) {
            return Optional.of(Timeline.weeksDated(all));
        }
        int commonest = commonestWeekday(locations.stream().flatMapToInt(Arrays::stream));
        return IntStream.range(commonest, commonest + WEEK)
                .mapToObj(day -> Timeline.weeksEnding(LocalDate.ofEpochDay(day).getDayOfWeek()))
                .filter(weeks -> locations.stream()
                        .allMatch(days -> Arrays.stream(days)
                                        .map(weeks::containing)
                                        .distinct()
                                        .count()
                                == days.length))
                .findFirst();
    }

    /** As an epoch day from 0 to 6; the least of several. */
    private static int commonestWeekday(IntStream days) {
        long[] counts = new long[WEEK];
        days.forEach(day -> counts[Math.floorMod(day, WEEK)]++);
        return IntStream.range(0, WEEK)
                .reduce((best, other) -> counts[other] > counts[best] ? other : best)
                .orElseThrow();
    }
}
