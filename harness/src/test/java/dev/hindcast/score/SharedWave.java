package dev.hindcast.score;

import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * A season in which all locations share a wave, and equally good models forecast four steps ahead. Each model's error
 * has a part that is common to all locations and lasts for weeks. The constants make the differences between two
 * models' losses resemble those of the median pair of teams in FluSight 2023-24.
 */
final class SharedWave {
    private static final int HORIZONS = 4;
    private static final double SHARED_STEP = 0.07;
    private static final double LOCAL_STEP = 0.08;
    private static final double OBSERVATION_NOISE = 0.15;
    private static final double COMMON_ERROR = 0.115;
    private static final double LOCAL_ERROR = 0.08;

    private final int rounds;
    private final Random random;
    private final double[][] level;
    private final double[][] observed;

    SharedWave(int locations, int rounds, Random random) {
        this.rounds = rounds;
        this.random = random;
        level = new double[locations][rounds + HORIZONS];
        observed = new double[locations][rounds + HORIZONS];
        for (int time = 1; time < rounds + HORIZONS; time++) {
            double shared = SHARED_STEP * random.nextGaussian();
            for (int location = 0; location < locations; location++) {
                level[location][time] = level[location][time - 1] + shared + LOCAL_STEP * random.nextGaussian();
                observed[location][time] = level[location][time] + OBSERVATION_NOISE * random.nextGaussian();
            }
        }
    }

    /** Returns a new model's losses by location and round, summed over the horizons and multiplied by a factor. */
    double[][] losses(double lastingBias, double factor) {
        double stepVariance = DoubleStream.of(SHARED_STEP, LOCAL_STEP, COMMON_ERROR, LOCAL_ERROR, lastingBias)
                .map(x -> x * x)
                .sum();
        double[] common = autoregressive(0.88);
        double[][] losses = new double[level.length][rounds];
        for (int location = 0; location < level.length; location++) {
            double[] local = autoregressive(0.3);
            double bias = lastingBias * random.nextGaussian();
            for (int round = 0; round < rounds; round++) {
                double own = COMMON_ERROR * common[round] + LOCAL_ERROR * local[round] + bias;
                for (int horizon = 1; horizon <= HORIZONS; horizon++) {
                    double error =
                            level[location][round] - observed[location][round + horizon] + own * Math.sqrt(horizon);
                    double spread = Math.sqrt(horizon * stepVariance + OBSERVATION_NOISE * OBSERVATION_NOISE);
                    losses[location][round] += factor * spread * normalCrps(Math.abs(error) / spread);
                }
            }
        }
        return losses;
    }

    private double[] autoregressive(double correlation) {
        double[] values = new double[rounds];
        values[0] = random.nextGaussian();
        for (int round = 1; round < rounds; round++) {
            values[round] =
                    correlation * values[round - 1] + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
        }
        return values;
    }

    /** The error function is formula 7.1.25 of Abramowitz and Stegun, as the exact one would take most of the time. */
    private static double normalCrps(double z) {
        double density = Math.exp(-z * z / 2);
        double t = 1 / (1 + 0.47047 * z / Math.sqrt(2));
        double erf = 1 - t * (0.3480242 + t * (-0.0958798 + t * 0.7478556)) * density;
        return z * erf + Math.sqrt(2 / Math.PI) * density - 1 / Math.sqrt(Math.PI);
    }
}
