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
     * @param baselineError the {@linkplain IssuedFigure#baseline baseline}'s median absolute error at the same origins
     * @param coverageAtMost the {@linkplain Accuracy.Intervals#coverageAtMost bound} that counts unfinished waves too
     * @param upperError the 97.5th percentile of the {@linkplain IssuedFigure#scaledError scaled errors}
     */
    public record Entry(
            WaveQuantity quantity,
            WaveStage stage,
            int n,
            int waves,
            double error,
            double baselineError,
            double coverage,
            double coverageAtMost,
            double withheld,
            double upperError) {}

    /** {@code results} must rest on nothing that was published after {@code knownOn}. */
    public static TrackRecord learn(String source, LocalDate knownOn, LongRangeResults results, String model) {
        List<Entry> entries = new ArrayList<>();
        for (WaveQuantity quantity : WaveQuantity.values()) {
            for (WaveStage stage : WaveStage.values()) {
                List<ScoredFigure> figures = results.of(model, quantity).stream()
                        .filter(one -> one.issued().stage() == stage)
                        .toList();
                Accuracy accuracy = Accuracy.of(quantity, figures);
                if (accuracy.waves() >= FEWEST_WAVES) {
                    entries.add(new Entry(
                            quantity,
                            stage,
                            accuracy.n(),
                            accuracy.waves(),
                            quantity == WaveQuantity.PEAK_PROBABILITY ? accuracy.brier() : accuracy.medianError(),
                            accuracy.baseline().medianError(),
                            accuracy.own().coverage(),
                            accuracy.own().coverageAtMost(),
                            accuracy.withheld(),
                            upperError(figures)));
                }
            }
        }
        return new TrackRecord(source, knownOn, entries);
    }

    /**
     * The waves that are over are the short and small ones. The others have already outrun many a figure, and what
     * they have reached so far can only raise the upper end.
     */
    private static double upperError(List<ScoredFigure> figures) {
        return Math.max(upperQuantile(figures.stream().filter(ScoredFigure::settled)), upperQuantile(figures.stream()));
    }

    private static double upperQuantile(Stream<ScoredFigure> figures) {
        double[] errors = figures.filter(one -> one.issued().isGiven())
                .mapToDouble(one -> one.issued().scaledError(one.outcome()))
                .sorted()
                .toArray();
        return Quantiles.ofSorted(errors, errors.length, UPPER_LEVEL);
    }

    /** The record of figures like this one; empty if too few waves had any. */
    public Optional<Entry> entry(IssuedFigure issued) {
        return entries.stream()
                .filter(entry -> entry.quantity() == issued.quantity() && entry.stage() == issued.stage())
                .findFirst();
    }

    public boolean wasKnownOn(LocalDate day) {
        return !knownOn.isAfter(day);
    }

    /** Empty for a probability, a withheld figure, or an origin at which this record was not yet known. */
    public Optional<Bounds> widen(IssuedFigure issued) {
        boolean applies =
                issued.isGiven() && issued.quantity() != WaveQuantity.PEAK_PROBABILITY && wasKnownOn(issued.origin());
        return entry(issued).filter(entry -> applies).map(entry -> issued.widenedBy(entry.upperError()));
    }
}
