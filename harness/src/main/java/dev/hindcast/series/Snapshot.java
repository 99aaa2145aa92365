package dev.hindcast.series;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One location's figures as they stood on one day, laid out day by day with the gaps filled forward. */
final class Snapshot {
    private static final int DAYS_ILL = 14;

    final int firstDay;
    final double[] target;
    final double[] active;
    final boolean[] reported;
    final Map<Measure, double[]> totals = new EnumMap<>(Measure.class);

    /** Null if nothing of the target had been published by {@code asOf}. */
    static @Nullable Snapshot of(Target target, Map<Measure, Reports> reports, int asOf) {
        Reports.Span span = requireNonNull(reports.get(target.measure())).span(asOf);
        return span == null ? null : new Snapshot(target, reports, span, asOf);
    }

    private Snapshot(Target target, Map<Measure, Reports> reports, Reports.Span span, int asOf) {
        firstDay = span.first();
        reported = new boolean[span.length()];
        Arrays.fill(reported, true);
        boolean needsAll = target == Target.ACTIVE && reports.containsKey(Measure.RECOVERED);
        reports.forEach((measure, published) -> {
            double[] values = published.totals(span, asOf);
            fillForward(values, needsAll || measure == target.measure());
            totals.put(measure, values);
        });
        active = active(totals, span.length());
        this.target = target == Target.ACTIVE ? active : requireNonNull(totals.get(target.measure()));
    }

    /** Carries values forward, as interpolating would leak the future. A measure is 0 until its first report. */
    private void fillForward(double[] values, boolean makesGap) {
        double last = Double.NaN;
        for (int day = 0; day < values.length; day++) {
            if (!Double.isNaN(values[day])) {
                last = values[day];
            } else if (Double.isNaN(last)) {
                values[day] = 0;
            } else {
                values[day] = last;
                reported[day] &= !makesGap;
            }
        }
    }

    private static double[] active(Map<Measure, double[]> totals, int days) {
        double[] active = new double[days];
        double[] cases = totals.get(Measure.CASES);
        double[] deaths = totals.get(Measure.DEATHS);
        double[] recovered = totals.get(Measure.RECOVERED);
        for (int day = 0; cases != null && day < days; day++) {
            if (recovered == null) {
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
