package dev.hindcast.combine;

import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.QuantileCurve;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The mixture of its members' distributions, with equal weights. Its point is its median. */
final class LinearPool implements Combination {
    /** One horizon's distributions. Each runs straight between its knots, so the mixture does between all of them. */
    private static final class Mixture {
        private final List<QuantileCurve> curves;
        private final double[] knots;

        Mixture(List<QuantileCurve> curves) {
            this.curves = curves;
            knots = curves.stream()
                    .flatMapToDouble(QuantileCurve::knots)
                    .sorted()
                    .toArray();
        }

        double quantile(double level) {
            if (curves.isEmpty()) {
                return Double.NaN;
            }
            int low = 0;
            int high = knots.length - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (atMost(knots[middle]) < level) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            double upper = knots[low];
            double justBelow = mean(curve -> curve.below(upper));
            if (low == 0 || justBelow <= level) {
                return upper;
            }
            double lower = knots[low - 1];
            double start = atMost(lower);
            return lower + (upper - lower) * (level - start) / (justBelow - start);
        }

        private double atMost(double value) {
            return mean(curve -> curve.atMost(value));
        }

        private double mean(ToDoubleFunction<QuantileCurve> part) {
            double sum = 0;
            for (QuantileCurve curve : curves) {
                sum += part.applyAsDouble(curve);
            }
            return sum / curves.size();
        }
    }

    private final List<Mixture> byHorizon;

    LinearPool(List<Attempt.Issued> members) {
        byHorizon = IntStream.rangeClosed(1, members.get(0).forecast().horizons())
                .mapToObj(horizon -> new Mixture(members.stream()
                        .filter(member -> member.forecast().has(horizon))
                        .map(member -> QuantileCurve.of(member, horizon))
                        .toList()))
                .toList();
    }

    @Override
    public double point(int horizon) {
        return otherQuantile(horizon, Levels.at(Levels.MEDIAN));
    }

    @Override
    public double[] quantiles(int horizon) {
        double[] quantiles = Arrays.stream(Levels.all())
                .map(byHorizon.get(horizon - 1)::quantile)
                .toArray();
        Levels.sortGiven(quantiles); // rounding can part equal quantiles by a last digit, either way
        return quantiles;
    }

    @Override
    public double otherQuantile(int horizon, double level) {
        return byHorizon.get(horizon - 1).quantile(level);
    }
}
