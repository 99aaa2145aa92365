package dev.hindcast.backtest;

import dev.hindcast.result.Attempt;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Series;
import dev.hindcast.series.TimeStep;
import dev.hindcast.store.Codec;
import dev.hindcast.store.Journal;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A location that takes part, with its origins ascending. */
public final class LocationPlan implements Serializable {
    /** Origins are fitted and stored in chunks of this many: little to lose to a kill, and little left at the end. */
    private static final int CHUNK = 16;

    /** With a longer wait for the next publication, a series counts as having stopped. */
    public static final int LONGEST_LAG_DAYS = 28;

    private static final int LONGEST_LAG_MONTHS = 3;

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
        return quantity.timeStep() == TimeStep.MONTH
                ? LONGEST_LAG_MONTHS
                : quantity.timeStep().spanning(LONGEST_LAG_DAYS);
    }

    /** That lag in words, such as {@code 28 days}. */
    public static String describeLongestLag(Quantity quantity) {
        return quantity.timeStep() == TimeStep.MONTH ? LONGEST_LAG_MONTHS + " months" : LONGEST_LAG_DAYS + " days";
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

    public boolean has(int origin) {
        return indexOf(origin) >= 0;
    }

    /** The origins that the rules give up to {@code last}, whether or not they can be scored, and perhaps that one. */
    public LocationPlan until(int last, boolean including, Scenario.Origins rules) {
        int[] open = PeriodSchedule.origins(series, rules.upTo(series.timeline().originDate(last)), 0);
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

    /** The same origins, at which a model is handed these covariates too. */
    public LocationPlan seeing(List<CovariateData> covariates) {
        return covariates.isEmpty()
                ? this
                : new LocationPlan(CovariateData.attach(covariates, series), origins, confinement);
    }

    /** Returns an origin's place among this plan's, or a negative number if it is not one. */
    public int indexOf(int origin) {
        return Arrays.binarySearch(origins, origin);
    }

    /** Every horizon from every origin. */
    public Stream<Outcomes.Question> questions(int horizons) {
        return origins()
                .boxed()
                .flatMap(origin ->
                        IntStream.rangeClosed(1, horizons).mapToObj(horizon -> new Outcomes.Question(origin, horizon)));
    }

    int chunks() {
        return (origins.length + CHUNK - 1) / CHUNK;
    }

    /** Files this plan's attempts under an index, but for the chunks that the journal has. Returns how many it added. */
    int file(List<Attempt> attempts, int index, long nanosPerChunk, Journal journal) {
        int added = 0;
        for (int chunk = 0; chunk < chunks(); chunk++) {
            if (!journal.has(index, chunk)) {
                List<Attempt> some = attempts.subList(chunk * CHUNK, Math.min(attempts.size(), (chunk + 1) * CHUNK));
                journal.add(index, chunk, nanosPerChunk, Codec.encode(some));
                added += some.size();
            }
        }
        return added;
    }

    int[] chunk(int chunk) {
        return Arrays.copyOfRange(origins, chunk * CHUNK, Math.min(origins.length, (chunk + 1) * CHUNK));
    }

    Optional<LocalDate> confinement() {
        return Optional.ofNullable(confinement);
    }
}
