package dev.hindcast.score;

import static java.util.Objects.requireNonNull;

import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import java.util.List;
import java.util.stream.IntStream;

/** How often a model's categories happened, against the probabilities that it gave them. */
public final class Reliability {
    private static final int BINS = 10;

    /** The {@code count} probabilities within a tenth: their mean, and the share of their categories that happened. */
    public record Bin(double stated, double observed, long count) {}

    private Reliability() {}

    /** Returns the bins that are not empty, ascending. */
    public static List<Bin> of(Results results, String model) {
        double[] stated = new double[BINS];
        double[] happened = new double[BINS];
        long[] counts = new long[BINS];
        for (int location = 0; location < results.locations().size(); location++) {
            Outcomes outcomes = results.locations().get(location);
            for (Attempt attempt : results.attempts(model, location)) {
                for (int horizon = 1; horizon <= results.horizons(); horizon++) {
                    double outcome = outcomes.of(attempt.origin(), horizon);
                    if (attempt instanceof Attempt.Issued issued
                            && issued.forecast().has(horizon)
                            && !Double.isNaN(outcome)) {
                        double[] probabilities =
                                requireNonNull(issued.probabilities().get(horizon));
                        for (int category = 0; category < probabilities.length; category++) {
                            int bin = Math.min(BINS - 1, (int) (BINS * probabilities[category]));
                            stated[bin] += probabilities[category];
                            happened[bin] += category + 1 == outcome ? 1 : 0;
                            counts[bin]++;
                        }
                    }
                }
            }
        }
        return IntStream.range(0, BINS)
                .filter(bin -> counts[bin] > 0)
                .mapToObj(bin ->
                        new Bin(stated[bin] / (double) counts[bin], happened[bin] / (double) counts[bin], counts[bin]))
                .toList();
    }
}
