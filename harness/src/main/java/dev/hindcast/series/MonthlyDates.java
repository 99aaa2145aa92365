package dev.hindcast.series;

import java.util.Collection;

/** Recognises reports that come a month apart. Days are ascending, distinct epoch days. */
public final class MonthlyDates {
    private static final int FOUR_WEEKS = 28;
    private static final int SHORTEST_GAP = 25;

    private MonthlyDates() {}

    /**
     * Whether most reports follow the one before by about a month, and no two of a location fall in the same month.
     * Reports that come every four weeks are not monthly.
     */
    public static boolean areMonthly(Collection<int[]> locations) {
        long gaps = 0;
        long months = 0;
        boolean fourWeekly = true;
        for (int[] days : locations) {
            for (int i = 1; i < days.length; i++) {
                int apart = Timeline.MONTHLY.containing(days[i]) - Timeline.MONTHLY.containing(days[i - 1]);
                if (apart == 0) {
                    return false;
                }
                int gap = days[i] - days[i - 1];
                gaps++;
                months += apart == 1 && gap >= SHORTEST_GAP ? 1 : 0;
                fourWeekly &= gap % FOUR_WEEKS == 0;
            }
        }
        return 2 * months > gaps && !fourWeekly;
    }
}
