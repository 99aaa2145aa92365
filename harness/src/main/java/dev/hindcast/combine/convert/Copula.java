package dev.hindcast.combine.convert;

import dev.hindcast.result.Attempt;
import dev.hindcast.result.QuantileCurve;
import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.rng.UniformRandomProvider;

/** How the errors of one forecast go together across its horizons: a normal distribution of their normal scores. */
final class Copula {
    private final double[][] lowerRoot;

    Copula(RealMatrix covariance) {
        lowerRoot = new CholeskyDecomposition(covariance, 1e-9, 1e-12).getL().getData();
    }

    /** The correlations of a random walk, in which each horizon adds an equal, new error to the one before. */
    static RealMatrix ofRandomWalk(int horizons) {
        double[][] correlations = new double[horizons][horizons];
        for (int i = 0; i < horizons; i++) {
            int row = i;
            Arrays.setAll(
                    correlations[row],
                    column -> Math.sqrt((Math.min(row, column) + 1.0) / (Math.max(row, column) + 1)));
        }
        return MatrixUtils.createRealMatrix(correlations);
    }

    /**
     * Returns so many paths, by horizon; a horizon without a forecast has none. Each horizon's values are its quantiles at
     * evenly spaced levels, so chance decides only how they are joined.
     */
    double[][] draw(Attempt.Issued issued, int count, UniformRandomProvider random) {
        double[][] independent = new double[lowerRoot.length][count];
        double[][] paths = new double[lowerRoot.length][0];
        for (int horizon = 0; horizon < lowerRoot.length; horizon++) {
            Arrays.setAll(independent[horizon], path -> QuantileCurve.normalScore(random.nextDouble()));
            if (issued.forecast().has(horizon + 1)) {
                paths[horizon] = inOrderOf(scores(horizon, independent), QuantileCurve.of(issued, horizon + 1));
            }
        }
        return paths;
    }

    private double[] scores(int horizon, double[][] independent) {
        double[] scores = new double[independent[0].length];
        for (int earlier = 0; earlier <= horizon; earlier++) {
            for (int path = 0; path < scores.length; path++) {
                scores[path] += lowerRoot[horizon][earlier] * independent[earlier][path];
            }
        }
        return scores;
    }

    private static double[] inOrderOf(double[] scores, QuantileCurve curve) {
        double[] sorted = scores.clone();
        Arrays.sort(sorted);
        return Arrays.stream(scores)
                .map(score -> Math.max(0, curve.quantile((Arrays.binarySearch(sorted, score) + 0.5) / scores.length)))
                .toArray();
    }
}
