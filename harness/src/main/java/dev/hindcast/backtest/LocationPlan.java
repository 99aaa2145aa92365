package dev.hindcast.backtest;

import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.History;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Series;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A location that takes part, with its origins as ascending epoch days. */
public final class LocationPlan implements Serializable {
    /** Origins are fitted and stored in chunks of this many: little to lose to a kill, and little left at the end. */
    static final int CHUNK = 16;
    /** With a longer wait for the next publication, a series counts as having stopped. */
    public static final int LONGEST_LAG = 28;

    private final Series series;
    private final int[] origins;
    private final @Nullable LocalDate confinement;

    LocationPlan(Series series, int[] origins, @Nullable LocalDate confinement) {
        this.series = series;
        this.origins = origins;
        this.confinement = confinement;
    }

    /** Whether a day is an origin is decided from what was known on it, apart from where the series ends. */
    static int[] origins(Series series, Scenario.Origins rules, int horizons) {
        Outcomes all = series.latest();
        long from = rules.from().map(LocalDate::toEpochDay).orElse((long) all.firstDay());
        long to = Math.min(
                rules.to().orElse(LocalDate.MAX).toEpochDay(), all.lastDay() - (rules.complete() ? horizons : 0L));
        IntStream.Builder origins = IntStream.builder();
        long anchor = rules.from().isPresent() ? from : Long.MIN_VALUE;
        for (long day = Math.max(from, all.firstDay()); day <= to; day++) {
            History history = series.knownOn(LocalDate.ofEpochDay(day)).orElse(null);
            if (history == null || history.lag() > (series.hasVintages() ? LONGEST_LAG : 0)) {
                continue;
            }
            int above = history.days() - history.firstDayAbove(rules.threshold());
            if (above > 0 && above + history.lag() >= rules.minDays()) {
                anchor = anchor == Long.MIN_VALUE ? day : anchor;
                if ((day - anchor) % rules.step() == 0) {
                    origins.add((int) day);
                }
            }
        }
        return origins.build().toArray();
    }

    public Series series() {
        return series;
    }

    public int originCount() {
        return origins.length;
    }

    public LocalDate origin(int index) {
        return LocalDate.ofEpochDay(origins[index]);
    }

    public LocalDate lastOrigin() {
        return origin(origins.length - 1);
    }

    /** The origins that the rules give before {@code day}, whether or not they can be scored, and perhaps that day. */
    public LocationPlan until(LocalDate day, boolean including, Scenario.Origins rules) {
        var open = new Scenario.Origins(
                rules.threshold(), rules.minDays(), false, rules.from(), Optional.of(day), rules.step());
        IntStream days = IntStream.concat(
                Arrays.stream(origins(series, open, 0)),
                including ? IntStream.of((int) day.toEpochDay()) : IntStream.empty());
        return new LocationPlan(series, days.distinct().toArray(), confinement);
    }

    /** Only the origins from {@code day} on. */
    public LocationPlan since(LocalDate day) {
        return new LocationPlan(
                series,
                Arrays.stream(origins)
                        .filter(origin -> origin >= day.toEpochDay())
                        .toArray(),
                confinement);
    }

    /** The origins after this plan's last and before {@code day}, which the rules leave out as not complete. */
    LocationPlan incompleteBefore(LocalDate day, Scenario.Origins rules) {
        LocalDate first = origins.length == 0 ? LocalDate.MIN : lastOrigin().plusDays(1);
        return rules.complete() && first.isBefore(day)
                ? until(day.minusDays(1), false, rules).since(first)
                : new LocationPlan(series, new int[0], confinement);
    }

    boolean hasOutcomeWithin(int horizons) {
        Outcomes outcomes = series.latest();
        return Arrays.stream(origins)
                .anyMatch(origin -> IntStream.rangeClosed(origin + 1, origin + horizons)
                        .anyMatch(day -> !Double.isNaN(outcomes.on(day))));
    }

    int chunks() {
        return (origins.length + CHUNK - 1) / CHUNK;
    }

    int[] chunk(int chunk) {
        return Arrays.copyOfRange(origins, chunk * CHUNK, Math.min(origins.length, (chunk + 1) * CHUNK));
    }

    Optional<LocalDate> confinement() {
        return Optional.ofNullable(confinement);
    }
}
