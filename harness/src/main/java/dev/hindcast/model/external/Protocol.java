package dev.hindcast.model.external;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hindcast.model.FitException;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Request;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two lines of JSON that pass between Hindcast and a user's program at each origin. */
final class Protocol {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** A well-formed answer: a forecast, or the program's own reason for having none. */
    record Answer<T>(@Nullable T forecast, String error) {
        T forecastOrThrow() {
            if (forecast == null) {
                throw new FitException("the program gave no forecast: " + error);
            }
            return forecast;
        }
    }

    private Protocol() {}

    static String question(History history, Request request) {
        return withRequest(withSeries(JSON.createObjectNode(), history), history, request)
                .toString();
    }

    static String question(List<History> histories, List<History> training, Request request) {
        ObjectNode question =
                withRequest(withQuantity(JSON.createObjectNode(), histories.get(0)), histories.get(0), request);
        ArrayNode series = question.putArray("series");
        histories.forEach(history -> withSeries(series.addObject(), history));
        ArrayNode more = question.putArray("training");
        training.forEach(history -> withSeries(more.addObject(), history));
        return question.toString();
    }

    private static ObjectNode withRequest(ObjectNode question, History history, Request request) {
        question.put("origin", history.origin().toString())
                .put("horizons", request.horizons())
                .put("threshold", request.threshold())
                .put("seed", request.seed() >>> 33); // R's seeds have 31 bits
        Arrays.stream(Levels.all()).forEach(question.putArray("levels")::add);
        return question;
    }

    private static ObjectNode withQuantity(ObjectNode question, History history) {
        Quantity quantity = history.quantity();
        return question.put("target", quantity.isDailyTarget() ? Wording.name(quantity.target()) : quantity.name())
                .put("kind", Wording.name(quantity.kind()))
                .put("period", Wording.name(quantity.timeStep()));
    }

    private static ObjectNode withSeries(ObjectNode question, History history) {
        putValues(withQuantity(question.put("location", history.location()), history), history);
        for (Measure measure : Measure.values()) {
            if (history.has(measure)) {
                ArrayNode totals = question.putArray(Wording.name(measure));
                IntStream.range(0, history.periods()).forEach(day -> totals.add(history.total(measure, day)));
            }
        }
        if (!history.covariateNames().isEmpty()) {
            ObjectNode covariates = question.putObject("covariates");
            for (String name : history.covariateNames()) {
                history.covariate(name).ifPresent(own -> putValues(covariates.putObject(name), own));
            }
        }
        return question;
    }

    private static void putValues(ObjectNode series, History history) {
        series.put("first_date", history.date(0).toString());
        Arrays.stream(history.values(0)).forEach(series.putArray("values")::add);
        ArrayNode reported = series.putArray("reported");
        IntStream.range(0, history.periods()).forEach(day -> reported.add(history.isReported(day)));
    }

    /** Throws {@link FitException} if the line is malformed. */
    static Answer<Forecast> answer(String line, int horizons) {
        return answer(line, json -> forecast(json, horizons));
    }

    /** The same of a joint program's, which has an answer under {@code forecasts} for each location that it forecasts. */
    static Answer<Map<String, Forecast>> jointAnswer(String line, Set<String> locations, int horizons) {
        return answer(line, json -> {
            if (!json.path("forecasts").isObject()) {
                throw malformed("it has no forecasts by location: " + Wording.quote(line));
            }
            Map<String, Forecast> forecasts = new HashMap<>();
            for (Map.Entry<String, JsonNode> location : json.get("forecasts").properties()) {
                if (!locations.contains(location.getKey())) {
                    throw malformed(Wording.unknown("location", location.getKey(), new TreeSet<>(locations)));
                }
                if (!location.getValue().hasNonNull("error")) {
                    forecasts.put(location.getKey(), forecast(location.getValue(), horizons));
                }
            }
            return forecasts;
        });
    }

    private static <T> Answer<T> answer(String line, Function<JsonNode, T> reader) {
        JsonNode answer;
        try {
            answer = JSON.readTree(line);
        } catch (JsonProcessingException e) {
            throw malformed("it is not JSON: " + Wording.quote(line));
        }
        return answer.hasNonNull("error")
                ? new Answer<>(null, answer.get("error").asText())
                : new Answer<>(reader.apply(answer), "");
    }

    private static Forecast forecast(JsonNode answer, int horizons) {
        if (Stream.of("point", "quantiles", "samples").noneMatch(answer::hasNonNull)) {
            throw malformed("it has no point, quantiles or samples: " + Wording.quote(answer.toString()));
        }
        double[] points = answer.hasNonNull("point") ? numbers(answer.get("point"), horizons, "point") : null;
        double[] levels = answer.hasNonNull("levels")
                ? numbers(answer.get("levels"), answer.get("levels").size(), "levels")
                : Levels.all();
        JsonNode rows = byHorizon(answer, "quantiles", horizons);
        JsonNode samples = byHorizon(answer, "samples", horizons);
        Forecast.Builder forecast = Forecast.builder(horizons);
        for (int day = 0; day < horizons; day++) {
            double[] quantiles = new double[Levels.COUNT];
            Arrays.fill(quantiles, Double.NaN);
            if (rows.isArray()) {
                place(numbers(rows.get(day), levels.length, "each list of quantiles"), levels, quantiles);
            }
            if (samples.isArray()) {
                forecast.samples(
                        day + 1,
                        numbers(samples.get(day), Math.max(1, samples.get(day).size()), "each list of samples"));
                if (points == null && !rows.isArray()) {
                    continue;
                }
            }
            if (points == null && Double.isNaN(quantiles[Levels.MEDIAN])) {
                throw malformed("it has neither a point nor the 0.5 quantile");
            }
            forecast.horizon(day + 1, points == null ? quantiles[Levels.MEDIAN] : points[day], quantiles);
        }
        answer.path("parameters")
                .properties()
                .forEach(p -> forecast.parameter(p.getKey(), p.getValue().asDouble(Double.NaN)));
        return forecast.build();
    }

    private static JsonNode byHorizon(JsonNode answer, String name, int horizons) {
        JsonNode lists = answer.path(name);
        if (answer.hasNonNull(name) && (!lists.isArray() || lists.size() != horizons)) {
            throw malformed(name + " must hold a list for each of the " + horizons + " horizons");
        }
        return lists;
    }

    private static void place(double[] values, double[] levels, double[] quantiles) {
        for (int i = 0; i < levels.length; i++) {
            int index = Levels.indexOf(levels[i]);
            if (index < 0) {
                throw malformed("level " + Decimals.text(levels[i]) + " is not among those asked for");
            }
            quantiles[index] = values[i];
        }
    }

    private static double[] numbers(JsonNode list, int count, String name) {
        if (count == 1 && list.isNumber()) {
            return new double[] {list.doubleValue()}; // R writes a list of one as a bare number
        }
        if (!list.isArray() || list.size() != count || !list.valueStream().allMatch(JsonNode::isNumber)) {
            throw malformed(name + " must be a list of " + Wording.count(count, "number"));
        }
        return list.valueStream().mapToDouble(JsonNode::doubleValue).toArray();
    }

    private static FitException malformed(String why) {
        return new FitException("the program's answer is malformed: " + why);
    }
}
