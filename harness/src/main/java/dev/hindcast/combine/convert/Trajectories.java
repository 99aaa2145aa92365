package dev.hindcast.combine.convert;

import dev.hindcast.model.Forecast;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.QuantileCurve;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Series;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Adds {@code count} trajectories to a forecast that has no samples. They keep each horizon's distribution, and are joined
 * as the model's own errors of the past year were, over all locations.
 */
public record Trajectories(int count) implements Conversion {
    public static final int USUAL_COUNT = 100;

    private static final int PERIODS_REMEMBERED = 52;

    /** The dependence of a random walk counts as so many past forecasts, and serves alone until there are some. */
    private static final double WEIGHT_OF_RANDOM_WALK = 20;

    /** An outcome further out than this level says no more about dependence, and would outweigh the rest. */
    private static final double OUTERMOST_LEVEL = 0.005;

    /** Past forecasts from one origin, whose last outcome became known at another. */
    private record Batch(int origin, int knownAt) {}

    /** The sums and products of some forecasts' normal scores. */
    private record Moments(int count, RealVector sums, RealMatrix products) {
        static Moments of(RealVector scores) {
            return new Moments(1, scores, scores.outerProduct(scores));
        }

        Moments plus(Moments other) {
            return new Moments(count + other.count, sums.add(other.sums), products.add(other.products));
        }

        RealMatrix aroundMean() {
            return products.subtract(sums.outerProduct(sums).scalarMultiply(1.0 / count));
        }
    }

    @Override
    public int periodsRemembered() {
        return PERIODS_REMEMBERED;
    }

    @Override
    public Rule learn(Iterable<MemberAttempts> locations, Context context) {
        SortedMap<Batch, Moments> past =
                new TreeMap<>(Comparator.comparingInt(Batch::origin).thenComparingInt(Batch::knownAt));
        locations.forEach(location -> addErrors(location, context.horizons(), past));
        Map<Integer, Copula> byOrigin = new ConcurrentHashMap<>();
        return location -> Conversion.ofEach(
                location,
                issued -> withSamples(
                        issued,
                        byOrigin.computeIfAbsent(issued.origin(), origin -> copula(past, origin, context.horizons())),
                        location.series(),
                        context.seed()));
    }

    private static void addErrors(MemberAttempts location, int horizons, Map<Batch, Moments> past) {
        Outcomes known = location.series().firstPublished();
        for (Attempt attempt : location.members().get(0)) {
            int origin = attempt.origin();
            if (attempt instanceof Attempt.Issued issued
                    && IntStream.rangeClosed(1, horizons)
                            .allMatch(horizon ->
                                    issued.forecast().has(horizon) && !Double.isNaN(known.of(origin, horizon)))) {
                double[] scores = IntStream.rangeClosed(1, horizons)
                        .mapToDouble(
                                horizon -> normalScore(QuantileCurve.of(issued, horizon), known.of(origin, horizon)))
                        .toArray();
                int knownAt = IntStream.rangeClosed(origin + 1, origin + horizons)
                        .map(known::knownAt)
                        .max()
                        .orElseThrow();
                past.merge(new Batch(origin, knownAt), Moments.of(MatrixUtils.createRealVector(scores)), Moments::plus);
            }
        }
    }

    private static double normalScore(QuantileCurve curve, double outcome) {
        double level = (curve.below(outcome) + curve.atMost(outcome)) / 2;
        return QuantileCurve.normalScore(Elementary.clamp(level, OUTERMOST_LEVEL, 1 - OUTERMOST_LEVEL));
    }

    private static Copula copula(SortedMap<Batch, Moments> past, int origin, int horizons) {
        RealMatrix prior = Copula.ofRandomWalk(horizons).scalarMultiply(WEIGHT_OF_RANDOM_WALK);
        return new Copula(past.tailMap(new Batch(origin - PERIODS_REMEMBERED, Integer.MIN_VALUE)).entrySet().stream()
                .filter(batch -> batch.getKey().knownAt() <= origin)
                .map(Map.Entry::getValue)
                .reduce(Moments::plus)
                .map(moments -> moments.aroundMean().add(prior))
                .orElse(prior));
    }

    private Attempt withSamples(Attempt.Issued issued, Copula copula, Series series, long seed) {
        Forecast own = issued.forecast();
        if (IntStream.rangeClosed(1, own.horizons()).anyMatch(own::hasSamples)) {
            return issued;
        }
        double[][] paths = copula.draw(issued, count, Conversion.random(seed, series.location(), issued.origin()));
        Forecast.Builder forecast = Forecast.builder(own.horizons()).parameters(own.parameters());
        double[] floors = new double[count];
        for (int horizon = 1; horizon <= own.horizons(); horizon++) {
            if (own.has(horizon)) {
                double[] draws = paths[horizon - 1];
                if (series.quantity().kind() == Quantity.Kind.TOTAL) {
                    // A running total cannot fall along a path.
                    Arrays.setAll(floors, path -> Math.max(floors[path], draws[path]));
                    System.arraycopy(floors, 0, draws, 0, count);
                }
                forecast.horizon(horizon, own.point(horizon), own.quantiles(horizon))
                        .samples(horizon, draws);
            }
        }
        return issued.with(forecast.build());
    }
}
