package dev.hindcast.input.assembly;

import dev.hindcast.series.Quantity.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adds up the parts of a location. A sum is unknown wherever a part is known to be. Unless the values are new counts, it
 * is also unknown on a day that any part leaves out, once that part has begun to report.
 */
final class PartSums {
    private record Revision(int day, int published, int part, double value) {}

    private PartSums() {}

    static DatedValues of(List<DatedValues> all, Kind kind, boolean vintages) {
        List<DatedValues> parts = all.stream().filter(part -> part.size() > 0).toList();
        if (parts.size() < 2) {
            return parts.isEmpty() ? all.get(0) : parts.get(0);
        }
        return vintages ? byRelease(parts, kind) : byDay(parts, kind);
    }

    private static DatedValues byDay(List<DatedValues> parts, Kind kind) {
        int first = parts.stream().mapToInt(DatedValues::firstDay).min().orElseThrow();
        double[] sums =
                new double[parts.stream().mapToInt(DatedValues::lastDay).max().orElseThrow() - first + 1];
        int[] reporting = new int[sums.length];
        int[] beginning = new int[sums.length];
        for (DatedValues part : parts) {
            beginning[part.firstDay() - first]++;
            for (int i = 0; i < part.size(); i++) {
                sums[part.days()[i] - first] += part.values()[i];
                reporting[part.days()[i] - first]++;
            }
        }
        DatedValues.Builder sum = new DatedValues.Builder(sums.length);
        for (int day = 0, begun = 0; day < sums.length; day++) {
            begun += beginning[day];
            if (reporting[day] > 0 && (kind == Kind.NEW || reporting[day] == begun)) {
                sum.add(first + day, first + day, sums[day]);
            }
        }
        return sum.build(false);
    }

    /** A release may revise some parts alone, and the others then stand. */
    private static DatedValues byRelease(List<DatedValues> parts, Kind kind) {
        List<Revision> revisions = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            DatedValues own = parts.get(part);
            for (int i = 0; i < own.size(); i++) {
                revisions.add(new Revision(own.days()[i], own.published()[i], part, own.values()[i]));
            }
        }
        revisions.sort(Comparator.comparingInt(Revision::day).thenComparingInt(Revision::published));
        DatedValues.Builder sum = new DatedValues.Builder(revisions.size() / parts.size());
        double[] standing = new double[parts.size()];
        boolean[] given = new boolean[parts.size()];
        int[] firstRelease = new int[parts.size()];
        Arrays.fill(firstRelease, Integer.MAX_VALUE);
        for (int i = 0; i < revisions.size(); i++) {
            Revision now = revisions.get(i);
            standing[now.part()] = now.value();
            given[now.part()] = true;
            firstRelease[now.part()] = Math.min(firstRelease[now.part()], now.published());
            boolean endsDay = i + 1 == revisions.size() || revisions.get(i + 1).day() != now.day();
            if (endsDay || revisions.get(i + 1).published() != now.published()) {
                boolean whole = kind == Kind.NEW
                        || IntStream.range(0, given.length)
                                .allMatch(part -> given[part] || firstRelease[part] > now.published());
                double value = whole ? Arrays.stream(standing).reduce(0, Double::sum) : Double.NaN;
                if (!Double.isNaN(value) || !Double.isNaN(sum.standing(now.day()))) {
                    sum.add(now.day(), now.published(), value);
                }
            }
            if (endsDay) {
                Arrays.fill(standing, 0);
                Arrays.fill(given, false);
            }
        }
        return sum.build(true);
    }

    /** The published totals, and the sum of the parts on any day that they leave out. */
    static DatedValues filled(DatedValues totals, DatedValues sums) {
        DatedValues.Builder filled = new DatedValues.Builder(totals.size());
        for (int i = 0, j = 0; i < totals.size() || j < sums.size(); ) {
            int own = i < totals.size() ? totals.days()[i] : Integer.MAX_VALUE;
            int other = j < sums.size() ? sums.days()[j] : Integer.MAX_VALUE;
            int day = Math.min(own, other);
            filled.add(day, day, own == day ? totals.values()[i] : sums.values()[j]);
            i += own == day ? 1 : 0;
            j += other == day ? 1 : 0;
        }
        return filled.build(false);
    }
}
