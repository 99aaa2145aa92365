package dev.hindcast.longrange;

import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.series.Grain;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An estimate beside what its wave really did; or, where that is not {@linkplain #isSettled settled}, had done by the
 * data's end, so that the real outcome is at least this one.
 *
 * @param lead the whole weeks from the origin to the real peak; negative after it
 * @param slack how far to either side the outcome reaches: the days of a peak week, or a count's rounding
 * @param widened the interval that the shipped record would have offered at the origin
 */
public record ScoredEstimate(
        String model,
        ObservedWave wave,
        int lead,
        Estimate estimate,
        double outcome,
        double slack,
        Optional<Bounds> widened) {

    /** Whether the data settle what a forecast says of a wave. Active cases may yet turn down after the data end. */
    public static boolean isSettled(WaveForecast forecast, ObservedWave wave) {
        return wave.finished()
                && (forecast.peakOf() == WaveForecast.PeakOf.NEW_COUNTS
                        || wave.activePeak().isPresent()
                        || wave.followed());
    }

    /** Holds each figure of a forecast against its like in one of {@code waves}. */
    public static List<ScoredEstimate> of(
            String model,
            WaveForecast forecast,
            History history,
            ObservedWaves waves,
            ObservedWave wave,
            Optional<TrackRecord> record) {
        Quantity quantity = history.quantity();
        Optional<LocalDate> peak =
                forecast.peakOf() == WaveForecast.PeakOf.ACTIVE_CASES ? wave.activePeak() : Optional.of(wave.peak());
        long days = ChronoUnit.DAYS.between(history.origin(), peak.orElse(wave.peak()));
        int lead = (int) Math.floorDiv(days, Quantity.Period.WEEK.days());
        double halfPeriod = (quantity.period().days() - 1) / 2.0;
        List<ScoredEstimate> scored = new ArrayList<>();
        for (Estimate estimate : Estimate.of(forecast, history)) {
            double outcome = switch (estimate.quantity()) {
                case PEAK_DATE ->
                    peak.isEmpty() && isSettled(forecast, wave)
                            ? Double.NaN
                            : (double) peak.orElse(wave.peak()).toEpochDay() - halfPeriod;
                case FINAL_SIZE ->
                    wave.finalTotal() - (quantity.accumulates() ? 0 : waves.totalBefore(forecast.start()));
                case PEAK_PROBABILITY -> peak.isPresent() ? 1 : 0;
            };
            double slack = estimate.quantity() == WaveQuantity.PEAK_DATE ? halfPeriod : Grain.of(history) / 2;
            if (!Double.isNaN(outcome)) {
                scored.add(new ScoredEstimate(
                        model, wave, lead, estimate, outcome, slack, record.flatMap(known -> known.widen(estimate))));
            }
        }
        return scored;
    }

    /** The value less the outcome: in days, as a share of the wave's own size, or as a probability. */
    double error() {
        return (estimate.value() - outcome) / unit();
    }

    /** On the scale of {@link #error}. */
    double width(Bounds bounds) {
        return bounds.width() / unit();
    }

    boolean isHeldBy(Bounds bounds) {
        return bounds.holds(outcome, slack);
    }

    // Earlier waves are part of a running total, and would flatter the forecast of a later one.
    private double unit() {
        return estimate.quantity() == WaveQuantity.FINAL_SIZE ? wave.size() : 1;
    }
}
