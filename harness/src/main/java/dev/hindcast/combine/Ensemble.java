package dev.hindcast.combine;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Settings;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.ForecastValidation;
import dev.hindcast.series.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Combines its members' points, and their quantiles level by level, by the median or by weights that follow their recent
 * relative errors over all locations. It forecasts wherever any member does.
 */
public final class Ensemble implements Combiner {
    /** How the members are combined. */
    enum Method {
        MEDIAN,
        WEIGHTED
    }

    private final Method method;
    private final double sharpness;
    private final int memory;

    public Ensemble(Settings settings) {
        method = settings.choice("method", Method.MEDIAN, "how the members are combined");
        sharpness = settings.number("sharpness", 12, 0, 100, "a member's weight is its error to minus this power");
        memory = settings.integer("memory", 20, 1, 10_000, "the mean age in periods of the errors behind the weights");
    }

    @Override
    public Rule learn(Iterable<MemberAttempts> locations, int horizons, Quantity.Period period) {
        Weights weights = method == Method.WEIGHTED ? Weights.learn(locations, horizons, sharpness, memory) : null;
        return location -> IntStream.range(0, location.members().get(0).size())
                .mapToObj(i ->
                        combine(location.members().stream().map(m -> m.get(i)).toList(), location, weights, horizons))
                .toList();
    }

    private static Attempt combine(
            List<Attempt> members, MemberAttempts location, @Nullable Weights learnt, int horizons) {
        int origin = members.get(0).origin();
        List<Attempt.Issued> issued = new ArrayList<>();
        double[] all = learnt == null ? null : learnt.on(origin, members.size());
        double[] weights = all == null ? null : new double[members.size()];
        Forecast.Builder forecast = Forecast.builder(horizons);
        for (int member = 0; member < members.size(); member++) {
            if (members.get(member) instanceof Attempt.Issued one) {
                if (all != null && weights != null) {
                    weights[issued.size()] = all[member];
                    forecast.parameter("weight_" + (member + 1), all[member]);
                }
                issued.add(one);
            }
        }
        if (issued.isEmpty()) {
            Attempt.Skipped worst = members.stream()
                    .map(Attempt.Skipped.class::cast)
                    .max(Comparator.comparing(Attempt.Skipped::status))
                    .orElseThrow();
            return new Attempt.Skipped(origin, worst.status(), "no member has a forecast: " + worst.reason());
        }
        double last = issued.get(0).last();
        Blend blend = new Blend(issued.stream().map(Attempt.Issued::forecast).toList(), weights, last);
        for (int horizon = 1; horizon <= horizons; horizon++) {
            double point = blend.point(horizon);
            if (!Double.isNaN(point)) {
                forecast.day(horizon, point, blend.quantiles(horizon));
            }
        }
        forecast.parameter("members", issued.size());
        return ForecastValidation.validate(
                origin, last, location.series().quantity().kind(), forecast.build(), 0, horizons);
    }
}
