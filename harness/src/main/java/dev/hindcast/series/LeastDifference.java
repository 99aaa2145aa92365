package dev.hindcast.series;

/** The least difference that matters in a series, so that one rule can serve counts, and rates of any scale. */
public final class LeastDifference {
    /** The least difference of a series that has no unit and has only ever been 0, so that nothing is known of its scale. */
    public static final double NO_SCALE = 1e-30;

    private static final int RECENT_PERIODS = 52;
    private static final double SHARE_OF_HIGHEST = 0.01;

    private LeastDifference() {}

    /**
     * Returns 1 for counts. For a series with fractions it is a hundredth of the recent highest value, and at most 1.
     * For a series {@linkplain Series#withoutUnit without a unit} it is that hundredth, whatever the values.
     */
    public static double of(History history) {
        if (history.quantity().isDailyTarget()) {
            return 1;
        }
        int recent = Math.max(0, history.periods() - RECENT_PERIODS);
        boolean whole = true;
        for (int index = recent; index < history.periods(); index++) {
            whole &= history.value(index) == Math.rint(history.value(index));
        }
        double leastDifference = SHARE_OF_HIGHEST * highest(history, recent);
        if (history.hasUnit()) {
            return whole ? 1 : Math.min(1, leastDifference);
        }
        return leastDifference > 0 ? leastDifference : Math.max(NO_SCALE, SHARE_OF_HIGHEST * highest(history, 0));
    }

    /** Returns the least difference of what was known at an origin. */
    public static double at(Series series, int origin) {
        return series.quantity().isDailyTarget()
                ? 1
                : series.at(origin).map(LeastDifference::of).orElse(1.0);
    }

    private static double highest(History history, int from) {
        double highest = 0;
        for (int index = from; index < history.periods(); index++) {
            highest = Math.max(highest, Math.abs(history.value(index)));
        }
        return highest;
    }
}
