package dev.hindcast.combine.convert;

import dev.hindcast.model.Forecast;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Probabilities;
import dev.hindcast.result.QuantileCurve;
import dev.hindcast.series.History;
import dev.hindcast.series.LeastDifference;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * The category of a series' change from a base period: stable, a rise or a fall, and perhaps a large one.
 *
 * @param baseOffset the periods from an origin to the base period
 * @param limits by horizon; a horizon without any has no category
 * @param leastCount a smaller change is stable, whatever the limits
 * @param scales what the limits are multiplied by in each location, such as its population in 100,000s
 * @param risesFirst whether the categories run from the largest rise to the largest fall
 */
public record Change(
        int baseOffset,
        SortedMap<Integer, List<Double>> limits,
        double leastCount,
        SortedMap<String, Double> scales,
        boolean risesFirst)
        implements TargetRule {

    /** Quantiles say little of the far tails, so no category is ruled out. */
    private static final double LEAST_WEIGHT = 0.001;

    /** Returns the least size of each change that is more than stable, ascending; none if they are not known. */
    private double[] thresholds(String location, int horizon) {
        Double scale = scales.get(location);
        return scale == null
                ? new double[0]
                : limits.getOrDefault(horizon, List.of()).stream()
                        .mapToDouble(limit -> Math.max(leastCount, Decimals.round(limit * scale)))
                        .toArray();
    }

    @Override
    public Outcomes.Outcome outcome(Outcomes series, Outcomes.Question question) {
        int time = question.origin() + question.horizon();
        double change = Decimals.round(series.on(time) - series.on(question.origin() + baseOffset));
        double[] thresholds = thresholds(series.location(), question.horizon());
        long passed = Arrays.stream(thresholds)
                .filter(threshold -> Math.abs(change) >= threshold)
                .count();
        double fromStable = Math.signum(change) * (double) (risesFirst ? -passed : passed);
        return new Outcomes.Outcome(time, thresholds.length == 0 ? Double.NaN : thresholds.length + 1 + fromStable);
    }

    @Override
    public Rule learn(Iterable<MemberAttempts> locations, Context context) {
        return location -> Conversion.ofEach(location, issued -> convert(issued, location.series()));
    }

    private Attempt convert(Attempt.Issued issued, Series series) {
        History history = series.at(issued.origin()).orElse(null);
        if (history == null) {
            return Attempt.Skipped.unpublished(issued.origin());
        }
        boolean counts = series.quantity().kind() != Quantity.Kind.LEVEL && LeastDifference.of(history) == 1;
        double base = expectedBase(issued, Outcomes.in(history, series.timeline()));
        Map<Integer, double[]> probabilities = new HashMap<>();
        for (int horizon = 1; horizon <= issued.forecast().horizons(); horizon++) {
            double[] thresholds = thresholds(series.location(), horizon);
            if (issued.forecast().has(horizon) && thresholds.length > 0 && !Double.isNaN(base)) {
                // A count's quantiles are of a smooth curve, on which a whole number stands for the half on each side.
                double[] edges = Arrays.stream(thresholds)
                        .map(least -> counts ? Math.max(1, Math.ceil(least)) - 0.5 : least)
                        .toArray();
                probabilities.put(horizon, probabilities(QuantileCurve.of(issued, horizon), base, edges));
            }
        }
        return probabilities.isEmpty()
                ? new Attempt.Skipped(
                        issued.origin(),
                        Attempt.Status.INELIGIBLE,
                        scales.containsKey(series.location())
                                ? "there is no value to measure the change from"
                                : "the location's population is not known")
                : Attempt.Issued.ofCategories(issued.origin(), issued.forecast().horizons(), probabilities);
    }

    /** The base period's final value as the model sees it: revised, or if not yet published, on the way to its forecast. */
    private double expectedBase(Attempt.Issued issued, Outcomes known) {
        int base = issued.origin() + baseOffset;
        if (base < known.last()) {
            return known.upTo(base);
        }
        Forecast forecast = issued.forecast();
        double last = known.on(known.last()) * Conversion.expectedRevision(forecast);
        if (base == known.last()) {
            return last;
        }
        return baseOffset > 0
                ? forecast.point(baseOffset)
                : Conversion.between(known, last, issued.origin(), forecast.point(1), base);
    }

    private double[] probabilities(QuantileCurve curve, double base, double[] edges) {
        int categories = 2 * edges.length + 1;
        double[] upTo = new double[categories + 1];
        for (int i = 0; i < edges.length; i++) {
            // No value lies below 0, wherever the curve's tail does.
            upTo[edges.length - i] = base < edges[i] ? 0 : curve.atMost(base - edges[i]);
            upTo[edges.length + 1 + i] = curve.below(base + edges[i]);
        }
        upTo[categories] = 1;
        return Probabilities.fromWeights(IntStream.range(0, categories)
                .map(category -> risesFirst ? categories - 1 - category : category)
                .mapToDouble(category -> Math.max(LEAST_WEIGHT, upTo[category + 1] - upTo[category]))
                .toArray());
    }
}
