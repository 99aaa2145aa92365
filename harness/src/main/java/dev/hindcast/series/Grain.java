package dev.hindcast.series;

/** The least difference that matters in a series, so that one rule can serve counts, and rates of any scale. */
public final class Grain {
    private static final int RECENT_PERIODS = 52;
    private static final double SHARE_OF_HIGHEST = 0.01;

    private Grain() {}

    /** 1 for counts; for a series with fractions, a hundredth of its recent highest value, and at most 1. */
    public static double of(History history) {
        if (history.quantity().isDailyTarget()) {
            return 1;
        }
        boolean whole = true;
        double highest = 0;
        for (int index = Math.max(0, history.days() - RECENT_PERIODS); index < history.days(); index++) {
            whole &= history.value(index) == Math.rint(history.value(index));
            highest = Math.max(highest, Math.abs(history.value(index)));
        }
        return whole ? 1 : Math.min(1, SHARE_OF_HIGHEST * highest);
    }
}
