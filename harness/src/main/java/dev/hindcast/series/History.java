package dev.hindcast.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One location's series as it was known at an origin. Nothing later can be reached from it, so a model cannot look
 * ahead.
 *
 * <p>There is a value for each period, counted from 0. A model that asks for weeks reads "week" wherever this class says
 * "day". In a gap the last value is carried forward. The last period is always a reported one: it is the origin's,
 * unless that figure had not been published yet.
 */
public final class History {
    private final Series series;
    private final Snapshot snapshot;
    private final int days;
    private final int originTime;
    private final int originDay;
    private final int asOf;

    History(Series series, Snapshot snapshot, int days, int originTime, int originDay, int asOf) {
        this.series = series;
        this.snapshot = snapshot;
        this.days = days;
        this.originTime = originTime;
        this.originDay = originDay;
        this.asOf = asOf;
    }

    /** A history of cumulative cases whose last value falls on the origin, for trying a model out. */
    public static History ofCases(String location, LocalDate firstDay, double... cases) {
        return of(location, Quantity.of(Target.CASES), firstDay, cases);
    }

    /** A history of any kind and period whose last value falls on the origin, for trying a model out. */
    public static History of(String location, Quantity quantity, LocalDate firstDate, double... values) {
        if (values.length == 0 || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a history needs at least one value, and all must be finite");
        }
        boolean weekly = quantity.period() == Quantity.Period.WEEK;
        Timeline timeline = weekly ? Timeline.weeksEnding(firstDate.getDayOfWeek()) : Timeline.DAILY;
        int first = timeline.lastBy(firstDate.toEpochDay());
        int[] days = IntStream.range(first, first + values.length)
                .map(timeline::epochDay)
                .toArray();
        Reports reports =
                new Reports(days, days, values.clone(), new Reports.Convention(quantity.kind(), false, false));
        return new Series(
                        location,
                        new Sampling(quantity, timeline, weekly),
                        Map.of(quantity.target().measure(), reports),
                        Double.NaN)
                .at(first + values.length - 1)
                .orElseThrow();
    }

    public String location() {
        return series.location();
    }

    /** For another kind or period than a released target's, the one that it is made from. */
    public Target target() {
        return series.quantity().target();
    }

    /** What the values are, with their kind and period. */
    public Quantity quantity() {
        return series.quantity();
    }

    /** The day on which the forecast is made. */
    public LocalDate origin() {
        return LocalDate.ofEpochDay(originDay);
    }

    /** The number of days, from the first report to the last. */
    public int days() {
        return days;
    }

    public LocalDate date(int day) {
        return series.timeline().date(snapshot.first + day);
    }

    /** The days from the last report to the origin: 0 unless publication lags. */
    public int lag() {
        return Math.max(0, originTime - (snapshot.first + days - 1));
    }

    /** The series as it had been published so many periods before this one; empty for data without vintages. */
    public Optional<History> earlier(int periods) {
        if (periods < 1) {
            throw new IllegalArgumentException("periods must be at least 1, not " + periods);
        }
        return series.hasVintages()
                ? series.knownOn(LocalDate.ofEpochDay(
                        asOf - (long) periods * quantity().period().days()))
                : Optional.empty();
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
        double population = series.population();
        return Double.isNaN(population) ? OptionalDouble.empty() : OptionalDouble.of(population);
    }
}
