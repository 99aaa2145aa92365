package dev.hindcast.combine;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.result.Attempt;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Several forecasts from one origin as one. Every member counts in the point and in the median, for which its point
 * stands in if it gives none. A level that only some members give keeps its distance from their own median.
 */
final class Blend implements Combination {
    private final List<Attempt.Issued> attempts;
    private final List<Forecast> members;
    private final double @Nullable [] weights;
    private final double last;
    private final double[] values;

    /** Without weights the blend is the members' median. {@code last} is the last value known at the origin. */
    Blend(List<Attempt.Issued> attempts, double @Nullable [] weights, double last) {
        this.attempts = attempts;
        members = attempts.stream().map(Attempt.Issued::forecast).toList();
        this.weights = weights;
        this.last = last;
        values = new double[members.size()];
    }

    @Override
    public double point(int horizon) {
        return of(member -> member.point(horizon));
    }

    @Override
    public double otherQuantile(int horizon, double level) {
        return ofEach(member -> attempts.get(member).otherQuantile(horizon, level));
    }

    @Override
    public double[] quantiles(int horizon) {
        double[] quantiles = new double[Levels.COUNT];
        double median = of(member -> median(member, horizon));
        boolean any = false;
        for (int level = 0; level < Levels.COUNT; level++) {
            quantiles[level] = quantile(horizon, level, median);
            any |= !Double.isNaN(quantiles[level]);
        }
        if (any) {
            quantiles[Levels.MEDIAN] = median;
            nest(quantiles);
        }
        return quantiles;
    }

    private double quantile(int horizon, int level, double median) {
        double quantile = of(member -> member.quantile(horizon, level));
        for (Forecast member : members) {
            if (member.has(horizon) && Double.isNaN(member.quantile(horizon, level))) {
                return median
                        + quantile
                        - of(other ->
                                Double.isNaN(other.quantile(horizon, level)) ? Double.NaN : median(other, horizon));
            }
        }
        return quantile;
    }

    private static double median(Forecast member, int horizon) {
        double median = member.quantile(horizon, Levels.MEDIAN);
        return Double.isNaN(median) ? member.point(horizon) : median;
    }

    /** Members that give different levels can make the blend cross. Sorting it would move the median. */
    private static void nest(double[] quantiles) {
        double lower = quantiles[Levels.MEDIAN];
        double upper = lower;
        for (int level = Levels.MEDIAN - 1; level >= 0; level--) {
            int opposite = Levels.opposite(level);
            if (!Double.isNaN(quantiles[level])) {
                lower = Math.min(lower, quantiles[level]);
                quantiles[level] = lower;
            }
            if (!Double.isNaN(quantiles[opposite])) {
                upper = Math.max(upper, quantiles[opposite]);
                quantiles[opposite] = upper;
            }
        }
    }

    private double of(ToDoubleFunction<Forecast> part) {
        return ofEach(member -> part.applyAsDouble(members.get(member)));
    }

    /** Leaves out NaN. The mean is of the roots of the changes, so that one runaway member does little harm. */
    private double ofEach(IntToDoubleFunction part) {
        int count = 0;
        double sum = 0;
        double weight = 0;
        for (int i = 0; i < values.length; i++) {
            double value = part.applyAsDouble(i);
            if (!Double.isNaN(value)) {
                if (weights != null) {
                    sum += weights[i] * Math.copySign(Math.sqrt(Math.abs(value - last)), value - last);
                    weight += weights[i];
                }
                values[count++] = value;
            }
        }
        if (count == 0) {
            return Double.NaN;
        }
        return weights == null ? Quantiles.median(values, count) : last + sum / weight * Math.abs(sum / weight);
    }
}
