package dev.hindcast.input.assembly;

import dev.hindcast.input.BadInputException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.IntUnaryOperator;

/** Notices daily counts that are being taken for running totals: they fall often, and far. */
final class FallingCounts {
    private static final int FEWEST_FALLS = 3;
    private static final double SHARE_OF_CHANGES = 0.2;
    /** Corrections take a total down by a little; daily counts lose much of their peak, again and again. */
    private static final double SHARE_OF_PEAK = 0.5;

    private int changing;
    private int suspect;
    private int line;
    private String example = "";

    /** Looks at one location. Where a day repeats, as a revision, its last value counts. */
    void examine(int[] days, double[] values, IntUnaryOperator lineOfDay) {
        int changes = 0;
        int falls = 0;
        int firstFall = 0;
        double fallen = 0;
        double peak = 0;
        double previous = Double.NaN;
        for (int i = 0; i < values.length; i++) {
            if (i + 1 < values.length && days[i + 1] == days[i]) {
                continue;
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

    void refuseIfDaily(Path file) {
        if (2 * suspect > changing) {
            throw new BadInputException(
                    file,
                    line,
                    "the counts keep falling (here " + example + "), so they cannot be running totals;"
                            + " if they are daily, set counts: daily (or pass --counts daily)");
        }
    }
}
