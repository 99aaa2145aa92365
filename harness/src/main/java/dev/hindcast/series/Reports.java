package dev.hindcast.series;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** One measure of one location as it was published: a value for a date, and any later revisions of it. */
public final class Reports implements Serializable {
    /** How the values are to be read. */
    public record Convention(Quantity.Kind kind, boolean absentIsZero, boolean vintages) implements Serializable {}

    static final int EVER = Integer.MAX_VALUE;

    private final int[] days;
    private final int[] published;
    private final double[] values;
    private final Convention convention;

    /**
     * Takes over the arrays, which are sorted by day and then by publication; days are epoch days. A NaN withdraws the
     * day's earlier value. Data without vintages has no NaN, and passes {@code days} for {@code published} too.
     */
    public Reports(int[] days, int[] published, double[] values, Convention convention) {
        this.days = days;
        this.published = published;
        this.values = values;
        this.convention = convention;
    }

    /** The values that stood at the end of an epoch day, by their periods on a timeline. */
    Release asOf(int day, Timeline timeline) {
        int[] times = new int[Math.min(days.length, days[days.length - 1] - days[0] + 1)];
        double[] standing = new double[times.length];
        int count = 0;
        for (int i = 0; i < days.length; i++) {
            boolean superseded = i + 1 < days.length && days[i + 1] == days[i] && published[i + 1] <= day;
            if (published[i] <= day && !superseded && !Double.isNaN(values[i])) {
                times[count] = timeline.containing(days[i]);
                standing[count++] = values[i];
            }
        }
        return new Release(times, standing, count, convention, convention.vintages() && day != EVER);
    }

    /** The revision of each day that stood on an epoch day, as if published on its own day; empty if there is none. */
    Optional<Reports> settledOn(int day) {
        Release last = asOf(day, Timeline.DAILY);
        int[] kept = Arrays.copyOf(last.times(), last.count());
        return kept.length == 0
                ? Optional.empty()
                : Optional.of(new Reports(
                        kept,
                        kept,
                        Arrays.copyOf(last.values(), kept.length),
                        new Convention(convention.kind(), convention.absentIsZero(), false)));
    }

    /** The day on which a period's value is settled. An absent one is zero only if a later report follows. */
    int confirmedOn(int time, Timeline reported) {
        int day = reported.epochDay(time);
        if (!convention.absentIsZero()) {
            return day;
        }
        int found = Arrays.binarySearch(days, reported.epochDay(time - 1) + 1);
        int next = found >= 0 ? found : -found - 1;
        return next == days.length ? day : Math.max(day, days[next]);
    }

    /** The releases that brought the end of a later period than any before; none without vintages. */
    int[] daysWithALaterPeriod(Timeline periods, boolean reportsWholePeriods) {
        IntStream.Builder releases = IntStream.builder();
        int earliest = EVER;
        for (int i = days.length - 1; convention.vintages() && i >= 0; i--) {
            int end = periods.epochDay(periods.containing(days[i]));
            boolean endsAPeriod = reportsWholePeriods || end == days[i];
            if (endsAPeriod && (i == 0 || days[i - 1] != days[i]) && published[i] < earliest) {
                earliest = published[i];
                releases.add(Math.max(earliest, end));
            }
        }
        return releases.build().toArray();
    }

    public int[] distinctDays() {
        return convention.vintages()
                ? IntStream.range(0, days.length)
                        .filter(i -> i == 0 || days[i - 1] != days[i])
                        .map(i -> days[i])
                        .toArray()
                : days;
    }

    Quantity.Kind kind() {
        return convention.kind();
    }

    boolean hasVintages() {
        return convention.vintages();
    }

    IntStream publicationDays() {
        return Arrays.stream(published);
    }
}
