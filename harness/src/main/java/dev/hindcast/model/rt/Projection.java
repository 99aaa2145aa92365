package dev.hindcast.model.rt;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.model.wave.FittedCurve;
import dev.hindcast.model.wave.NewCountIntervals;
import dev.hindcast.model.wave.Wave;
import dev.hindcast.numerics.Leverage;
import java.util.Arrays;

/** The curve from the onset day on, and how it moves with each real-valued parameter, log C first. */
record Projection(FittedCurve fitted, Leverage leverage, double variance, int freedom) {
    double[] counts() {
        return fitted.curve();
    }

    /** The running total on the days after the first {@code known}. */
    Forecast.Builder totals(Wave wave, int known, int horizons) {
        StudentQuantiles student = StudentQuantiles.of(freedom);
        Forecast.Builder forecast = Forecast.builder(horizons);
        double[] quantiles = new double[Levels.COUNT];
        for (int horizon = 1; horizon <= horizons; horizon++) {
            int day = known - 1 + horizon;
            double point = wave.reported(counts()[day]);
            forecast.day(horizon, point, student.around(point, predictionError(day), quantiles));
        }
        return forecast;
    }

    /** The new counts of the days after the first {@code known}. */
    Forecast.Builder newCounts(int known, int horizons) {
        return new NewCountIntervals(fitted).forecast(fitted, known, horizons);
    }

    /** The standard error of a new observation. */
    private double predictionError(int day) {
        double[] gradient = new double[fitted.slopes().size()];
        Arrays.setAll(gradient, i -> fitted.slopes().get(i)[day]);
        return Math.sqrt(variance * (1 + leverage.of(gradient)));
    }
}
