package dev.hindcast.longrange;

import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.outlook.Outlook.Unit;
import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.model.outlook.WaveForecast.PeakOf;
import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.series.History;
import java.util.Map;

/** The baseline for peak dates: the middle of the current wave's highest week so far. It has no interval. */
public final class HighestSoFar {
    public static final String ID = "highest-so-far";

    private HighestSoFar() {}

    /** Dates the peak of new counts. */
    public static WaveForecast forecastWave(History history) {
        double day = peakDay(history, PeakOf.NEW_COUNTS);
        Figure peak = new Figure("peak_date", "Peak", Unit.DATE, day, Double.NaN, Double.NaN, "has no interval");
        return new WaveForecast(PeakOf.NEW_COUNTS, Map.of(WaveQuantity.PEAK_DATE, peak), history.date(0), Double.NaN);
    }

    /** Returns an epoch day. A week of weekly data is dated by its last day, so its middle lies earlier. */
    static double peakDay(History history, PeakOf curve) {
        return (double) new ObservedWaves(history).highestSoFar(curve).toEpochDay()
                - ObservedWaves.halfPeriodDays(history);
    }
}
