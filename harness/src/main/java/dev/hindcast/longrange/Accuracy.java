package dev.hindcast.longrange;

import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.numerics.Quantiles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * How some estimates of one quantity fared. Errors and widths are in days, shares of the wave's size, or probabilities.
 * NaN is a score that does not apply.
 *
 * @param n the estimates that were given
 * @param withheld the share that were not
 * @param bias the median of value less outcome
 * @param own the model's own 95% intervals
 */
public record Accuracy(
        int n,
        int waves,
        double withheld,
        double medianError,
        double bias,
        double brier,
        Intervals own,
        Intervals widened) {

    /** How many intervals there were, the share that held the outcome, and their median width. */
    public record Intervals(int n, double coverage, double medianWidth) {
        private static Intervals of(List<ScoredEstimate> scored, Function<ScoredEstimate, Bounds> bounds) {
            return new Intervals(
                    scored.size(),
                    mean(scored.stream().mapToDouble(one -> one.isHeldBy(bounds.apply(one)) ? 1 : 0)),
                    median(scored.stream().mapToDouble(one -> one.width(bounds.apply(one)))));
        }
    }

    static Accuracy of(WaveQuantity quantity, List<ScoredEstimate> all) {
        List<ScoredEstimate> given =
                all.stream().filter(one -> one.estimate().isGiven()).toList();
        // A probability's interval is the sampler's error, and is not meant to hold an outcome of 0 or 1.
        boolean probability = quantity == WaveQuantity.PEAK_PROBABILITY;
        return new Accuracy(
                given.size(),
                (int) given.stream().map(ScoredEstimate::wave).distinct().count(),
                (double) (all.size() - given.size()) / all.size(),
                median(given.stream().mapToDouble(one -> Math.abs(one.error()))),
                median(given.stream().mapToDouble(ScoredEstimate::error)),
                probability ? mean(given.stream().mapToDouble(one -> one.error() * one.error())) : Double.NaN,
                Intervals.of(
                        probability ? List.of() : given, one -> one.estimate().bounds()),
                Intervals.of(
                        given.stream().filter(one -> one.widened().isPresent()).toList(),
                        one -> one.widened().orElseThrow()));
    }

    private static double mean(DoubleStream values) {
        return values.average().orElse(Double.NaN);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : Quantiles.ofSorted(sorted, sorted.length, 0.5);
    }
}
