package dev.hindcast.input.assembly;

import java.time.LocalDate;
import java.util.function.IntUnaryOperator;

/** The evidence against running totals: values that fall often and far, or that turn down and go on falling. */
final class FallingCounts {
    private static final int FEWEST_FALLS = 3;
    private static final double SHARE_OF_CHANGES = 0.2;
    /** Corrections take a total down by a little; daily counts lose much of their peak, again and again. */
    private static final double SHARE_OF_PEAK = 0.5;

    /** Successive corrections are small; a season that is over its peak soon loses more. */
    private static final double SHARE_IN_A_ROW = 0.1;

    static final double SMALLEST_TOTAL = 20;

    /** Half a year of weeks. */
    private static final int LONGEST_RISE = 26;

    private int changing;
    private int suspect;
    private int unfit;
    private int doubtful;
    private int rises;
    private int line;
    private String example = "";

    /** Looks at one place's latest values. */
    void examine(DatedValues place, IntUnaryOperator lineOfDay) {
        int[] days = place.days();
        double[] values = place.values();
        int changes = 0;
        int falls = 0;
        int firstFall = 0;
        int inARow = 0;
        double top = 0;
        boolean turned = false;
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
                top = inARow++ == 0 ? previous : top;
                turned |= inARow >= FEWEST_FALLS && top >= SMALLEST_TOTAL && top - values[i] >= SHARE_IN_A_ROW * top;
            } else if (values[i] > previous) {
                inARow = 0;
            }
            peak = Math.max(peak, values[i]);
            previous = values[i];
        }
        if (changes < FEWEST_FALLS) {
            return;
        }
        changing++;
        rises += changes - falls;
        // A series that only ever falls is odd, but it is no run of daily counts either.
        boolean daily = falls >= FEWEST_FALLS && falls < changes && falls >= SHARE_OF_CHANGES * changes;
        boolean often = daily && fallen >= SHARE_OF_PEAK * peak;
        boolean doubt = previous < peak || fallen >= SHARE_IN_A_ROW * peak;
        boolean best = often ? suspect == 0 : turned ? unfit == 0 : doubt && doubtful == 0;
        suspect += often ? 1 : 0;
        unfit += often || turned ? 1 : 0;
        doubtful += often || turned || doubt ? 1 : 0;
        if (best) {
            line = lineOfDay.applyAsInt(firstFall);
            example = falls + " of " + changes + " changes, first on " + LocalDate.ofEpochDay(firstFall);
        }
    }

    boolean keepFalling() {
        return 2 * suspect > changing;
    }

    /** Whether most places keep falling, or have turned down. */
    boolean ruleOutTotals() {
        return 2 * unfit > changing;
    }

    /** Whether many places end below their peak, or have lost a tenth of it. */
    boolean castDoubt() {
        return 4 * doubtful > changing;
    }

    /** Whether the values rise so few times that one season's new counts could have done so. */
    boolean proveLittle() {
        return changing > 0 && rises < LONGEST_RISE;
    }

    boolean fallSomewhere() {
        return suspect > 0;
    }

    /** Where the first fall is, in the first place with the strongest evidence. */
    int line() {
        return line;
    }

    String example() {
        return example + ", line " + line;
    }
}
