package dev.hindcast.combine;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Settings;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Probabilities;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Combines its members' points, and their quantiles level by level, by the median or by weights that follow their recent
 * relative errors over all locations; or else mixes their distributions. The probabilities of categories are averaged.
 * It forecasts wherever any member does.
 */
public final class Ensemble implements Combiner {
    /** How the members are combined. */
    enum Method {
        MEDIAN,
        WEIGHTED,
        LINEAR_POOL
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
    public Rule learn(Iterable<MemberAttempts> locations, Context context) {
        Weights weights =
                method == Method.WEIGHTED ? Weights.learn(locations, context.horizons(), sharpness, memory) : null;
        double[] otherLevels = context.wis().otherLevels();
        return location -> IntStream.range(0, location.origins())
                .mapToObj(index -> combine(location.at(index), weights, otherLevels))
                .toList();
    }

    @Override
    public int periodsRemembered() {
        return learnsFromOutcomes() ? Integer.MAX_VALUE : 0;
    }

    @Override
    public boolean learnsFromOutcomes() {
        return method == Method.WEIGHTED;
    }

    private Attempt combine(List<Attempt> members, @Nullable Weights learnt, double[] otherLevels) {
        List<Attempt.Issued> issued = members.stream()
                .filter(Attempt.Issued.class::isInstance)
                .map(Attempt.Issued.class::cast)
                .toList();
        if (issued.isEmpty()) {
            return Combiner.withoutMembers(members);
        }
        Attempt.Issued first = issued.get(0);
        int horizons = first.forecast().horizons();
        if (!first.probabilities().isEmpty()) {
            return Attempt.Issued.ofCategories(first.origin(), horizons, meanProbabilities(issued));
        }
        Forecast.Builder forecast = Forecast.builder(horizons);
        double[] weights = learnt == null ? null : weigh(members, learnt.on(first.origin(), members.size()), forecast);
        Combination all = method == Method.LINEAR_POOL
                ? new LinearPool(issued)
                : new Blend(issued, weights, Double.isNaN(first.last()) ? 0 : first.last());
        Map<Integer, SortedMap<Double, Double>> otherQuantiles = new HashMap<>();
        for (int horizon = 1; horizon <= horizons; horizon++) {
            double point = all.point(horizon);
            if (!Double.isNaN(point)) {
                forecast.horizon(horizon, point, all.quantiles(horizon));
                for (double level : otherLevels) {
                    double quantile = all.otherQuantile(horizon, level);
                    if (!Double.isNaN(quantile)) {
                        otherQuantiles
                                .computeIfAbsent(horizon, key -> new TreeMap<>())
                                .put(level, quantile);
                    }
                }
            }
        }
        forecast.parameter("members", issued.size());
        return new Attempt.Issued(first.origin(), first.last(), forecast.build(), Map.of(), otherQuantiles);
    }

    /** Returns the weights of the members that have a forecast, and notes them as parameters. */
    private static double[] weigh(List<Attempt> members, double[] all, Forecast.Builder forecast) {
        int[] present = IntStream.range(0, members.size())
                .filter(member -> members.get(member) instanceof Attempt.Issued)
                .toArray();
        Arrays.stream(present).forEach(member -> forecast.parameter("weight_" + (member + 1), all[member]));
        return Arrays.stream(present).mapToDouble(member -> all[member]).toArray();
    }

    /** Medians would not sum to 1, so the hubs too take the mean. */
    private static Map<Integer, double[]> meanProbabilities(List<Attempt.Issued> members) {
        Map<Integer, double[]> sums = new HashMap<>();
        for (Attempt.Issued member : members) {
            member.probabilities().forEach((horizon, own) -> {
                double[] sum = sums.computeIfAbsent(horizon, key -> new double[own.length]);
                Arrays.setAll(sum, category -> sum[category] + own[category]);
            });
        }
        sums.replaceAll((horizon, sum) -> Probabilities.fromWeights(sum));
        return sums;
    }
}
