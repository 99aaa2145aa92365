package dev.hindcast.score;

import dev.hindcast.numerics.Decimals;
import java.util.OptionalDouble;

/**
 * How the c of log(x + c) is chosen.
 *
 * @param fixed the scenario's number; empty for a rule
 * @param alwaysScales whether the rule takes a hundredth of the mean outcome even for outcomes that 1 would suit
 */
public record LogOffset(OptionalDouble fixed, boolean alwaysScales) {
    /** 1, unless the median positive outcome is below 1: then as {@link #AUTO}. */
    public static final LogOffset DEFAULT = new LogOffset(OptionalDouble.empty(), false);
    /** A hundredth of the mean outcome, so that no score depends on the unit. */
    public static final LogOffset AUTO = new LogOffset(OptionalDouble.empty(), true);

    private static final double SHARE_OF_MEAN = 0.01;

    public static LogOffset of(double offset) {
        return new LogOffset(OptionalDouble.of(offset), false);
    }

    /** Running totals of the outcomes that an offset is chosen for. */
    public static final class Tally {
        private double sum;
        private long count;
        private long positive;
        private long belowOne;

        /** Passes over NaN. A negative outcome counts as 0, as it does in the score. */
        public void add(double outcome) {
            if (!Double.isNaN(outcome)) {
                sum += Math.max(0, outcome);
                count++;
                positive += outcome > 0 ? 1 : 0;
                belowOne += outcome > 0 && outcome < 1 ? 1 : 0;
            }
        }
    }

    public double forOutcomes(Tally outcomes) {
        boolean scales = outcomes.positive > 0 && (alwaysScales || 2 * outcomes.belowOne > outcomes.positive);
        // Rounded as run.json writes it, so that a report that is made again has the same scores.
        return Decimals.round(fixed.orElse(scales ? SHARE_OF_MEAN * outcomes.sum / (double) outcomes.count : 1));
    }
}
