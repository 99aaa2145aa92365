package dev.hindcast.result;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;

/** What became of one model at one origin of one location. Origins are times on the run's timeline. */
public sealed interface Attempt {
    int origin();

    /**
     * A forecast whose horizons count from the origin, at which the last value known was {@code last}.
     *
     * @param probabilities by horizon, of each category of a target that has categories. The forecast's point is then the
     *     number of the likeliest, from 1
     * @param otherQuantiles by horizon and level, those of a submission whose levels are not among {@link Levels}
     */
    record Issued(
            int origin,
            double last,
            Forecast forecast,
            Map<Integer, double[]> probabilities,
            Map<Integer, SortedMap<Double, Double>> otherQuantiles)
            implements Attempt {
        public Issued(int origin, double last, Forecast forecast) {
            this(origin, last, forecast, Map.of(), Map.of());
        }

        /** A forecast of categories. */
        public static Issued ofCategories(int origin, int horizons, Map<Integer, double[]> probabilities) {
            Forecast.Builder likeliest = Forecast.builder(horizons);
            probabilities.forEach((horizon, own) -> likeliest.horizon(horizon, Probabilities.likeliest(own) + 1));
            return new Issued(origin, Double.NaN, likeliest.build(), probabilities, Map.of());
        }

        /** The same attempt with another point, quantiles and samples. */
        public Issued with(Forecast other) {
            return new Issued(origin, last, other, probabilities, otherQuantiles);
        }

        /** Returns the quantile at any level, or NaN. */
        public double quantileAt(int horizon, double level) {
            int index = Levels.indexOf(level);
            return index < 0 ? otherQuantile(horizon, level) : forecast.quantile(horizon, index);
        }

        /**
         * Returns the quantile at a level that is not among {@link Levels}: the one submitted, or else one interpolated
         * in a forecast that has all of those levels, as Hindcast's own have. Otherwise it is NaN.
         */
        public double otherQuantile(int horizon, double level) {
            Map<Double, Double> submitted = otherQuantiles.get(horizon);
            if (submitted != null) {
                return submitted.getOrDefault(QuantileCurve.rounded(level), Double.NaN);
            }
            return Arrays.stream(forecast.quantiles(horizon)).anyMatch(Double::isNaN)
                    ? Double.NaN
                    : Math.max(0, QuantileCurve.of(this, horizon).quantile(level));
        }
    }

    record Skipped(int origin, Status status, String reason) implements Attempt {
        public static Skipped unpublished(int origin) {
            return new Skipped(origin, Status.INELIGIBLE, "nothing had been published by this origin");
        }
    }

    enum Status {
        /** Decided from the history, before fitting. */
        INELIGIBLE,
        /** Anything that went wrong in or after the fit. */
        FAILED
    }
}
