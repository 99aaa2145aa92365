package dev.hindcast.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One location's series as it was known at an origin. Nothing later can be reached from it, so a model cannot look
 * ahead.
 *
 * <p>There is a value for each period, counted from 0. A model that asks for weeks or months reads "week" or "month"
 * wherever this class says "day". In a gap the last value is carried forward. The last period is always a reported one:
 * it is the origin's, unless that figure had not been published yet.
 */
public final class History {
    /** Further back than any data reach, and near enough for a date. */
    private static final int FURTHEST_BACK = 100_000;

    private final Series series;
    private final Snapshot snapshot;
    private final int days;
    private final Viewpoint view;

    History(Series series, Snapshot snapshot, int days, Viewpoint view) {
        this.series = series;
        this.snapshot = snapshot;
        this.days = days;
        this.view = view;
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
        Timeline timeline = switch (quantity.timeStep()) {
            case DAY -> Timeline.DAILY;
            case WEEK -> Timeline.weeksEnding(firstDate.getDayOfWeek());
            case MONTH -> Timeline.MONTHLY;
        };
        int first = timeline.containing(firstDate.toEpochDay());
        int[] days = IntStream.range(first, first + values.length)
                .map(timeline::epochDay)
                .toArray();
        Reports reports =
                new Reports(days, days, values.clone(), new Reports.Convention(quantity.kind(), false, false));
        return new Series(
                        location,
                        new Sampling(quantity, timeline, quantity.timeStep()),
                        Map.of(quantity.target().measure(), reports),
                        Double.NaN)
                .at(first + values.length - 1)
                .orElseThrow();
    }

    public String location() {
        return series.location();
    }

    /** The source column of the values; {@link Target#CASES} for custom columns. */
    public Target target() {
        return series.quantity().target();
    }

    /** What the values are, with their kind and period. */
    public Quantity quantity() {
        return series.quantity();
    }

    /** The day on which the forecast is made. */
    public LocalDate origin() {
        return LocalDate.ofEpochDay(view.originDay());
    }

    /** The number of periods, from the first report to the last. */
    public int periods() {
        return days;
    }

    /** The same as {@link #periods}, whether they are days or not. */
    public int days() {
        return days;
    }

    public LocalDate date(int day) {
        return series.timeline().date(snapshot.first + day);
    }

    /** The days from the last report to the origin: 0 unless publication lags. */
    public int lag() {
        return Math.max(0, view.origin() - (snapshot.first + days - 1));
    }

    /** The series as it had been published so many periods before this one; empty for data without vintages. */
    public Optional<History> earlier(int periods) {
        if (periods < 1) {
            throw new IllegalArgumentException("periods must be at least 1, not " + periods);
        }
        return series.hasVintages()
                ? series.knownOn(LocalDate.ofEpochDay(
                        quantity().timeStep().plus(view.asOf(), -Math.min(periods, FURTHEST_BACK))))
                : Optional.empty();
    }

    /** The names of the covariates that the model's entry asks for. They are the same at every location and origin. */
    public List<String> covariateNames() {
        return series.covariates().stream().map(Covariate::name).toList();
    }

    /**
     * A covariate as it had been published by the same origin; empty if this location had no value of it by then. Its
     * periods are this history's, but it has its own first date, gaps, {@link #lag} and {@linkplain #earlier vintages},
     * so match the two by {@link #date}. It may end later than this history, where the target lags more.
     */
    public Optional<History> covariate(String name) {
        return series.covariates().stream()
                .filter(covariate -> covariate.name().equals(name))
                .findFirst()
                .flatMap(covariate ->
                        Optional.ofNullable(covariate.series()).flatMap(own -> own.seenFrom(view, covariate.delay())));
    }

    /** This history with one more covariate, a level, for trying a model out. Values after the origin are not seen. */
    public History withCovariate(String name, LocalDate firstDate, double... values) {
        if (covariateNames().contains(name)) {
            throw new IllegalArgumentException("the history has a covariate named " + name + " already");
        }
        TimeStep step = quantity().timeStep();
        Quantity level = Quantity.of(name, Quantity.Kind.LEVEL, step, Target.CASES);
        Series own = of(location(), level, firstDate, values).series.with(new Sampling(level, series.timeline(), step));
        List<Covariate> all = new ArrayList<>(series.covariates());
        all.add(new Covariate(name, own, 0));
        return new History(series.with(all), snapshot, days, view);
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

    boolean hasUnit() {
        return series.hasUnit();
    }
}
