package dev.hindcast.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Dates the origin of each week or month by the day on which its new figures came out, as it could be seen at the time. */
final class ReleaseDays {
    private ReleaseDays() {}

    /**
     * The origin waits for as many locations as had news the period before. A period without news keeps the delay before it.
     *
     * @param locations for each, the epoch days on which it gained a later period
     */
    static Timeline.Rounds rounds(Timeline periods, List<int[]> locations) {
        NavigableMap<Integer, List<Integer>> byPeriod = new TreeMap<>();
        for (int[] days : locations) {
            Map<Integer, Integer> first = new HashMap<>();
            Arrays.stream(days).forEach(day -> first.merge(periods.lastBy(day), day, Math::min));
            first.forEach((period, day) ->
                    byPeriod.computeIfAbsent(period, key -> new ArrayList<>()).add(day - periods.epochDay(period)));
        }
        if (byPeriod.isEmpty()) {
            return Timeline.Rounds.PLAIN;
        }
        Map<Integer, Integer> shifts = new HashMap<>();
        int shift = 0;
        int awaited = 1;
        for (int period = byPeriod.firstKey(); period <= byPeriod.lastKey(); period++) {
            List<Integer> delays = byPeriod.get(period);
            if (delays != null) {
                Collections.sort(delays);
                shift = delays.get(Math.min(awaited, delays.size()) - 1);
                awaited = delays.size();
            }
            shifts.put(period, shift);
        }
        shifts.values().removeIf(Integer.valueOf(shift)::equals);
        return new Timeline.Rounds(shift, 1, Map.of(), shifts);
    }
}
