package dev.hindcast.series;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One location's figures as they stood on one day, laid out period by period with the gaps filled forward. */
final class Snapshot {
    private static final int DAYS_ILL = 14;

    final int first;
    final double[] target;
    final double[] active;
    final boolean[] reported;
    final Map<Measure, double[]> totals = new EnumMap<>(Measure.class);
    private final Target madeFrom;
    private final Map<Measure, Integer> firstReports = new EnumMap<>(Measure.class);

    /** Null if no value of the target could be known by the epoch day {@code asOf}. */
    static @Nullable Snapshot of(Sampling sampling, NamedReports reports, int asOf) {
        Quantity quantity = sampling.quantity();
        Map<Measure, Release> releases = new EnumMap<>(Measure.class);
        reports.measures()
                .forEach(measure -> releases.put(measure, reports.of(measure).asOf(asOf, sampling.ofReports())));
        Release release = requireNonNull(releases.get(quantity.target().measure()));
        if (release.isEmpty()) {
            return null;
        }
        if (release.convention().kind() == Quantity.Kind.LEVEL) {
            releases.clear(); // a level has no running total
        }
        Snapshot totalled = new Snapshot(
                quantity.target(), releases, release, sampling.ofReports().period());
        if (quantity.isDailyTarget() && !releases.isEmpty()) {
            return totalled;
        }
        PeriodValues values = totalled.valuesOf(sampling, release).trimmed();
        return values.values().length == 0 ? null : new Snapshot(values, totalled, sampling);
    }

    /** Running totals and active cases, in the reports' own periods. */
    private Snapshot(Target madeFrom, Map<Measure, Release> releases, Release span, TimeStep period) {
        this.madeFrom = madeFrom;
        first = span.first();
        reported = new boolean[span.length()];
        Arrays.fill(reported, true);
        releases.forEach((measure, release) -> {
            double[] values = release.totals(first, reported.length);
            int start = 0;
            while (start < values.length && Double.isNaN(values[start])) {
                start++;
            }
            firstReports.put(measure, start);
            totals.put(measure, values);
        });
        totals.forEach((measure, values) -> fillForward(values, index -> needs(measure, index)));
        active = active(period.spanning(DAYS_ILL));
        target = madeFrom == Target.ACTIVE ? active : totals.getOrDefault(madeFrom.measure(), active);
    }

    private PeriodValues valuesOf(Sampling sampling, Release release) {
        Quantity.Kind wanted = sampling.quantity().kind();
        Quantity.Kind given = release.convention().kind();
        boolean asReported = given == Quantity.Kind.LEVEL || (given == Quantity.Kind.NEW && wanted == given);
        Quantity.Kind kind = asReported ? given : Quantity.of(madeFrom).kind();
        PeriodValues values = new PeriodValues(first, asReported ? release.asReported() : withGaps(reported.length));
        values = sampling.sumsDays() ? values.inPeriods(sampling.timeline(), kind) : values;
        return kind == Quantity.Kind.TOTAL && wanted == Quantity.Kind.NEW ? values.increases() : values;
    }

    /** Another kind or period, beside the running totals at the end of each of its periods. */
    private Snapshot(PeriodValues values, Snapshot totalled, Sampling sampling) {
        madeFrom = totalled.madeFrom;
        first = values.first();
        target = values.values();
        reported = new boolean[target.length];
        Arrays.fill(reported, true);
        fillForward(target, index -> true);
        int[] ends = IntStream.range(first, first + target.length)
                .map(time -> sampling.ofReports().lastBy(sampling.timeline().epochDay(time)) - totalled.first)
                .map(end -> Math.min(end, totalled.reported.length - 1))
                .toArray();
        active = Arrays.stream(ends).mapToDouble(end -> totalled.active[end]).toArray();
        totalled.totals.forEach((measure, all) -> {
            totals.put(measure, Arrays.stream(ends).mapToDouble(end -> all[end]).toArray());
            firstReports.put(measure, (int) Arrays.stream(ends)
                    .filter(end -> !totalled.has(measure, end))
                    .count());
        });
    }

    /** Whether a measure had been reported by a period. A column that starts later must not show before it does. */
    boolean has(Measure measure, int index) {
        return firstReports.getOrDefault(measure, Integer.MAX_VALUE) <= index;
    }

    /** Whether the target's value in a period is made from a measure. */
    boolean needs(Measure measure, int index) {
        return has(measure, index)
                && (measure == madeFrom.measure() || (madeFrom == Target.ACTIVE && has(Measure.RECOVERED, index)));
    }

    /** Carries values forward, as interpolating would leak the future. A measure is 0 until its first report. */
    private void fillForward(double[] values, IntPredicate makesGap) {
        double last = Double.NaN;
        for (int index = 0; index < values.length; index++) {
            if (!Double.isNaN(values[index])) {
                last = values[index];
            } else if (Double.isNaN(last)) {
                values[index] = 0;
            } else {
                values[index] = last;
                reported[index] &= !makesGap.test(index);
            }
        }
    }

    private double[] active(int periodsIll) {
        double[] ill = new double[reported.length];
        double[] cases = totals.get(Measure.CASES);
        double[] deaths = totals.get(Measure.DEATHS);
        double[] recovered = totals.get(Measure.RECOVERED);
        for (int index = 0; cases != null && index < ill.length; index++) {
            if (recovered == null || !has(Measure.RECOVERED, index)) {
                ill[index] = cases[index] - (index < periodsIll ? 0 : cases[index - periodsIll]);
            } else {
                ill[index] = cases[index] - recovered[index] - (deaths == null ? 0 : deaths[index]);
            }
        }
        return ill;
    }

    /** The target's first values, with NaN in the gaps. */
    double[] withGaps(int length) {
        double[] values = new double[length];
        Arrays.setAll(values, index -> reported[index] ? target[index] : Double.NaN);
        return values;
    }

    /** The number of periods up to the last one in which the target was reported. */
    int reportedLength() {
        int length = reported.length;
        while (!reported[length - 1]) {
            length--;
        }
        return length;
    }
}
