package dev.hindcast.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One location's series as it was known at an origin. Nothing later can be reached from it, so a model cannot look
 * ahead.
 *
 * <p>Days are counted from 0. In a gap the last value is carried forward. The last day is always a reported one: it is
 * the origin, unless the origin's figure had not been published yet.
 */
public final class History {
    private final String location;
    private final Target target;
    private final Snapshot snapshot;
    private final int days;
    private final LocalDate origin;
    private final double population;

    History(String location, Target target, Snapshot snapshot, int days, LocalDate origin, double population) {
        this.location = location;
        this.target = target;
        this.snapshot = snapshot;
        this.days = days;
        this.origin = origin;
        this.population = population;
    }

    /** A history of cumulative cases whose last value falls on the origin, for trying a model out. */
    public static History ofCases(String location, LocalDate firstDay, double... cases) {
        if (cases.length == 0 || !Arrays.stream(cases).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a history needs at least one value, and all must be finite");
        }
        int first = (int) firstDay.toEpochDay();
        int[] days = IntStream.range(first, first + cases.length).toArray();
        Reports reports = new Reports(days, days, cases.clone(), new Reports.Convention(false, false, false));
        return new Series(location, Target.CASES, Map.of(Measure.CASES, reports), Double.NaN)
                .knownOn(firstDay.plusDays(cases.length - 1))
                .orElseThrow();
    }

    public String location() {
        return location;
    }

    public Target target() {
        return target;
    }

    /** The day on which the forecast is made. */
    public LocalDate origin() {
        return origin;
    }

    /** The number of days, from the first report to the last. */
    public int days() {
        return days;
    }

    public LocalDate date(int day) {
        return LocalDate.ofEpochDay((long) snapshot.firstDay + day);
    }

    /** The days from the last report to the origin: 0 unless publication lags. */
    public int lag() {
        return (int) origin.toEpochDay() - (snapshot.firstDay + days - 1);
    }

    /** The target on a day. */
    public double value(int day) {
        return snapshot.target[Objects.checkIndex(day, days)];
    }

    /** The target on the last day. */
    public double last() {
        return snapshot.target[days - 1];
    }

    /** A copy of the target's values from day {@code from} to the last. */
    public double[] values(int from) {
        return Arrays.copyOfRange(snapshot.target, from, days);
    }

    /** False in a gap, where {@link #value} repeats the last report. */
    public boolean isReported(int day) {
        return snapshot.reported[Objects.checkIndex(day, days)];
    }

    /** Whether the measure has been reported on any day so far. */
    public boolean has(Measure measure) {
        return snapshot.has(measure, days - 1);
    }

    /** A running total on a day; 0 before the measure's first report. */
    public double total(Measure measure, int day) {
        double[] totals = snapshot.totals.get(measure);
        Objects.checkIndex(day, days);
        return totals == null ? 0 : totals[day];
    }

    /** Active cases on a day, as {@link Target#ACTIVE} defines them. */
    public double active(int day) {
        return snapshot.active[Objects.checkIndex(day, days)];
    }

    /** The first day on which the target is above {@code threshold}, or {@link #days()} if there is none. */
    public int firstDayAbove(double threshold) {
        int day = 0;
        while (day < days && snapshot.target[day] <= threshold) {
            day++;
        }
        return day;
    }

    public OptionalDouble population() {
        return Double.isNaN(population) ? OptionalDouble.empty() : OptionalDouble.of(population);
    }
}
