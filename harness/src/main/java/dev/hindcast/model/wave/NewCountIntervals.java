package dev.hindcast.model.wave;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.numerics.Leverage;
import java.util.Arrays;

/**
 * Prediction intervals for the differences of a curve that was fitted to running totals.
 *
 * <p>A total carries every earlier count's error, so the totals' own intervals do not apply. Here the new counts are
 * independent, each with a variance proportional to its mean, and each one's error is followed through the totals into
 * the parameters (a sandwich estimate). That variance is constant for the counts' square roots, so the interval is
 * Student's t on that scale.
 */
public final class NewCountIntervals {
    private final FittedCurve fit;
    private final Leverage leverage;
    private final StudentQuantiles student;
    private final double rootVariance;

    public NewCountIntervals(FittedCurve fit) {
        this.fit = fit;
        leverage = fit.leverage();
        double[] totals = fit.totals();
        double squares = 0;
        for (int t = 1; t < totals.length; t++) {
            double residual = Math.sqrt(Math.max(0, totals[t] - totals[t - 1])) - Math.sqrt(fit.increase(t));
            squares += residual * residual;
        }
        int freedom = Math.max(1, totals.length - 1 - fit.slopes().size());
        student = StudentQuantiles.of(freedom);
        rootVariance = squares / freedom;
    }

    /** These intervals around the increases of a curve, usually the same one, after its first {@code known} periods. */
    public Forecast.Builder forecast(FittedCurve points, int known, int horizons) {
        Forecast.Builder forecast = Forecast.builder(horizons);
        for (int horizon = 1; horizon <= horizons; horizon++) {
            int t = known - 1 + horizon;
            forecast.horizon(horizon, points.increase(t), around(points.increase(t), t));
        }
        return forecast;
    }

    private double[] around(double point, int t) {
        double error = Math.sqrt(rootVariance * (1 + curveVariance(t)));
        double[] quantiles = student.around(Math.sqrt(point), error, new double[Levels.COUNT]);
        for (int index = 0; index < Levels.COUNT; index++) {
            double root = Math.max(0, quantiles[index]);
            // Squaring a root need not give the point back to the last bit.
            quantiles[index] = index < Levels.MEDIAN ? Math.min(point, root * root) : Math.max(point, root * root);
        }
        quantiles[Levels.MEDIAN] = point;
        return quantiles;
    }

    /** The variance of the curve's increase in period t, as a multiple of that of the count itself. */
    private double curveVariance(int t) {
        if (fit.increase(t) == 0) {
            return 0;
        }
        double[] gradient = new double[fit.slopes().size()];
        Arrays.setAll(gradient, i -> fit.slopes().get(i)[t] - fit.slopes().get(i)[t - 1]);
        double[] direction = leverage.solve(gradient);
        double variance = 0;
        // How far the increase moves with one more count in period j, which raises every total from j on.
        double influence = 0;
        for (int j = fit.totals().length - 1; j >= 1; j--) {
            for (int i = 0; i < direction.length; i++) {
                influence += direction[i] * fit.weights()[j] * fit.slopes().get(i)[j];
            }
            variance += influence * influence * fit.increase(j);
        }
        return variance / fit.increase(t);
    }
}
