package dev.hindcast.longrange;

import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import dev.hindcast.series.LeastDifference;
import dev.hindcast.series.TimeStep;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An issued figure beside what its wave did.
 *
 * @param lead the whole weeks from the origin to the peak, or to the highest week of an unsettled one; negative after it
 * @param settled false if {@code outcome} is only what the wave had reached, so that the real one is no lower
 * @param slack how far to either side the outcome reaches: the days of a peak week, or a count's rounding
 * @param widened the interval that the shipped record would have offered at the origin
 */
public record ScoredFigure(
        String model,
        ObservedWave wave,
        int lead,
        IssuedFigure issued,
        boolean settled,
        double outcome,
        double slack,
        Optional<Bounds> widened) {

    /** Whether the data settle what a forecast says of a wave. Active cases may yet turn down after the data end. */
    public static boolean isSettled(WaveForecast forecast, ObservedWave wave) {
        return wave.finished() && (hasPeak(forecast, wave) || wave.followed());
    }

    private static boolean hasPeak(WaveForecast forecast, ObservedWave wave) {
        return forecast.peakOf() == WaveForecast.PeakOf.NEW_COUNTS
                || wave.activePeak().isPresent();
    }

    /** Holds each figure of a forecast against its like in one of {@code waves}. */
    public static List<ScoredFigure> of(
            String model,
            WaveForecast forecast,
            History history,
            ObservedWaves waves,
            ObservedWave wave,
            Optional<TrackRecord> record) {
        boolean hasPeak = hasPeak(forecast, wave);
        LocalDate highest = forecast.peakOf() == WaveForecast.PeakOf.ACTIVE_CASES ? wave.highestActive() : wave.peak();
        double halfPeriod = ObservedWaves.halfPeriodDays(history);
        List<ScoredFigure> scored = new ArrayList<>();
        for (IssuedFigure issued : IssuedFigure.of(forecast, history)) {
            boolean isDate = issued.quantity() == WaveQuantity.PEAK_DATE;
            // If the next wave set in before active cases turned down, their peak has no date to be scored against.
            boolean settled = isSettled(forecast, wave) && (hasPeak || !isDate);
            if (!settled && issued.quantity() == WaveQuantity.PEAK_PROBABILITY) {
                continue;
            }
            double outcome = switch (issued.quantity()) {
                case PEAK_DATE -> (double) highest.toEpochDay() - halfPeriod;
                case FINAL_SIZE ->
                    wave.finalTotal() - (history.quantity().accumulates() ? 0 : waves.totalBefore(forecast.start()));
                case PEAK_PROBABILITY -> hasPeak ? 1 : 0;
            };
            long days = ChronoUnit.DAYS.between(history.origin(), hasPeak || isDate ? highest : wave.peak());
            scored.add(new ScoredFigure(
                    model,
                    wave,
                    (int) Math.floorDiv(days, TimeStep.WEEK.days()),
                    issued,
                    settled,
                    outcome,
                    isDate ? halfPeriod : LeastDifference.of(history) / 2,
                    record.flatMap(known -> known.widen(issued))));
        }
        return scored;
    }

    /** The value less the outcome: in days, as a share of the wave's own size, or as a probability. */
    double error() {
        return (issued.value() - outcome) / unit();
    }

    /** On the scale of {@link #error}. */
    double baselineError() {
        return (issued.baseline() - outcome) / unit();
    }

    /** How much nearer to the outcome the value was than the baseline, in days or counts. */
    double gainOverBaseline() {
        return Math.abs(issued.baseline() - outcome) - Math.abs(issued.value() - outcome);
    }

    /** On the scale of {@link #error}. */
    double width(Bounds bounds) {
        return bounds.width() / unit();
    }

    /** In days for a peak. A size is scored on the log scale, where no single huge bound outweighs all other figures. */
    double intervalScore(Bounds bounds) {
        if (issued.quantity() != WaveQuantity.FINAL_SIZE) {
            return bounds.score(outcome - slack, outcome + slack);
        }
        return new Bounds(logSize(bounds.lower()), logSize(bounds.upper())).score(logSize(outcome), logSize(outcome));
    }

    /** The log of the part of a final size that belongs to this wave. The slack keeps the log finite at 0. */
    private double logSize(double finalSize) {
        return Elementary.log(Math.max(0, finalSize - outcome + wave.size()) + slack);
    }

    /** Whether an interval holds a settled outcome, or has not been passed by an unsettled one. */
    boolean canBeHeldBy(Bounds bounds) {
        return bounds.touches(outcome - slack, settled ? outcome + slack : Double.POSITIVE_INFINITY)
                || mayHoldEarlierPeak(bounds);
    }

    /** A wave that was already high when the data begin may have peaked before then. */
    private boolean mayHoldEarlierPeak(Bounds bounds) {
        return issued.quantity() == WaveQuantity.PEAK_DATE
                && !wave.roseInView()
                && bounds.lower() < (double) wave.onset().toEpochDay();
    }

    // Earlier waves are part of a running total, and would flatter the forecast of a later one.
    private double unit() {
        return issued.quantity() == WaveQuantity.FINAL_SIZE ? wave.size() : 1;
    }
}
