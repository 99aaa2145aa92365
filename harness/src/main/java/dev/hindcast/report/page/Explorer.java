package dev.hindcast.report.page;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Interval;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import dev.hindcast.text.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One location's history and forecasts, as compact as the report's explorer can use them. */
final class Explorer {
    private static final List<Interval> BANDS = List.of(Interval.FIFTY, Interval.NINETY_FIVE);
    /** The point, then the bounds of the 50% and the 95% interval. */
    private static final int NUMBERS_PER_HORIZON = 5;

    private static final int MOST_PARAMETERS = 16;
    private static final double FOUR_DIGITS = 1000;

    private static final double THREE_DIGITS = 100;
    private static final int MOST_DECIMALS = 12;

    private Explorer() {}

    /** The numbers that all the models have at one origin, judged by one location. */
    static int numbersPerOrigin(Results results, int location) {
        int numbers = 0;
        for (String model : results.models()) {
            numbers += NUMBERS_PER_HORIZON * results.horizons()
                    + parameters(results.attempts(model, location)).size();
        }
        return numbers;
    }

    /** Takes every {@code stride}-th origin, counting back from the last. */
    static Map<String, Object> of(Results results, int location, int stride) {
        Outcomes outcomes = results.locations().get(location);
        int decimals = decimals(outcomes);
        double scale = BigDecimal.TEN.pow(decimals).doubleValue();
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
                            kept.stream().map(attempt -> fan(attempt, scale)).toList(),
                    "parameters", parameters(kept)));
        }
        return Json.object(
                "first", outcomes.first(),
                "values", values(outcomes).toArray(),
                "decimals", decimals,
                "origins", origins,
                "models", models);
    }

    static DoubleStream values(Outcomes outcomes) {
        return IntStream.rangeClosed(outcomes.first(), outcomes.last()).mapToDouble(outcomes::on);
    }

    /** None for counts; for a rate, those that give its usual value three digits. */
    private static int decimals(Outcomes outcomes) {
        double[] sizes = values(outcomes)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        if (Arrays.stream(sizes).allMatch(size -> size == Math.rint(size))) {
            return 0;
        }
        int decimals = 0;
        for (double usual = sizes[sizes.length / 2]; usual < THREE_DIGITS && decimals < MOST_DECIMALS; usual *= 10) {
            decimals++;
        }
        return decimals;
    }

    /**
     * In units of the last decimal: each point less the one before, and each bound's distance from its point, which saves
     * most of their digits. A skipped fit is its index in {@link Attempt.Status}.
     */
    private static Object fan(Attempt attempt, double scale) {
        if (!(attempt instanceof Attempt.Issued issued)) {
            return ((Attempt.Skipped) attempt).status().ordinal();
        }
        Forecast forecast = issued.forecast();
        PackedNumbers fan = new PackedNumbers();
        double before = 0;
        for (int horizon = 1; horizon <= forecast.horizons(); horizon++) {
            double point = Math.rint(scale * forecast.point(horizon));
            fan.add(point - before);
            for (Interval interval : BANDS) {
                fan.add(point - Math.rint(scale * forecast.quantile(horizon, interval.lower())));
                fan.add(Math.rint(scale * forecast.quantile(horizon, interval.upper())) - point);
            }
            before = Double.isFinite(point) ? point : before;
        }
        return fan.toString();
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
    static double shortened(double value) {
        double scale = 1;
        while (Math.abs(value) * scale < FOUR_DIGITS && value != 0 && scale < 1e300) {
            scale *= 10;
        }
        return Math.rint(value * scale) / scale;
    }
}
