package dev.hindcast.hub.observed;

import dev.hindcast.series.Reports;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The values that releases have given to one location and date, in the order of release. */
final class Revisions {
    private int[] releases = new int[1];
    private double[] values = new double[1];
    private int count;

    /** Returns the value that this release holds now: another than the one given, if it had one already. */
    double add(int release, double value) {
        int at = count;
        while (at > 0 && releases[at - 1] > release) {
            at--;
        }
        if (at > 0 && releases[at - 1] == release) {
            values[at - 1] = Double.isNaN(values[at - 1]) ? value : values[at - 1];
            return values[at - 1];
        }
        if (count == releases.length) {
            releases = Arrays.copyOf(releases, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        System.arraycopy(releases, at, releases, at + 1, count - at);
        System.arraycopy(values, at, values, at + 1, count - at);
        releases[at] = release;
        values[at] = value;
        count++;
        return value;
    }

    /** Of a location's dates, by epoch day; empty if it is left with no value. */
    static Optional<Reports> reports(Map<Integer, Revisions> byDay, Reports.Convention convention) {
        int most = byDay.values().stream().mapToInt(own -> own.count).sum();
        int[] days = new int[most];
        int[] published = new int[most];
        double[] values = new double[most];
        int kept = 0;
        boolean anyStands = false;
        for (Map.Entry<Integer, Revisions> day : new TreeMap<>(byDay).entrySet()) {
            Revisions own = day.getValue();
            double standing = Double.NaN;
            for (int i = convention.vintages() ? 0 : own.count - 1; i < own.count; i++) {
                if (Double.compare(own.values[i], standing) != 0) {
                    standing = own.values[i];
                    days[kept] = day.getKey();
                    published[kept] = convention.vintages() ? own.releases[i] : day.getKey();
                    values[kept++] = standing;
                }
            }
            anyStands |= !Double.isNaN(standing);
        }
        return anyStands
                ? Optional.of(new Reports(
                        Arrays.copyOf(days, kept),
                        Arrays.copyOf(published, kept),
                        Arrays.copyOf(values, kept),
                        convention))
                : Optional.empty();
    }
}
