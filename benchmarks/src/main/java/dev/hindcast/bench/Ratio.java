package dev.hindcast.bench;

/** A benchmark's time over its yardstick's, with its relative error, at a vector width in doubles. */
record Ratio(String benchmark, int lanes, double value, double error) {
    private static final double TOLERANCE = 1.35;
    /** With the tolerance this comes to 1.62, so that no amount of noise excuses a twofold slowdown. */
    private static final double MOST_ERROR = 0.2;

    static Ratio of(String benchmark, int lanes, Timing own, Timing yardstick) {
        return new Ratio(
                benchmark, lanes, own.micros() / yardstick.micros(), Math.hypot(own.error(), yardstick.error()));
    }

    /** The most that this may be, as a multiple of the baseline. Narrower vectors may be slower in proportion. */
    double allowance(Ratio baseline) {
        double noise = Math.min(MOST_ERROR, Math.hypot(error, baseline.error));
        return TOLERANCE * (1 + noise) * Math.max(1, (double) baseline.lanes / lanes);
    }

    boolean isSlowerThan(Ratio baseline) {
        return !(value <= baseline.value * allowance(baseline));
    }
}
