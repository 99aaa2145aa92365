package dev.hindcast.longrange;

/** The ends of a 95% interval. */
public record Bounds(double lower, double upper) {
    public static final Bounds NONE = new Bounds(Double.NaN, Double.NaN);

    /** Whether it comes within {@code slack} of a value. */
    boolean holds(double value, double slack) {
        return lower <= value + slack && value - slack <= upper;
    }

    double width() {
        return upper - lower;
    }
}
