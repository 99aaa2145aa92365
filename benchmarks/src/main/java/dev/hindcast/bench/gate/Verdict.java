package dev.hindcast.bench.gate;

/** What a benchmark's readings show together. Only {@link #OK} passes. */
enum Verdict {
    OK,
    INCONCLUSIVE,
    SLOWER;

    static Verdict of(Estimate estimate, double limit) {
        if (estimate.lower() > limit) {
            return SLOWER;
        }
        return estimate.upper() < limit ? OK : INCONCLUSIVE;
    }
}
