package dev.hindcast.series;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One measure of one location as it was published: a value for a day, and any later revisions of it. */
public final class Reports implements Serializable {
    /** How the values are to be read. */
    public record Convention(boolean daily, boolean absentIsZero, boolean vintages) implements Serializable {}

    static final int EVER = Integer.MAX_VALUE;

    private final int[] days;
    private final int[] published;
    private final double[] values;
    private final Convention convention;

    /**
     * Takes over the arrays, which are sorted by day and then by publication; days are epoch days. Data without
     * vintages passes {@code days} for {@code published} too.
     */
    public Reports(int[] days, int[] published, double[] values, Convention convention) {
        this.days = days;
        this.published = published;
        this.values = values;
        this.convention = convention;
    }

    /** The first and last day that had been published by {@code asOf}, or null if none had. */
    @Nullable
    Span span(int asOf) {
        int first = 0;
        int last = days.length - 1;
        while (first <= last && published[first] > asOf) {
            first++;
        }
        while (last > first && published[last] > asOf) {
            last--;
        }
        return first > last ? null : new Span(days[first], days[last]);
    }

    record Span(int first, int last) {
        int length() {
            return last - first + 1;
        }
    }

    /** The running total on each day of {@code span} as it stood on {@code asOf}; NaN where none was reported. */
    double[] totals(Span span, int asOf) {
        double[] totals = new double[span.length()];
        Arrays.fill(totals, Double.NaN);
        double total = 0;
        int previous = Integer.MAX_VALUE;
        int beforePrevious = Integer.MAX_VALUE;
        for (int i = 0; i < days.length; i++) {
            boolean superseded = i + 1 < days.length && days[i + 1] == days[i] && published[i + 1] <= asOf;
            if (published[i] > asOf || superseded) {
                continue;
            }
            int at = days[i] - span.first();
            if (awaitsAnAddend(asOf) && previous < at - 1 && previous - beforePrevious == 1) {
                break;
            }
            if (convention.absentIsZero() && previous < at - 1) {
                Arrays.fill(totals, clamp(previous + 1, totals.length), clamp(at, totals.length), total);
            }
            total = convention.daily() ? total + values[i] : values[i];
            if (at >= 0 && at < totals.length) {
                totals[at] = total;
            }
            beforePrevious = previous;
            previous = at;
        }
        return totals;
    }

    /** Whether a hole in a run of daily counts may yet be filled, which leaves every later total unknown. */
    private boolean awaitsAnAddend(int asOf) {
        return convention.daily() && convention.vintages() && !convention.absentIsZero() && asOf != EVER;
    }

    private static int clamp(int index, int length) {
        return Math.max(0, Math.min(index, length));
    }

    /** The last revision of each day, as if published on that day. */
    Reports settled() {
        int[] kept = IntStream.range(0, days.length)
                .filter(i -> i + 1 == days.length || days[i + 1] != days[i])
                .toArray();
        int[] keptDays = Arrays.stream(kept).map(i -> days[i]).toArray();
        double[] keptValues = Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
        return new Reports(
                keptDays, keptDays, keptValues, new Convention(convention.daily(), convention.absentIsZero(), false));
    }

    /** The day on which a day's value is settled. An absent one is zero only if a later report follows. */
    int confirmedOn(int day) {
        if (!convention.absentIsZero()) {
            return day;
        }
        int found = Arrays.binarySearch(days, day);
        return found >= 0 || -found > days.length ? day : days[-found - 1];
    }

    /** How many days up to the last report known on {@code asOf} have none, and so count as zeros. */
    int absentZeros(int asOf) {
        Span span = span(asOf);
        if (span == null || !convention.absentIsZero()) {
            return 0;
        }
        return span.length()
                - (int) IntStream.range(0, days.length)
                        .filter(i -> published[i] <= asOf)
                        .map(i -> days[i])
                        .distinct()
                        .count();
    }

    boolean hasVintages() {
        return convention.vintages();
    }

    IntStream publicationDays() {
        return Arrays.stream(published);
    }
}
