package dev.hindcast.input.assembly;

import java.time.LocalDate;
import java.util.function.IntUnaryOperator;

/** Notices daily counts that are being taken for running totals: they fall often, and far. */
final class FallingCounts {
    private static final int FEWEST_FALLS = 3;
    private static final double SHARE_OF_CHANGES = 0.2;
    /** Corrections take a total down by a little; daily counts lose much of their peak, again and again. */
    private static final double SHARE_OF_PEAK = 0.5;

    private static final double SMALLEST_TOTAL = 20;

    private int changing;
    private int suspect;
    private int line;
    private String example = "";

    /** Looks at one place's latest values. */
    void examine(DatedValues place, IntUnaryOperator lineOfDay) {
        int[] days = place.days();
        double[] values = place.values();
        int changes = 0;
        int falls = 0;
        int firstFall = 0;
        double fallen = 0;
        double peak = 0;
        double previous = Double.NaN;
        for (int i = 0; i < values.length; i++) {
            if (values[i] < 0 && previous >= SMALLEST_TOTAL && i + 1 < values.length && values[i + 1] >= previous) {
                continue; // a code for missing, such as -1, amid a rising total
            }
            changes += values[i] > previous || values[i] < previous ? 1 : 0;
            if (values[i] < previous) {
                firstFall = falls++ == 0 ? days[i] : firstFall;
                fallen += previous - values[i];
            }
            peak = Math.max(peak, values[i]);
            previous = values[i];
        }
        changing += changes >= FEWEST_FALLS ? 1 : 0;
        // A series that only ever falls is odd, but it is no run of daily counts either.
        boolean daily = falls >= FEWEST_FALLS && falls < changes && falls >= SHARE_OF_CHANGES * changes;
        if (daily && fallen >= SHARE_OF_PEAK * peak && suspect++ == 0) {
            line = lineOfDay.applyAsInt(firstFall);
            example = falls + " of " + changes + " changes, first on " + LocalDate.ofEpochDay(firstFall);
        }
    }

    boolean keepFalling() {
        return 2 * suspect > changing;
    }

    boolean fallSomewhere() {
        return suspect > 0;
    }

    /** Where the first fall is, in the first place that has many. */
    int line() {
        return line;
    }

    String example() {
        return example + ", line " + line;
    }
}
