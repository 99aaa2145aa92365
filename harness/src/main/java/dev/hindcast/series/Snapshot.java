package dev.hindcast.series;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One location's figures as they stood on one day, laid out day by day with the gaps filled forward. */
final class Snapshot {
    private static final int DAYS_ILL = 14;

    final int firstDay;
    final double[] target;
    final double[] active;
    final boolean[] reported;
    final Map<Measure, double[]> totals = new EnumMap<>(Measure.class);
    private final Target kind;
    private final Map<Measure, Integer> firstReports = new EnumMap<>(Measure.class);

    /** Null if nothing of the target had been published by {@code asOf}. */
    static @Nullable Snapshot of(Target target, Map<Measure, Reports> reports, int asOf) {
        Reports.Span span = requireNonNull(reports.get(target.measure())).span(asOf);
        return span == null ? null : new Snapshot(target, reports, span, asOf);
    }

    private Snapshot(Target target, Map<Measure, Reports> reports, Reports.Span span, int asOf) {
        kind = target;
        firstDay = span.first();
        reported = new boolean[span.length()];
        Arrays.fill(reported, true);
        reports.forEach((measure, published) -> {
            double[] values = published.totals(span, asOf);
            int first = 0;
            while (first < values.length && Double.isNaN(values[first])) {
                first++;
            }
            firstReports.put(measure, first);
            totals.put(measure, values);
        });
        totals.forEach((measure, values) -> fillForward(values, day -> needs(measure, day)));
        active = active(span.length());
        this.target = target == Target.ACTIVE ? active : requireNonNull(totals.get(target.measure()));
    }

    /** Whether a measure had been reported by a day. A column that starts later must not show before it does. */
    boolean has(Measure measure, int day) {
        return firstReports.getOrDefault(measure, Integer.MAX_VALUE) <= day;
    }

    /** Whether the target's value on a day is made from a measure. */
    boolean needs(Measure measure, int day) {
        return has(measure, day)
                && (measure == kind.measure() || (kind == Target.ACTIVE && has(Measure.RECOVERED, day)));
    }

    /** Carries values forward, as interpolating would leak the future. A measure is 0 until its first report. */
    private void fillForward(double[] values, IntPredicate makesGap) {
        double last = Double.NaN;
        for (int day = 0; day < values.length; day++) {
            if (!Double.isNaN(values[day])) {
                last = values[day];
            } else if (Double.isNaN(last)) {
                values[day] = 0;
            } else {
                values[day] = last;
                reported[day] &= !makesGap.test(day);
            }
        }
    }

    private double[] active(int days) {
        double[] active = new double[days];
        double[] cases = totals.get(Measure.CASES);
        double[] deaths = totals.get(Measure.DEATHS);
        double[] recovered = totals.get(Measure.RECOVERED);
        for (int day = 0; cases != null && day < days; day++) {
            if (recovered == null || !has(Measure.RECOVERED, day)) {
                active[day] = cases[day] - (day < DAYS_ILL ? 0 : cases[day - DAYS_ILL]);
            } else {
                active[day] = cases[day] - recovered[day] - (deaths == null ? 0 : deaths[day]);
            }
        }
        return active;
    }

    /** The number of days up to the last one on which the target was reported. */
    int reportedLength() {
        int length = reported.length;
        while (!reported[length - 1]) {
            length--;
        }
        return length;
    }
}
