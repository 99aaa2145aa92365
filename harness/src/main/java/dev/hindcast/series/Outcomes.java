package dev.hindcast.series;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What happened in one location: the values that forecasts are judged by. Times are a {@link Timeline}'s. */
public final class Outcomes {
    /** What a forecast is asked at one horizon. */
    public record Question(int origin, int horizon) {}

    /** The answer to a question, or NaN, and the period that it concerns. */
    public record Outcome(int time, double value) {}

    private final String location;
    private final int first;
    private final double[] values;
    private final int @Nullable [] knownAt;
    private final @Nullable Map<Question, Outcome> settled;

    /** Takes over {@code values}, in which NaN marks a period without a report. */
    public Outcomes(String location, int first, double[] values) {
        this(location, first, values, null);
    }

    Outcomes(String location, int first, double[] values, int @Nullable [] knownAt) {
        this(location, first, values, knownAt, null);
    }

    private Outcomes(
            String location,
            int first,
            double[] values,
            int @Nullable [] knownAt,
            @Nullable Map<Question, Outcome> settled) {
        this.settled = settled;
        this.location = location;
        this.first = first;
        this.values = values;
        this.knownAt = knownAt;
    }

    /** The values that a history holds. */
    public static Outcomes in(History history, Timeline timeline) {
        double[] values = history.values(0);
        Arrays.setAll(values, period -> history.isReported(period) ? values[period] : Double.NaN);
        return new Outcomes(history.location(), timeline.lastBy(history.date(0).toEpochDay()), values);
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

    /** The same series under a target whose outcomes are not its values, such as the week of its peak. */
    public Outcomes with(Map<Question, Outcome> ofTarget) {
        return new Outcomes(location, first, values, knownAt, ofTarget);
    }

    /** Returns the outcomes of such a target; empty if the series' own values are forecast. */
    public Optional<Map<Question, Outcome>> settled() {
        return Optional.ofNullable(settled);
    }

    /** Returns what a forecast is judged by at a horizon; NaN if that is not known. */
    public double of(int origin, int horizon) {
        return settled == null ? on(origin + horizon) : settled(origin, horizon).value();
    }

    /** Returns the period that a forecast concerns at a horizon. */
    public int timeOf(int origin, int horizon) {
        return settled == null ? origin + horizon : settled(origin, horizon).time();
    }

    private Outcome settled(int origin, int horizon) {
        return requireNonNull(settled)
                .getOrDefault(new Question(origin, horizon), new Outcome(origin + horizon, Double.NaN));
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
