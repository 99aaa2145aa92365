package dev.hindcast.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Dates each week's origin by the day on which that week's new figures came out, as it could be seen at the time. */
final class ReleaseDays {
    private ReleaseDays() {}

    /**
     * The origin waits for as many locations as had news the week before. A week without news keeps the weekday before it.
     *
     * @param locations for each, the epoch days on which it gained a later week
     */
    static Timeline.Rounds rounds(Timeline weeks, List<int[]> locations) {
        NavigableMap<Integer, List<Integer>> byWeek = new TreeMap<>();
        for (int[] days : locations) {
            Map<Integer, Integer> first = new HashMap<>();
            Arrays.stream(days).forEach(day -> first.merge(weeks.lastBy(day), day, Math::min));
            first.forEach((week, day) ->
                    byWeek.computeIfAbsent(week, key -> new ArrayList<>()).add(day - weeks.epochDay(week)));
        }
        if (byWeek.isEmpty()) {
            return Timeline.Rounds.PLAIN;
        }
        Map<Integer, Integer> shifts = new HashMap<>();
        int shift = 0;
        int awaited = 1;
        for (int week = byWeek.firstKey(); week <= byWeek.lastKey(); week++) {
            List<Integer> delays = byWeek.get(week);
            if (delays != null) {
                Collections.sort(delays);
                shift = delays.get(Math.min(awaited, delays.size()) - 1);
                awaited = delays.size();
            }
            shifts.put(week, shift);
        }
        shifts.values().removeIf(Integer.valueOf(shift)::equals);
        return new Timeline.Rounds(shift, 1, Map.of(), shifts);
    }
}
