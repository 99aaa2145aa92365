package dev.hindcast.backtest;

import dev.hindcast.hub.replay.Season;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.History;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Series;
import dev.hindcast.series.Timeline;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A location that takes part, with its origins ascending. */
public final class LocationPlan implements Serializable {
    /** Origins are fitted and stored in chunks of this many: little to lose to a kill, and little left at the end. */
    static final int CHUNK = 16;

    /** With a longer wait for the next publication, a series counts as having stopped. */
    public static final int LONGEST_LAG_DAYS = 28;

    private final Series series;
    private final int[] origins;
    private final @Nullable LocalDate confinement;

    LocationPlan(Series series, int[] origins, @Nullable LocalDate confinement) {
        this.series = series;
        this.origins = origins;
        this.confinement = confinement;
    }

    /** The most periods by which a series that has not stopped may lag. */
    public static int longestLag(Quantity quantity) {
        return quantity.period().spanning(LONGEST_LAG_DAYS);
    }

    /** Whether a period is an origin is decided from what was known in it, apart from where the series ends. */
    static int[] origins(Series series, Scenario.Origins rules, int horizons) {
        Outcomes all = series.latest();
        Timeline timeline = series.timeline();
        int from = rules.from().map(timeline::firstOriginFrom).orElse(all.first());
        int to = Math.min(
                rules.to().map(timeline::lastOriginBy).orElse(Integer.MAX_VALUE),
                all.last() - (rules.complete() ? horizons : 0));
        int longestLag = series.hasVintages() ? longestLag(series.quantity()) : 0;
        int fewest = timeline.period().spanning(rules.minDays());
        IntStream.Builder origins = IntStream.builder();
        int anchor = rules.from().isPresent() ? from : Integer.MIN_VALUE;
        for (int origin = Math.max(from, all.first()); origin <= to; origin++) {
            History history =
                    series.isBetweenReleases(origin) ? null : series.at(origin).orElse(null);
            if (history == null || history.lag() > longestLag) {
                continue;
            }
            int above = history.days() - history.firstDayAbove(rules.threshold());
            if (above > 0 && above + history.lag() >= fewest) {
                anchor = anchor == Integer.MIN_VALUE ? origin : anchor;
                if ((origin - anchor) % rules.step() == 0) {
                    origins.add(origin);
                }
            }
        }
        return origins.build().toArray();
    }

    /** A hub's rounds are origins whatever the series held at the time, since its teams need no history of ours. */
    static int[] rounds(Series series, Season season, Scenario.Origins rules) {
        int first = season.rounds().firstKey();
        int last = rules.complete() ? series.latest().last() - season.calendar().horizons() : Integer.MAX_VALUE;
        return season.rounds().keySet().stream()
                .mapToInt(Integer::intValue)
                .filter(origin -> origin <= last && (origin - first) % rules.step() == 0)
                .toArray();
    }

    public Series series() {
        return series;
    }

    public int originCount() {
        return origins.length;
    }

    public IntStream origins() {
        return Arrays.stream(origins);
    }

    public int lastOrigin() {
        return origins[origins.length - 1];
    }

    boolean has(int origin) {
        return Arrays.binarySearch(origins, origin) >= 0;
    }

    /** The origins that the rules give up to {@code last}, whether or not they can be scored, and perhaps that one. */
    public LocationPlan until(int last, boolean including, Scenario.Origins rules) {
        int[] open = origins(series, rules.upTo(series.timeline().originDate(last)), 0);
        return with(IntStream.concat(Arrays.stream(open), including ? IntStream.of(last) : IntStream.empty())
                .distinct());
    }

    /** Only the origins from {@code first} on. */
    public LocationPlan since(int first) {
        return with(origins().filter(origin -> origin >= first));
    }

    /** The same location with these origins. */
    public LocationPlan with(IntStream ascending) {
        return new LocationPlan(series, ascending.toArray(), confinement);
    }

    /** The origins after this location's last and before {@code end}, which the rules leave out as not complete. */
    LocationPlan incompleteBefore(int end, Scenario.Origins rules) {
        int first = origins.length == 0 ? Integer.MIN_VALUE : lastOrigin() + 1;
        return rules.complete() && first < end ? until(end - 1, false, rules).since(first) : with(IntStream.empty());
    }

    boolean hasOutcomeWithin(int horizons, Outcomes outcomes) {
        return origins()
                .anyMatch(origin -> IntStream.rangeClosed(origin + 1, origin + horizons)
                        .anyMatch(time -> !Double.isNaN(outcomes.on(time))));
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
