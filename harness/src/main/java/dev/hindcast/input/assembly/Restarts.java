package dev.hindcast.input.assembly;

import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The days on which running totals start again from nothing, as those of a year or a season do. */
record Restarts(int[] days) {
    static final Restarts NONE = new Restarts(new int[0]);
    /** A fresh start is at most this many usual rises. */
    private static final int RISES = 4;

    /**
     * The days on which most places that had a sizeable total start again.
     *
     * @param headed whether the header or the scenario says that the values are totals, so that the last one may be a start
     */
    static Restarts in(List<DatedValues> places, boolean headed) {
        Map<Integer, Integer> starting = new TreeMap<>();
        for (DatedValues place : places) {
            for (int i = 1; i < place.size(); i++) {
                if (isSizeable(place, i - 1)
                        && 2 * place.values()[i] < place.values()[i - 1]
                        && startsAfresh(place, i)
                        && goesOn(place, i, headed)) {
                    starting.merge(place.days()[i], 1, Integer::sum);
                }
            }
        }
        return new Restarts(starting.entrySet().stream()
                .filter(day -> 2L * day.getValue()
                        > places.stream()
                                .filter(place -> isSizeable(place, Arrays.binarySearch(place.days(), day.getKey()) - 1))
                                .count())
                .mapToInt(Map.Entry::getKey)
                .toArray());
    }

    private static boolean isSizeable(DatedValues place, int at) {
        return at >= 0 && place.values()[at] >= FallingCounts.SMALLEST_TOTAL;
    }

    /** Whether a value is about one period's count. The largest rise is left out, as it may be the error that this value corrects. */
    private static boolean startsAfresh(DatedValues place, int at) {
        double[] values = place.values();
        int from = at - 1;
        double largest = 0;
        for (; from > 0 && values[from - 1] <= values[from]; from--) {
            largest = Math.max(largest, values[from] - values[from - 1]);
        }
        double usual =
                (values[at - 1] - values[from] - largest) / Math.max(1, place.days()[at - 1] - place.days()[from]);
        LocalDate day = LocalDate.ofEpochDay(place.days()[at]);
        boolean newYear = day.plusDays(3).getYear()
                > LocalDate.ofEpochDay(place.days()[at - 1]).minusDays(3).getYear();
        return values[at] >= 0
                && ((newYear && 2 * largest < values[at - 1] - values[at])
                        || values[at] <= RISES * usual * (place.days()[at] - place.days()[at - 1]));
    }

    /** Whether the total rises from a value, and neither falls further nor leaps back. */
    private static boolean goesOn(DatedValues place, int at, boolean headed) {
        double[] values = place.values();
        for (int next = at + 1; next < values.length; next++) {
            if (values[next] != values[at]) {
                return values[next] > values[at] && values[next] < values[at - 1];
            }
        }
        return headed && values[at] > 0;
    }

    /** Adds to each total, in place, the last ones before the restarts that it follows. For values without vintages. */
    void carryOver(DatedValues place) {
        double[] values = place.values();
        double last = 0;
        double carried = 0;
        for (int i = 0, next = 0; i < values.length && days.length > 0; i++) {
            for (; next < days.length && days[next] <= place.days()[i]; next++) {
                boolean goesOnCounting = last - carried >= FallingCounts.SMALLEST_TOTAL && values[i] >= last - carried;
                carried = goesOnCounting ? carried : last;
            }
            values[i] += values[i] < 0 ? 0 : carried;
            last = values[i] >= 0 ? values[i] : last;
        }
    }

    String describe() {
        return Wording.some(
                Arrays.stream(days)
                        .mapToObj(day -> LocalDate.ofEpochDay(day).toString())
                        .toList(),
                3);
    }
}
