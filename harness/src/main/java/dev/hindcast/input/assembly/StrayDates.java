package dev.hindcast.input.assembly;

import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The few dates of weekly or monthly reports that are out of step with those around them. */
final class StrayDates {
    private static final int REPORTS_FOR_EACH = 6;

    private StrayDates() {}

    /** Says what becomes of the stray dates, if they are few and the reports pass {@code fits} without them. */
    static Optional<String> mending(Map<String, DatedValues> locations, TimeStep step, Predicate<List<int[]>> fits) {
        List<String> fates = new ArrayList<>();
        List<int[]> mended = new ArrayList<>();
        locations.forEach((name, values) -> {
            int[] days = PeriodChoice.distinctDays(values);
            Map<Integer, OptionalInt> strays = in(days, step);
            strays.forEach((day, slot) -> fates.add(LocalDate.ofEpochDay(day) + " in " + name
                    + (slot.isPresent() ? " is taken as " + LocalDate.ofEpochDay(slot.getAsInt()) : " is left out")));
            mended.add(Arrays.stream(days)
                    .flatMap(day -> strays.getOrDefault(day, OptionalInt.of(day)).stream())
                    .toArray());
        });
        boolean few = REPORTS_FOR_EACH * fates.size()
                <= mended.stream().mapToInt(days -> days.length).sum();
        return Optional.of("the reports are taken as " + step.adjective() + ", so " + Wording.some(fates, 3)
                        + "; to keep the dates, pass --period day")
                .filter(any -> few && !fates.isEmpty() && fits.test(mended));
    }

    /**
     * Maps each stray date to the one period that its neighbours leave free, if they do. Two in a row are no strays, but
     * a stretch of reports at another pace.
     */
    static Map<Integer, OptionalInt> in(int[] days, TimeStep step) {
        Map<Integer, OptionalInt> strays = new TreeMap<>();
        for (int i = 0; i < days.length && days.length > 2; i++) {
            if (!isInStep(days, i, step)
                    && (i == 0 || isInStep(days, i - 1, step))
                    && (i + 1 == days.length || isInStep(days, i + 1, step))) {
                boolean free = i > 0 && i + 1 < days.length && step.plus(days[i - 1], 2) == days[i + 1];
                strays.put(days[i], free ? OptionalInt.of(step.plus(days[i - 1], 1)) : OptionalInt.empty());
            }
        }
        return strays;
    }

    /** Whether a date is a whole number of periods from one of the two on either side of it. */
    private static boolean isInStep(int[] days, int at, TimeStep step) {
        return IntStream.rangeClosed(Math.max(0, at - 2), Math.min(days.length - 1, at + 2))
                .anyMatch(other ->
                        other != at && step.plus(days[other], (int) step.between(days[other], days[at])) == days[at]);
    }
}
