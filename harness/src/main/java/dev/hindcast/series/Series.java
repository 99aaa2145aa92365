package dev.hindcast.series;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Everything a data set says about one location, the future included. Models see only a {@link History} of it. */
public final class Series implements Serializable {
    /** A day by which everything has been published. */
    public static final LocalDate END_OF_TIME = LocalDate.of(9999, 12, 31);

    private static final int WEEK = 7;

    private final String location;
    private final Target target;
    private final Map<Measure, Reports> reports;
    private final double population;
    private final boolean vintages;
    private transient volatile @Nullable Snapshot latest;

    /** {@code reports} holds the target's measure; {@code population} is NaN where unknown. */
    public Series(String location, Target target, Map<Measure, Reports> reports, double population) {
        this.location = location;
        this.target = target;
        this.reports = new EnumMap<>(reports);
        this.population = population;
        this.vintages = reports.values().stream().anyMatch(Reports::hasVintages);
    }

    public String location() {
        return location;
    }

    public Target target() {
        return target;
    }

    public boolean has(Measure measure) {
        return reports.containsKey(measure);
    }

    public boolean hasVintages() {
        return vintages;
    }

    /** Whether, as known on a day, a measure's reports had ended over a week before the target's. */
    public boolean hasStopped(Measure measure, LocalDate day) {
        int asOf = (int) day.toEpochDay();
        Reports own = reports.get(measure);
        Reports.Span span = own == null ? null : own.span(asOf);
        Reports.Span whole = requireNonNull(reports.get(target.measure())).span(asOf);
        return span != null && whole != null && span.last() + WEEK < whole.last();
    }

    /** How many days without a report count as zeros, as known on a day. */
    public int absentZeros(LocalDate day) {
        return requireNonNull(reports.get(target.measure())).absentZeros((int) day.toEpochDay());
    }

    /** The day of the last release that came at most {@code days} after the series ends, or else of that end. */
    public LocalDate lastRelease(int days) {
        int end = latest().lastDay();
        return LocalDate.ofEpochDay(
                vintages
                        ? releases()
                                .filter(day -> day >= end && day <= end + days)
                                .max()
                                .orElse(end)
                        : end);
    }

    private IntStream releases() {
        return reports.values().stream().flatMapToInt(Reports::publicationDays);
    }

    /** What had been published by the end of {@code origin}; empty if nothing had. */
    public Optional<History> knownOn(LocalDate origin) {
        int day = (int) origin.toEpochDay();
        Snapshot snapshot = vintages ? Snapshot.of(target, reports, day) : latestSnapshot();
        if (snapshot == null || day < snapshot.firstDay) {
            return Optional.empty();
        }
        int days = Math.min(day - snapshot.firstDay + 1, snapshot.reported.length);
        while (!snapshot.reported[days - 1]) {
            days--;
        }
        return Optional.of(new History(location, target, snapshot, days, origin, population));
    }

    /** The same series had every value been final on its own day. */
    public Series withHindsight() {
        Map<Measure, Reports> settled = new EnumMap<>(Measure.class);
        reports.forEach((measure, published) -> settled.put(measure, published.settled()));
        return new Series(location, target, settled, population);
    }

    /** The target's values after every revision. */
    public Outcomes latest() {
        return new Outcomes(location, latestSnapshot().firstDay, latestValues());
    }

    private double[] latestValues() {
        Snapshot snapshot = latestSnapshot();
        double[] values = new double[snapshot.reportedLength()];
        for (int day = 0; day < values.length; day++) {
            values[day] = snapshot.reported[day] ? snapshot.target[day] : Double.NaN;
        }
        return values;
    }

    /** The target's values as each was first published, with the day on which it was. */
    public Outcomes firstPublished() {
        if (!vintages) {
            return new Outcomes(location, latestSnapshot().firstDay, latestValues(), confirmations());
        }
        int firstDay = latestSnapshot().firstDay;
        double[] values = new double[latestSnapshot().reportedLength()];
        int[] published = new int[values.length];
        Arrays.fill(values, Double.NaN);
        int[] releases = releases().distinct().sorted().toArray();
        for (int release : releases) {
            Snapshot snapshot = Snapshot.of(target, reports, release);
            for (int day = 0; snapshot != null && day < snapshot.reported.length; day++) {
                int at = snapshot.firstDay + day - firstDay;
                if (at < values.length && snapshot.reported[day] && Double.isNaN(values[at])) {
                    values[at] = snapshot.target[day];
                    published[at] = release;
                }
            }
        }
        return new Outcomes(location, firstDay, values, published);
    }

    private int[] confirmations() {
        Snapshot snapshot = latestSnapshot();
        int[] days = new int[snapshot.reportedLength()];
        Arrays.setAll(days, day -> snapshot.firstDay + day);
        reports.forEach((measure, own) -> {
            for (int day = 0; day < days.length; day++) {
                if (snapshot.needs(measure, day)) {
                    days[day] = Math.max(days[day], own.confirmedOn(snapshot.firstDay + day));
                }
            }
        });
        return days;
    }

    // Built on first use, so that the locations a scenario leaves out cost nothing.
    private Snapshot latestSnapshot() {
        Snapshot snapshot = latest;
        if (snapshot == null) {
            snapshot = requireNonNull(Snapshot.of(target, reports, Reports.EVER));
            latest = snapshot;
        }
        return snapshot;
    }
}
