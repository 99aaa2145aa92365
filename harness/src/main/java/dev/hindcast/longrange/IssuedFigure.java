package dev.hindcast.longrange;

import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import dev.hindcast.series.TimeStep;
import java.time.LocalDate;
import java.util.List;

/**
 * A long-range figure as it was printed at an origin, with what else was known then. Its errors are put on a scale that
 * carries over between waves of other lengths and sizes.
 *
 * @param value NaN if it was withheld, for the reason in {@code note}
 * @param baseline the answer that needs no model: {@link HighestSoFar} for the same curve's peak, or the part of a final
 *     size that had been reported; NaN for a probability
 */
public record IssuedFigure(
        WaveQuantity quantity,
        LocalDate origin,
        WaveSoFar wave,
        double value,
        Bounds bounds,
        String note,
        double baseline) {
    private static final int WEEK_DAYS = TimeStep.WEEK.days();

    /** One for each figure of a forecast that was made from {@code history}. */
    public static List<IssuedFigure> of(WaveForecast forecast, History history) {
        WaveSoFar wave = new ObservedWaves(history).soFar();
        return forecast.figures().entrySet().stream()
                .map(entry -> {
                    WaveQuantity quantity = entry.getKey();
                    Figure figure = entry.getValue();
                    return new IssuedFigure(
                            quantity,
                            history.origin(),
                            wave,
                            printed(quantity, figure.value()),
                            new Bounds(printed(quantity, figure.lower()), printed(quantity, figure.upper())),
                            figure.isGiven() ? "" : figure.note(),
                            switch (quantity) {
                                case PEAK_DATE -> HighestSoFar.peakDay(history, forecast.peakOf());
                                case FINAL_SIZE -> forecast.countSoFar();
                                case PEAK_PROBABILITY -> Double.NaN;
                            });
                })
                .toList();
    }

    private static double printed(WaveQuantity quantity, double value) {
        return quantity == WaveQuantity.PEAK_DATE ? Math.floor(value + 0.5) : value;
    }

    public boolean isGiven() {
        return !Double.isNaN(value);
    }

    public WaveStage stage() {
        return wave.stage();
    }

    /**
     * How far an outcome lies above the value. A peak's delay is counted in the wave's age at the peak expected. A final
     * size's error is the log ratio of the counts still to come, each with a week's count added.
     */
    double scaledError(double outcome) {
        return switch (quantity) {
            case PEAK_DATE -> (outcome - expectedPeak()) / scaleDays();
            case FINAL_SIZE -> Elementary.log(toCome(outcome) / toCome(value));
            case PEAK_PROBABILITY -> Double.NaN;
        };
    }

    /**
     * Its own interval, stretched up to the outcome with this {@linkplain #scaledError scaled error}, and down to what
     * the data already assure: a peak cannot come before the highest week so far, nor a size end below the count.
     */
    Bounds widenedBy(double scaledError) {
        Bounds learnt = quantity == WaveQuantity.PEAK_DATE
                ? new Bounds(
                        highestSoFar() - WEEK_DAYS, Math.ceil(expectedPeak() + Math.max(0, scaledError) * scaleDays()))
                : new Bounds(baseline, finalSizeAt(scaledError));
        return new Bounds(Math.min(bounds.lower(), learnt.lower()), Math.max(bounds.upper(), learnt.upper()));
    }

    private double highestSoFar() {
        return (double) wave.highest().toEpochDay();
    }

    /** A value before the highest week so far has been overtaken by the data. */
    private double expectedPeak() {
        return Math.max(value, highestSoFar());
    }

    private double scaleDays() {
        return Math.max(WEEK_DAYS, wave.ageDays()) + Math.max(0, value - (double) origin.toEpochDay());
    }

    private double finalSizeAt(double scaledError) {
        return baseline + Math.max(0, toCome(value) * Elementary.exp(scaledError) - wave.weekCount());
    }

    private double toCome(double finalSize) {
        return Math.max(0, finalSize - baseline) + wave.weekCount();
    }
}
