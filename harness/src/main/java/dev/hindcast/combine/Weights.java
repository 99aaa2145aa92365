package dev.hindcast.combine;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.result.Attempt;
import dev.hindcast.series.LeastDifference;
import dev.hindcast.series.Outcomes;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** An ensemble's weights on each day, from its members' errors on the shared targets that were known by then. */
final class Weights {
    /** The weights start equal, and stay near it until there are more targets than this to judge by. */
    private static final double PRIOR_TARGETS = 25;
    /** No single miss, however wild, counts for more. */
    private static final double LARGEST_ERROR = 1;

    private static final double LEAST_WEIGHT = 1e-12;

    private final NavigableMap<Integer, double[]> byDay = new TreeMap<>();

    private Weights() {}

    static Weights learn(Iterable<Combiner.MemberAttempts> locations, int horizons, double sharpness, int memory) {
        SortedMap<Integer, double[]> errors = new TreeMap<>();
        locations.forEach(location -> addErrors(location, horizons, errors));
        Weights weights = new Weights();
        double[] sums = null;
        int previous = 0;
        for (Map.Entry<Integer, double[]> day : errors.entrySet()) {
            double[] next = day.getValue();
            for (int i = 0; sums != null && i < next.length; i++) {
                next[i] += sums[i] * Elementary.exp((double) (previous - day.getKey()) / memory);
            }
            weights.byDay.put(day.getKey(), weigh(next, sharpness));
            sums = next;
            previous = day.getKey();
        }
        return weights;
    }

    /** Adds each member's errors, and last the number of targets, under the day on which they became known. */
    private static void addErrors(Combiner.MemberAttempts location, int horizons, Map<Integer, double[]> errors) {
        Outcomes known = location.series().firstPublished();
        int members = location.members().size();
        double[] points = new double[members];
        for (int i = 0; i < location.members().get(0).size(); i++) {
            int origin = location.members().get(0).get(i).origin();
            double leastDifference = LeastDifference.at(location.series(), origin);
            for (int horizon = 1; horizon <= horizons; horizon++) {
                double outcome = known.on(origin + horizon);
                boolean shared = !Double.isNaN(outcome);
                for (int member = 0; member < members && shared; member++) {
                    points[member] = location.members().get(member).get(i) instanceof Attempt.Issued issued
                            ? issued.forecast().point(horizon)
                            : Double.NaN;
                    shared = !Double.isNaN(points[member]);
                }
                if (shared) {
                    double[] sums =
                            errors.computeIfAbsent(known.knownAt(origin + horizon), day -> new double[members + 1]);
                    for (int member = 0; member < members; member++) {
                        sums[member] += Math.min(
                                LARGEST_ERROR, Math.abs(points[member] - outcome) / Math.max(leastDifference, outcome));
                    }
                    sums[members]++;
                }
            }
        }
    }

    private static double[] weigh(double[] sums, double sharpness) {
        int members = sums.length - 1;
        double least = Arrays.stream(sums, 0, members).min().orElseThrow();
        double prior = PRIOR_TARGETS * least / sums[members] + 1e-12;
        double[] weights = new double[members];
        double total = 0;
        for (int member = 0; member < members; member++) {
            weights[member] =
                    Math.max(LEAST_WEIGHT, Elementary.pow((least + prior) / (sums[member] + prior), sharpness));
            total += weights[member];
        }
        for (int member = 0; member < members; member++) {
            weights[member] /= total;
        }
        return weights;
    }

    double[] on(int day, int members) {
        Map.Entry<Integer, double[]> known = byDay.floorEntry(day);
        if (known != null) {
            return known.getValue();
        }
        double[] equal = new double[members];
        Arrays.fill(equal, 1.0 / members);
        return equal;
    }
}
