package dev.hindcast.series;

import org.jspecify.annotations.Nullable;

/** What happened in one location: the values that forecasts are judged by. Times are a {@link Timeline}'s. */
public final class Outcomes {
    private final String location;
    private final int first;
    private final double[] values;
    private final int @Nullable [] knownAt;

    /** Takes over {@code values}, in which NaN marks a period without a report. */
    public Outcomes(String location, int first, double[] values) {
        this(location, first, values, null);
    }

    Outcomes(String location, int first, double[] values, int @Nullable [] knownAt) {
        this.location = location;
        this.first = first;
        this.values = values;
        this.knownAt = knownAt;
    }

    public String location() {
        return location;
    }

    public int first() {
        return first;
    }

    public int last() {
        return first + values.length - 1;
    }

    /** NaN in a gap and outside the series. */
    public double on(int time) {
        return time < first || time > last() ? Double.NaN : values[time - first];
    }

    /** The value last reported up to {@code time}; NaN before the series. */
    public double upTo(int time) {
        int reported = Math.min(time, last());
        while (reported > first && Double.isNaN(on(reported))) {
            reported--;
        }
        return on(reported);
    }

    /** The first origin at which the value of {@code time}, which must have one, was known. */
    public int knownAt(int time) {
        return knownAt == null ? time : knownAt[time - first];
    }
}
