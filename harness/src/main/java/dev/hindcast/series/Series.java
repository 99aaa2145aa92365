package dev.hindcast.series;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Everything a data set says about one location, the future included. Models see only a {@link History} of it. */
public final class Series implements Serializable {
    /** A day by which everything has been published. */
    public static final LocalDate END_OF_TIME = LocalDate.of(9999, 12, 31);

    private static final int STOPPED_AFTER_DAYS = 7;

    private final String location;
    private final Sampling sampling;
    private final NamedReports reports;
    private final double population;
    private final boolean vintages;
    private final boolean hasUnit;
    private final List<Covariate> covariates;
    private transient volatile @Nullable Snapshot latest;
    private transient volatile @Nullable Outcomes firstPublished;

    /** {@code reports} holds the target's measure; {@code population} is NaN where unknown. */
    public Series(String location, Sampling sampling, Map<Measure, Reports> reports, double population) {
        this(location, sampling, NamedReports.of(sampling.quantity(), reports), population, true, List.of());
    }

    private Series(
            String location,
            Sampling sampling,
            NamedReports reports,
            double population,
            boolean hasUnit,
            List<Covariate> covariates) {
        this.covariates = covariates;
        this.hasUnit = hasUnit;
        this.location = location;
        this.sampling = sampling;
        this.reports = reports;
        this.population = population;
        this.vintages = reports.hasVintages();
    }

    public String location() {
        return location;
    }

    public Quantity quantity() {
        return sampling.quantity();
    }

    public Timeline timeline() {
        return sampling.timeline();
    }

    /** Whether its reports make no value at all, as a few days make no week. Nothing else may be asked of it then. */
    public boolean isEmpty() {
        return (vintages || !quantity().isDailyTarget()) && Snapshot.of(sampling, reports, Reports.EVER) == null;
    }

    public boolean has(Measure measure) {
        return reports.has(measure);
    }

    public boolean hasVintages() {
        return vintages;
    }

    /** Whether, as known on a day, a measure's reports had ended over a week before the target's. */
    public boolean hasStopped(Measure measure, LocalDate day) {
        if (!has(measure)) {
            return false;
        }
        Release own = release(measure, day, Timeline.DAILY);
        Release whole = release(quantity().target().measure(), day, Timeline.DAILY);
        return !own.isEmpty() && !whole.isEmpty() && own.last() + STOPPED_AFTER_DAYS < whole.last();
    }

    /** How many of the reports' periods have none and count as zeros, as known on a day. */
    public int absentZeros(LocalDate day) {
        return release(quantity().target().measure(), day, sampling.ofReports()).absentZeros();
    }

    private Release release(Measure measure, LocalDate day, Timeline on) {
        return reports.of(measure).asOf((int) day.toEpochDay(), on);
    }

    /** The origin of the last release that came at most {@code periods} after the series ends, or else that end. */
    public int lastRelease(int periods) {
        int end = latest().last();
        return vintages
                ? reports.publicationDays()
                        .filter(day -> day >= timeline().epochDay(end))
                        .map(day -> timeline().firstOriginSeeing(end, day))
                        .filter(origin -> origin <= end + periods)
                        .max()
                        .orElse(end)
                : end;
    }

    /** Whether an origin is a day between two weekly releases, on which every model would only repeat itself. */
    public boolean isBetweenReleases(int origin) {
        return vintages
                && sampling.reportedWeekly()
                && quantity().timeStep() == TimeStep.DAY
                && reports.publicationDays().noneMatch(day -> day == origin);
    }

    /** What had been published by an origin's deadline; empty if nothing had. */
    public Optional<History> at(int origin) {
        return history(new Viewpoint(
                timeline().deadlineDay(origin),
                timeline().lastSeenAt(origin),
                origin,
                timeline().originDay(origin)));
    }

    /** What had been published by the end of a day; empty if nothing had. */
    public Optional<History> knownOn(LocalDate day) {
        int epochDay = (int) day.toEpochDay();
        int last = timeline().lastBy(epochDay);
        return history(new Viewpoint(epochDay, last, last, epochDay));
    }

    /** What had been published by a viewpoint, had every value come out so many periods later. */
    Optional<History> seenFrom(Viewpoint view, int delay) {
        return history(new Viewpoint(
                quantity().timeStep().plus(view.asOf(), -delay),
                Math.min(view.lastSeen(), timeline().lastBy(view.asOf()) - delay),
                view.origin(),
                view.originDay()));
    }

    private Optional<History> history(Viewpoint view) {
        int lastSeen = view.lastSeen();
        Snapshot snapshot = vintages ? Snapshot.of(sampling, reports, view.asOf()) : latestSnapshot();
        if (snapshot == null || lastSeen < snapshot.first) {
            return Optional.empty();
        }
        int length = Math.min(lastSeen - snapshot.first + 1, snapshot.reported.length);
        while (!snapshot.reported[length - 1]) {
            length--;
        }
        return Optional.of(new History(this, snapshot, length, view));
    }

    double population() {
        return population;
    }

    /** The same series had every value that stood on a day been final on its own; empty if none stood. */
    public Optional<Series> settledOn(LocalDate day) {
        NamedReports settled = reports.settledOn((int) day.toEpochDay());
        return Optional.of(new Series(location, sampling, settled, population, hasUnit, covariates))
                .filter(series -> series.has(quantity().target().measure()) && !series.isEmpty());
    }

    /** The same series under another name for its quantity, or on a hub's rounds. */
    public Series with(Sampling other) {
        return new Series(location, other, reports, population, hasUnit, covariates);
    }

    /** The same series, whose histories offer these covariates. */
    public Series with(List<Covariate> others) {
        return new Series(location, sampling, reports, population, hasUnit, others);
    }

    /** The same values as another location's. */
    public Series in(String otherLocation) {
        return new Series(otherLocation, sampling, reports, population, hasUnit, covariates);
    }

    List<Covariate> covariates() {
        return covariates;
    }

    /** The same series in an arbitrary unit, so that no model may treat 1 as the least difference that matters. */
    public Series withoutUnit() {
        return new Series(location, sampling, reports, population, false, covariates);
    }

    boolean hasUnit() {
        return hasUnit;
    }

    /** The target's values after every revision. */
    public Outcomes latest() {
        Snapshot snapshot = latestSnapshot();
        return new Outcomes(location, snapshot.first, snapshot.withGaps(snapshot.reportedLength()));
    }

    /** The target's values as each was first published, with the first origin that saw it. */
    public Outcomes firstPublished() {
        Outcomes known = firstPublished;
        if (known == null) {
            known = vintages ? fromReleases() : fromConfirmations();
            firstPublished = vintages ? known : null; // worth keeping only where it takes a snapshot for each release
        }
        return known;
    }

    private Outcomes fromReleases() {
        int[] releases = reports.publicationDays().distinct().sorted().toArray();
        NavigableMap<Integer, Double> values = new TreeMap<>();
        Map<Integer, Integer> seenAt = new HashMap<>();
        for (int release : releases) {
            Snapshot snapshot = Snapshot.of(sampling, reports, release);
            for (int index = 0; snapshot != null && index < snapshot.reported.length; index++) {
                int time = snapshot.first + index;
                if (snapshot.reported[index] && values.putIfAbsent(time, snapshot.target[index]) == null) {
                    seenAt.put(time, timeline().firstOriginSeeing(time, release));
                }
            }
        }
        int[] times = IntStream.rangeClosed(values.firstKey(), values.lastKey()).toArray();
        return new Outcomes(
                location,
                times[0],
                Arrays.stream(times)
                        .mapToDouble(time -> values.getOrDefault(time, Double.NaN))
                        .toArray(),
                Arrays.stream(times)
                        .map(time -> seenAt.getOrDefault(time, time))
                        .toArray());
    }

    private Outcomes fromConfirmations() {
        Snapshot snapshot = latestSnapshot();
        List<Measure> measures = reports.measures();
        int[] seenAt = new int[snapshot.reportedLength()];
        for (int index = 0; index < seenAt.length; index++) {
            int time = snapshot.first + index;
            int day = timeline().epochDay(time);
            int confirmed = day;
            for (Measure measure : measures) {
                if (measure == quantity().target().measure() || snapshot.needs(measure, index)) {
                    confirmed = Math.max(
                            confirmed,
                            reports.of(measure).confirmedOn(sampling.ofReports().lastBy(day), sampling.ofReports()));
                }
            }
            seenAt[index] = timeline().firstOriginSeeing(time, confirmed);
        }
        return new Outcomes(location, snapshot.first, snapshot.withGaps(seenAt.length), seenAt);
    }

    // Built on first use, so that the locations a scenario leaves out cost nothing.
    private Snapshot latestSnapshot() {
        Snapshot snapshot = latest;
        if (snapshot == null) {
            snapshot = requireNonNull(Snapshot.of(sampling, reports, Reports.EVER));
            latest = snapshot;
        }
        return snapshot;
    }
}
