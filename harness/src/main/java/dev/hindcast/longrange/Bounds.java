package dev.hindcast.longrange;

/** The ends of a 95% interval. */
public record Bounds(double lower, double upper) {
    public static final Bounds NONE = new Bounds(Double.NaN, Double.NaN);

    /** 2 / alpha, for alpha = 0.05. */
    private static final double MISS_PENALTY = 40;

    boolean exists() {
        return !Double.isNaN(lower) && !Double.isNaN(upper);
    }

    /** Whether the interval has a point in common with the range {@code from} to {@code to}. */
    boolean touches(double from, double to) {
        return lower <= to && from <= upper;
    }

    /** Gneiting and Raftery's (2007) interval score, for an outcome that spans {@code from} to {@code to}. */
    double score(double from, double to) {
        return width() + MISS_PENALTY * (Math.max(0, lower - to) + Math.max(0, from - upper));
    }

    double width() {
        return upper - lower;
    }
}
