package dev.hindcast.result;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.series.Quantity;

/** Holds every model's forecasts to the same rules before they are kept. */
public final class ForecastValidation {
    private ForecastValidation() {}

    /**
     * Keeps the {@code horizons} periods after the first {@code lag}, which were already past at the origin. The lag is
     * negative where a hub asks for a period that was already known. A cumulative
     * forecast is raised to the last value. Numbers are rounded as the tables write them, so that scores computed from
     * the tables are the tables' scores.
     */
    public static Attempt validate(int origin, double last, Quantity.Kind kind, Forecast raw, int lag, int horizons) {
        double floor = kind == Quantity.Kind.TOTAL ? last : 0;
        Forecast.Builder kept = Forecast.builder(horizons).parameters(raw.parameters());
        double[] quantiles = new double[Levels.COUNT];
        boolean any = false;
        for (int horizon = 1; horizon <= horizons; horizon++) {
            if (lag + horizon < 1 || !raw.has(lag + horizon)) {
                continue;
            }
            double previous = Double.NEGATIVE_INFINITY;
            for (int level = 0; level < Levels.COUNT; level++) {
                double quantile = raw.quantile(lag + horizon, level);
                if (Double.isInfinite(quantile) || quantile < previous) {
                    String fault = Double.isInfinite(quantile) ? "are not finite" : "cross";
                    return failed(origin, "the quantiles " + fault + " at horizon " + horizon);
                }
                previous = quantile > previous ? quantile : previous;
                quantiles[level] = Decimals.round(quantile < floor ? floor : quantile);
            }
            kept.day(horizon, Decimals.round(Math.max(floor, raw.point(lag + horizon))), quantiles);
            any = true;
        }
        return any
                ? new Attempt.Issued(origin, last, kept.build())
                : failed(origin, "the model forecast none of the horizons");
    }

    public static Attempt failed(int origin, String reason) {
        return new Attempt.Skipped(origin, Attempt.Status.FAILED, reason);
    }
}
