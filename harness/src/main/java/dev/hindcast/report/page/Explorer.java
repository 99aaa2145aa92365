package dev.hindcast.report.page;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Interval;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One location's history and forecasts, as compact as the report's explorer can use them. */
final class Explorer {
    /** The point, then the bounds of the 50% and the 95% interval. */
    private static final int NUMBERS_PER_DAY = 5;

    private static final int MOST_PARAMETERS = 11;
    private static final double FOUR_DIGITS = 1000;

    private Explorer() {}

    static int numbersPerForecast(int horizons) {
        return NUMBERS_PER_DAY * horizons + MOST_PARAMETERS;
    }

    /** Takes every {@code stride}-th origin, counting back from the last. */
    static Map<String, Object> of(Results results, int location, int stride) {
        Outcomes outcomes = results.locations().get(location);
        List<Integer> origins = List.of();
        List<Map<String, Object>> models = new ArrayList<>();
        for (String model : results.models()) {
            List<Attempt> all = results.attempts(model, location);
            List<Attempt> kept = IntStream.range(0, all.size())
                    .filter(i -> (all.size() - 1 - i) % stride == 0)
                    .mapToObj(all::get)
                    .toList();
            origins = kept.stream().map(Attempt::origin).toList();
            models.add(Json.object(
                    "forecasts",
                            kept.stream().map(attempt -> fan(attempt, outcomes)).toList(),
                    "parameters", parameters(kept)));
        }
        return Json.object(
                "first",
                outcomes.first(),
                "values",
                IntStream.rangeClosed(outcomes.first(), outcomes.last())
                        .mapToDouble(outcomes::on)
                        .toArray(),
                "origins",
                origins,
                "models",
                models);
    }

    /** The numbers less the count at the origin, which saves most of their digits; or why there are none. */
    private static Object fan(Attempt attempt, Outcomes outcomes) {
        if (!(attempt instanceof Attempt.Issued issued)) {
            return Wording.name(((Attempt.Skipped) attempt).status());
        }
        Forecast forecast = issued.forecast();
        double base = outcomes.upTo(attempt.origin());
        double[] fan = new double[NUMBERS_PER_DAY * forecast.horizons()];
        for (int horizon = 1, at = 0; horizon <= forecast.horizons(); horizon++) {
            fan[at++] = Math.rint(forecast.point(horizon) - base);
            fan[at++] = Math.rint(forecast.quantile(horizon, Interval.FIFTY.lower()) - base);
            fan[at++] = Math.rint(forecast.quantile(horizon, Interval.FIFTY.upper()) - base);
            fan[at++] = Math.rint(forecast.quantile(horizon, Interval.NINETY_FIVE.lower()) - base);
            fan[at++] = Math.rint(forecast.quantile(horizon, Interval.NINETY_FIVE.upper()) - base);
        }
        return fan;
    }

    private static Map<String, double[]> parameters(List<Attempt> attempts) {
        Map<String, double[]> parameters = new LinkedHashMap<>();
        for (int i = 0; i < attempts.size(); i++) {
            if (!(attempts.get(i) instanceof Attempt.Issued issued)) {
                continue;
            }
            for (Forecast.Parameter parameter : issued.forecast().parameters()) {
                double[] values = parameters.get(parameter.name());
                if (values == null && parameters.size() < MOST_PARAMETERS) {
                    values = new double[attempts.size()];
                    Arrays.fill(values, Double.NaN);
                    parameters.put(parameter.name(), values);
                }
                if (values != null) {
                    values[i] = shortened(parameter.value());
                }
            }
        }
        return parameters;
    }

    /** At least four significant digits. */
    private static double shortened(double value) {
        double scale = 1;
        while (Math.abs(value) * scale < FOUR_DIGITS && value != 0 && scale < 1e300) {
            scale *= 10;
        }
        return Math.rint(value * scale) / scale;
    }
}
