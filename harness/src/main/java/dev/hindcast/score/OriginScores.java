package dev.hindcast.score;

/**
 * What one model did at one origin, over all locations and horizons.
 *
 * @param locations those that have this origin; {@code issued} of them have a forecast, and in {@code failed} the fit failed
 */
public record OriginScores(int locations, int issued, int failed, Mean relativeError, Mean logWis) {
    static final OriginScores INELIGIBLE = new OriginScores(1, 0, 0, Mean.EMPTY, Mean.EMPTY);
    static final OriginScores FAILED = new OriginScores(1, 0, 1, Mean.EMPTY, Mean.EMPTY);

    /** A running mean, which passes over NaN. */
    public record Mean(double sum, long count) {
        static final Mean EMPTY = new Mean(0, 0);

        Mean plus(double value) {
            return Double.isNaN(value) ? this : new Mean(sum + value, count + 1);
        }

        Mean plus(Mean other) {
            return new Mean(sum + other.sum, count + other.count);
        }

        public double value() {
            return sum / (double) count;
        }
    }

    OriginScores plus(OriginScores other) {
        return new OriginScores(
                locations + other.locations,
                issued + other.issued,
                failed + other.failed,
                relativeError.plus(other.relativeError),
                logWis.plus(other.logWis));
    }
}
