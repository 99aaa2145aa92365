package dev.hindcast.score;

import dev.hindcast.model.Forecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.series.Outcomes;
import java.util.Arrays;

/**
 * Scores an amount's samples, beside its quantiles. A trajectory has one energy score for all its horizons, which is
 * filed under the last.
 *
 * @param ranking the run's loss. If it needs samples, a forecast without them does not count as one
 */
public record SampleScorer(QuantileScorer quantiles, Loss ranking) implements Scorer {
    @Override
    public boolean has(Forecast forecast, int horizon) {
        return switch (ranking) {
            case CRPS -> forecast.hasSamples(horizon);
            case ENERGY -> forecast.hasTrajectories();
            default -> forecast.has(horizon);
        };
    }

    @Override
    public int partsOf(Loss loss, Attempt.Issued issued, int horizon) {
        return quantiles.partsOf(loss, issued, horizon);
    }

    @Override
    public boolean areAll(int parts) {
        return quantiles.areAll(parts);
    }

    @Override
    public double loss(Loss loss, int parts, Attempt.Issued issued, int horizon, Outcomes outcomes) {
        return switch (loss) {
            case CRPS -> crps(issued.forecast().samples(horizon), outcomes.of(issued.origin(), horizon));
            case ENERGY -> energy(issued, horizon, outcomes);
            default -> quantiles.loss(loss, parts, issued, horizon, outcomes);
        };
    }

    @Override
    public void measure(Attempt.Issued issued, int horizon, Outcomes outcomes, ScoreSums into) {
        quantiles.measure(issued, horizon, outcomes, into);
        if (issued.forecast().hasSamples(horizon)) {
            into.add(Metric.CRPS, loss(Loss.CRPS, issued, horizon, outcomes));
            into.add(Metric.ENERGY, energy(issued, horizon, outcomes));
        }
    }

    /** Sorts the draws: the one with index i then exceeds i others and falls short of the rest, so no pairs are needed. */
    private static double crps(double[] draws, double outcome) {
        Arrays.sort(draws);
        double count = draws.length;
        double error = 0;
        double spread = 0;
        for (int i = 0; i < draws.length; i++) {
            error += Math.abs(draws[i] - outcome);
            spread += (2 * i + 1 - count) * (draws[i] - draws[0]);
        }
        return (error - spread / count) / count;
    }

    /** NaN before the last horizon, and unless every horizon has its outcome. */
    private static double energy(Attempt.Issued issued, int horizon, Outcomes outcomes) {
        Forecast forecast = issued.forecast();
        if (horizon < forecast.horizons() || !forecast.hasTrajectories()) {
            return Double.NaN;
        }
        double[][] draws = new double[horizon][];
        double[] point = new double[horizon];
        Arrays.setAll(draws, i -> forecast.samples(i + 1));
        Arrays.setAll(point, i -> outcomes.of(issued.origin(), i + 1));
        int count = draws[0].length;
        double[] squares = new double[count];
        double error = totalDistance(point, draws, count, squares);
        double spread = 0;
        for (int path = 1; path < count; path++) {
            for (int i = 0; i < horizon; i++) {
                point[i] = draws[i][path];
            }
            spread += totalDistance(point, draws, path, squares);
        }
        return (error - spread / count) / count;
    }

    /** Returns the sum of the distances from a point to the first so many paths. {@code squares} is room to work in. */
    private static double totalDistance(double[] point, double[][] draws, int paths, double[] squares) {
        Arrays.fill(squares, 0, paths, 0);
        for (int i = 0; i < point.length; i++) {
            for (int path = 0; path < paths; path++) {
                squares[path] += (draws[i][path] - point[i]) * (draws[i][path] - point[i]);
            }
        }
        double total = 0;
        for (int path = 0; path < paths; path++) {
            total += Math.sqrt(squares[path]);
        }
        return total;
    }
}
