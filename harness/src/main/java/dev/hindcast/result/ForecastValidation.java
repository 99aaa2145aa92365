package dev.hindcast.result;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.series.Quantity;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Holds every model's forecasts to the same rules before they are kept. */
public final class ForecastValidation {
    private ForecastValidation() {}

    /**
     * Keeps the {@code horizons} periods after the first {@code lag}, which were already past at the origin. The lag is
     * negative where a hub asks for a period that was already known. A cumulative
     * forecast is raised to the last value, and nothing passes the ceiling. Numbers are rounded as the tables write them, so that scores computed from
     * the tables are the tables' scores.
     */
    public static Attempt validate(
            int origin, double last, Quantity.Kind kind, double ceiling, Forecast raw, int lag, int horizons) {
        double floor = floor(kind, last);
        Forecast.Builder kept = Forecast.builder(horizons).parameters(raw.parameters());

        if (!raw.hasTrajectories()) {
            kept.withoutTrajectories();
        }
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
                quantiles[level] = bounded(quantile, floor, ceiling);
            }
            kept.horizon(
                    horizon, Decimals.round(Math.min(ceiling, Math.max(floor, raw.point(lag + horizon)))), quantiles);
            if (raw.hasSamples(lag + horizon)) {
                kept.samples(
                        horizon,
                        Arrays.stream(raw.samples(lag + horizon))
                                .map(draw -> bounded(draw, floor, ceiling))
                                .toArray());
            }
            any = true;
        }
        return any
                ? new Attempt.Issued(origin, last, kept.build())
                : failed(origin, "the model forecast none of the horizons");
    }

    /** The same for a forecast whose horizons already count from its origin. Probabilities pass as they are. */
    public static Attempt validate(Attempt.Issued raw, Quantity.Kind kind, double ceiling) {
        if (!raw.probabilities().isEmpty()) {
            return raw;
        }
        Attempt kept = validate(
                raw.origin(),
                raw.last(),
                kind,
                ceiling,
                raw.forecast(),
                0,
                raw.forecast().horizons());
        if (raw.otherQuantiles().isEmpty() || !(kept instanceof Attempt.Issued issued)) {
            return kept;
        }
        double floor = floor(kind, raw.last());
        Map<Integer, SortedMap<Double, Double>> others = new HashMap<>(raw.otherQuantiles());
        others.replaceAll((horizon, quantiles) -> {
            SortedMap<Double, Double> own = new TreeMap<>(quantiles);
            own.replaceAll((level, value) -> bounded(value, floor, ceiling));
            return own;
        });
        return new Attempt.Issued(raw.origin(), raw.last(), issued.forecast(), Map.of(), others);
    }

    private static double floor(Quantity.Kind kind, double last) {
        return kind == Quantity.Kind.TOTAL && !Double.isNaN(last) ? last : 0;
    }

    private static double bounded(double value, double floor, double ceiling) {
        return Decimals.round(Math.min(ceiling, value < floor ? floor : value));
    }

    public static Attempt failed(int origin, String reason) {
        return new Attempt.Skipped(origin, Attempt.Status.FAILED, reason);
    }
}
