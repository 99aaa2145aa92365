package dev.hindcast.longrange;

import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.numerics.Quantiles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How one model's long-range figures had fared in the waves that were over by a day, at each stage of a wave.
 *
 * @param source where it was learnt, in words
 */
public record TrackRecord(String source, LocalDate knownOn, List<Entry> entries) {
    /** The origins of one wave err together, so it is the waves that make a sample. */
    private static final int FEWEST_WAVES = 10;

    private static final double UPPER_LEVEL = 0.975;

    /**
     * The record of one quantity at one stage.
     *
     * @param error the median absolute error, or for a probability the Brier score
     * @param upperError the 97.5th percentile of the {@linkplain Estimate#scaledError scaled errors}
     */
    public record Entry(
            WaveQuantity quantity,
            WaveStage stage,
            int n,
            int waves,
            double error,
            double coverage,
            double withheld,
            double upperError) {}

    /** {@code results} must rest on nothing that was published after {@code knownOn}. */
    public static TrackRecord learn(String source, LocalDate knownOn, LongRangeResults results, String model) {
        List<Entry> entries = new ArrayList<>();
        for (WaveQuantity quantity : WaveQuantity.values()) {
            for (WaveStage stage : WaveStage.values()) {
                List<ScoredEstimate> scored =
                        atStage(stage, LongRangeResults.select(results.scored(), model, quantity));
                List<ScoredEstimate> unsettled =
                        atStage(stage, LongRangeResults.select(results.unsettled(), model, quantity));
                Accuracy accuracy = Accuracy.of(quantity, scored);
                if (accuracy.waves() >= FEWEST_WAVES) {
                    entries.add(new Entry(
                            quantity,
                            stage,
                            accuracy.n(),
                            accuracy.waves(),
                            quantity == WaveQuantity.PEAK_PROBABILITY ? accuracy.brier() : accuracy.medianError(),
                            accuracy.own().coverage(),
                            accuracy.withheld(),
                            upperError(scored, unsettled)));
                }
            }
        }
        return new TrackRecord(source, knownOn, entries);
    }

    private static List<ScoredEstimate> atStage(WaveStage stage, List<ScoredEstimate> all) {
        return all.stream().filter(one -> one.estimate().stage() == stage).toList();
    }

    /**
     * The waves that are over are the short and small ones. The others have already outrun many an estimate, and what
     * they have reached so far can only raise the upper end.
     */
    private static double upperError(List<ScoredEstimate> scored, List<ScoredEstimate> unsettled) {
        return Math.max(
                upperQuantile(scored.stream()), upperQuantile(Stream.concat(scored.stream(), unsettled.stream())));
    }

    private static double upperQuantile(Stream<ScoredEstimate> estimates) {
        double[] errors = estimates
                .filter(one -> one.estimate().isGiven())
                .mapToDouble(one -> one.estimate().scaledError(one.outcome()))
                .sorted()
                .toArray();
        return Quantiles.ofSorted(errors, errors.length, UPPER_LEVEL);
    }

    /** The record of estimates like this one; empty if too few waves had any. */
    public Optional<Entry> entry(Estimate estimate) {
        return entries.stream()
                .filter(entry -> entry.quantity() == estimate.quantity() && entry.stage() == estimate.stage())
                .findFirst();
    }

    public boolean wasKnownOn(LocalDate day) {
        return !knownOn.isAfter(day);
    }

    /** Empty for a probability, a withheld figure, or an origin at which this record was not yet known. */
    public Optional<Bounds> widen(Estimate estimate) {
        boolean applies = estimate.isGiven()
                && estimate.quantity() != WaveQuantity.PEAK_PROBABILITY
                && wasKnownOn(estimate.origin());
        return entry(estimate).filter(entry -> applies).map(entry -> estimate.widenedBy(entry.upperError()));
    }
}
