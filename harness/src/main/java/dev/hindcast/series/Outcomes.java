package dev.hindcast.series;

import org.jspecify.annotations.Nullable;

/** What happened in one location: the values that forecasts are judged by. Days are epoch days. */
public final class Outcomes {
    private final String location;
    private final int firstDay;
    private final double[] values;
    private final int @Nullable [] published;

    /** Takes over {@code values}, in which NaN marks a day without a report. */
    public Outcomes(String location, int firstDay, double[] values) {
        this(location, firstDay, values, null);
    }

    Outcomes(String location, int firstDay, double[] values, int @Nullable [] published) {
        this.location = location;
        this.firstDay = firstDay;
        this.values = values;
        this.published = published;
    }

    public String location() {
        return location;
    }

    public int firstDay() {
        return firstDay;
    }

    public int lastDay() {
        return firstDay + values.length - 1;
    }

    /** NaN in a gap and outside the series. */
    public double on(int day) {
        return day < firstDay || day > lastDay() ? Double.NaN : values[day - firstDay];
    }

    /** The value last reported up to {@code day}; NaN before the series. */
    public double upTo(int day) {
        int reported = Math.min(day, lastDay());
        while (reported > firstDay && Double.isNaN(on(reported))) {
            reported--;
        }
        return on(reported);
    }

    /** The day on which the value of {@code day}, which must have one, became known. */
    public int publishedOn(int day) {
        return published == null ? day : published[day - firstDay];
    }
}
