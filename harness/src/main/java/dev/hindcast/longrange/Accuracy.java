package dev.hindcast.longrange;

import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.numerics.Quantiles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * How some figures of one quantity fared. Errors and widths are in days, shares of the wave's size, or probabilities.
 * NaN is a score that does not apply. Only {@link Intervals} uses the figures whose outcome is not settled.
 *
 * @param n the figures that were given
 * @param withheld the share that were not
 * @param bias the median of value less outcome
 * @param own the model's own 95% intervals
 * @param unwidenedScore the interval score of the model's own intervals, at the origins that have a widened one
 */
public record Accuracy(
        int n,
        int waves,
        double withheld,
        double medianError,
        double bias,
        double brier,
        AgainstBaseline baseline,
        Intervals own,
        Intervals widened,
        double unwidenedScore) {

    /**
     * The {@linkplain IssuedFigure#baseline baseline}, at the origins where the model gave a figure and on the same
     * outcomes.
     *
     * @param medianError the baseline's
     * @param wavesWon the waves in which the model's mean absolute error was below the baseline's
     * @param wavesLost the waves in which it was above
     */
    public record AgainstBaseline(double medianError, int wavesWon, int wavesLost) {
        public static final AgainstBaseline NONE = new AgainstBaseline(Double.NaN, 0, 0);

        private static AgainstBaseline of(List<ScoredFigure> scored) {
            var gains = scored.stream()
                    .collect(Collectors.groupingBy(
                            ScoredFigure::wave, Collectors.summingDouble(ScoredFigure::gainOverBaseline)))
                    .values();
            return new AgainstBaseline(
                    median(scored.stream().mapToDouble(one -> Math.abs(one.baselineError()))),
                    (int) gains.stream().filter(gain -> gain > 0).count(),
                    (int) gains.stream().filter(gain -> gain < 0).count());
        }
    }

    /**
     * A set of 95% intervals.
     *
     * @param n those with a settled outcome, on which {@code coverage}, {@code medianWidth} and {@code score} rest
     * @param score the mean {@linkplain ScoredFigure#intervalScore interval score}
     * @param unsettled the others
     * @param coverageAtMost the coverage of both together, if every unsettled one that can still hold its outcome does
     */
    public record Intervals(
            int n, double coverage, double medianWidth, double score, int unsettled, double coverageAtMost) {
        public boolean any() {
            return n + unsettled > 0;
        }

        private static Intervals of(List<ScoredFigure> all, Function<ScoredFigure, Bounds> bounds) {
            List<ScoredFigure> settled = settled(all);
            return new Intervals(
                    settled.size(),
                    mean(settled.stream().mapToDouble(one -> one.canBeHeldBy(bounds.apply(one)) ? 1 : 0)),
                    median(settled.stream().mapToDouble(one -> one.width(bounds.apply(one)))),
                    mean(settled.stream().mapToDouble(one -> one.intervalScore(bounds.apply(one)))),
                    all.size() - settled.size(),
                    mean(all.stream().mapToDouble(one -> one.canBeHeldBy(bounds.apply(one)) ? 1 : 0)));
        }
    }

    static Accuracy of(WaveQuantity quantity, List<ScoredFigure> all) {
        List<ScoredFigure> given =
                all.stream().filter(one -> one.issued().isGiven()).toList();
        List<ScoredFigure> scored = settled(given);
        int origins = settled(all).size();
        // A probability's interval is the sampler's error, and is not meant to hold an outcome of 0 or 1.
        boolean probability = quantity == WaveQuantity.PEAK_PROBABILITY;
        List<ScoredFigure> bounded = given.stream()
                .filter(one -> !probability && one.issued().bounds().exists())
                .toList();
        List<ScoredFigure> widened =
                bounded.stream().filter(one -> one.widened().isPresent()).toList();
        return new Accuracy(
                scored.size(),
                (int) scored.stream().map(ScoredFigure::wave).distinct().count(),
                (double) (origins - scored.size()) / origins,
                median(scored.stream().mapToDouble(one -> Math.abs(one.error()))),
                median(scored.stream().mapToDouble(ScoredFigure::error)),
                probability ? mean(scored.stream().mapToDouble(one -> one.error() * one.error())) : Double.NaN,
                probability ? AgainstBaseline.NONE : AgainstBaseline.of(scored),
                Intervals.of(bounded, one -> one.issued().bounds()),
                Intervals.of(widened, one -> one.widened().orElseThrow()),
                Intervals.of(widened, one -> one.issued().bounds()).score());
    }

    private static List<ScoredFigure> settled(List<ScoredFigure> all) {
        return all.stream().filter(ScoredFigure::settled).toList();
    }

    private static double mean(DoubleStream values) {
        return values.average().orElse(Double.NaN);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : Quantiles.ofSorted(sorted, sorted.length, 0.5);
    }
}
