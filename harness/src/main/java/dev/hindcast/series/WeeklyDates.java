package dev.hindcast.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.IntStream;

/** Recognises reports that come a week apart, and finds their calendar. Days are ascending, distinct epoch days. */
public final class WeeklyDates {
    private static final int WEEK = TimeStep.WEEK.days();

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

    /** Weeks that restart with the year can leave a last one of a day or two. */
    private static boolean shareAWeek(int earlier, int later) {
        return later - earlier <= WEEK / 2 && LocalDate.ofEpochDay(later).getDayOfYear() != 1;
    }

    /** Empty unless the reports are weekly. */
    static Optional<Timeline> timeline(Collection<int[]> locations) {
        return areWeekly(locations) ? calendar(locations) : Optional.empty();
    }

    /** The reports' own dates; where locations differ in them, the first weekday that keeps all their reports apart. */
    static Optional<Timeline> calendar(Collection<int[]> locations) {
        int[] all = locations.stream()
                .flatMapToInt(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        if (IntStream.range(1, all.length).noneMatch(i -> shareAWeek(all[i - 1], all[i]))) {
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
