package dev.hindcast.model.outlook;

import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.wave.Wave;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;

/**
 * The figures of an outlook that can be held against what is later reported.
 *
 * @param start the first period of the wave that was fitted; a final size of new counts is their sum from then on
 * @param countSoFar the part of the final size that had been reported; NaN if there is no final size
 */
public record WaveForecast(PeakOf peakOf, Map<WaveQuantity, Figure> figures, LocalDate start, double countSoFar) {
    /** The curve whose peak is meant. */
    public enum PeakOf {
        NEW_COUNTS,
        ACTIVE_CASES
    }

    public static WaveForecast ofNewCounts(Wave wave, Figure peakDate, Figure finalSize) {
        return new WaveForecast(
                PeakOf.NEW_COUNTS,
                new EnumMap<>(Map.of(WaveQuantity.PEAK_DATE, peakDate, WaveQuantity.FINAL_SIZE, finalSize)),
                wave.history().date(wave.start()),
                wave.reported(wave.total(wave.end() - 1)));
    }

    public static WaveForecast ofActiveCases(LocalDate start, Figure peakDate, Figure peakProbability) {
        return new WaveForecast(
                PeakOf.ACTIVE_CASES,
                new EnumMap<>(Map.of(WaveQuantity.PEAK_DATE, peakDate, WaveQuantity.PEAK_PROBABILITY, peakProbability)),
                start,
                Double.NaN);
    }
}
