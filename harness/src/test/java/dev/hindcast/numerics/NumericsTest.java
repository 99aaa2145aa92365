package dev.hindcast.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.model.Levels;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumericsTest {
    private static final double[] TIMES = {0, 1, 2, 3, 4, 5, 6};
    private static final double[] DECAY = {10.2, 6.0, 3.9, 2.1, 1.5, 0.7, 0.6};

    @Property(seed = "1")
    void quantilesAgreeWithCommonsMath(@ForAll @IntRange(min = 1, max = 1500) int count, @ForAll long seed) {
        Random random = new Random(seed);
        // Heavy tails, and ties in every other case.
        double[] values = DoubleStream.generate(() -> Math.tan(Math.PI * (random.nextDouble() - 0.5)))
                .map(value -> count % 2 == 0 ? Math.rint(value) : value)
                .limit(count)
                .toArray();
        Percentile reference = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        double[] actual = Quantiles.of(values, count, Levels.all());
        for (int i = 0; i < Levels.COUNT; i++) {
            double expected = reference.evaluate(values, 100 * Levels.at(i));
            assertThat(actual[i]).isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
        }
    }

    @Property(seed = "3", tries = 200)
    void ranksAreThoseOfASortInAnyOrderAndLeaveTheValuesAlone(
            @ForAll @IntRange(min = 1, max = 600) int count, @ForAll long seed) {
        Random random = new Random(seed);
        double[] values = random.doubles(count + 5)
                .map(value -> Math.rint(Math.pow(value, -count % 3) * 9))
                .toArray();
        double[] given = values.clone();
        double[] sorted = Arrays.stream(values, 0, count).sorted().toArray();
        OrderStatistics ranked = OrderStatistics.of(given, count);
        random.ints(50, 0, count).forEach(rank -> assertThat(ranked.at(rank)).isEqualTo(sorted[rank]));
        assertThat(given).isEqualTo(values);
    }

    @Property(seed = "2", tries = 2000)
    void numbersKeepTwelveDigitsAndReadBackAsRounded(
            @ForAll long seed, @ForAll @IntRange(min = -20, max = 20) int exponent) {
        double value = new SplittableRandom(seed).nextDouble(-10, 10) * Math.pow(10, exponent);
        double read = Double.parseDouble(Decimals.text(value));
        assertThat(read).isEqualTo(Decimals.round(value)).isCloseTo(value, within(Math.abs(value) * 5.1e-12));
        assertThat(Decimals.round(read)).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "-0.0,0",
        "1234,1234",
        "-0.25,-0.25",
        "0.000001,0.000001",
        "9.9999999999999,10",
        "1e-9,1E-9",
        "123456789012345,123456789012345",
        "Infinity,Inf",
        "NaN,''"
    })
    void numbersAsText(double value, String text) {
        assertThat(Decimals.text(value)).isEqualTo(text);
    }

    @Test
    void theSolverAgreesWithCommonsMath() {
        double[] expected = new LevenbergMarquardtOptimizer()
                .optimize(new LeastSquaresBuilder()
                        .start(new double[] {5, 1})
                        .model(NumericsTest::curve, NumericsTest::jacobian)
                        .target(DECAY)
                        .maxEvaluations(1000)
                        .maxIterations(1000)
                        .build())
                .getPoint()
                .toArray();
        assertThat(solve(10)).containsExactly(expected, within(1e-5));
    }

    @Test
    void atABoundTheOtherParameterIsStillOptimal() {
        double[] x = solve(0.3);
        double[] shape = curve(new double[] {1, 0.3});
        double best =
                IntStream.range(0, 7).mapToDouble(i -> shape[i] * DECAY[i]).sum()
                        / Arrays.stream(shape).map(value -> value * value).sum();
        assertThat(x).containsExactly(new double[] {best, 0.3}, within(1e-6));
    }

    private static double[] solve(double fastest) {
        Problem problem = new Problem() {
            private double[] at;

            @Override
            public double error(double[] x) {
                at = x.clone();
                return IntStream.range(0, 7)
                        .mapToDouble(i -> Math.pow(DECAY[i] - curve(x)[i], 2))
                        .sum();
            }

            @Override
            public void linearise(boolean[] free, double[] descent, double[][] curvature) {
                double[][] jacobian = jacobian(at);
                for (int i = 0; i < 2; i++) {
                    int row = i;
                    descent[i] = IntStream.range(0, 7)
                            .mapToDouble(t -> jacobian[t][row] * (DECAY[t] - curve(at)[t]))
                            .sum();
                    Arrays.setAll(
                            curvature[i],
                            j -> Arrays.stream(jacobian)
                                    .mapToDouble(g -> g[row] * g[j])
                                    .sum());
                }
            }
        };
        SearchState estimate = SearchState.rough(new double[] {5, 0.1});
        new BoundedLeastSquares(problem, new double[] {1, 1})
                .improve(estimate, new double[] {0, 0}, new double[] {100, fastest}, 100, 1e-14);
        return estimate.point();
    }

    private static double[] curve(double[] x) {
        return Arrays.stream(TIMES).map(t -> x[0] * Math.exp(-x[1] * t)).toArray();
    }

    private static double[][] jacobian(double[] x) {
        return Arrays.stream(TIMES)
                .mapToObj(t -> new double[] {Math.exp(-x[1] * t), -t * x[0] * Math.exp(-x[1] * t)})
                .toArray(double[][]::new);
    }

    @Test
    void leverageUsesThePseudoInverse() {
        // The inverse of [2 1; 1 3] is [3 -1; -1 2] / 5, and the pseudo-inverse of [1 1; 1 1] is that matrix over 4.
        assertThat(new Leverage(new double[][] {{2, 1}, {1, 3}}).of(new double[] {1, 2}))
                .isCloseTo(1.4, within(1e-12));
        assertThat(new Leverage(new double[][] {{1, 1}, {1, 1}}).of(new double[] {1, 2}))
                .isCloseTo(2.25, within(1e-12));
    }

    @Test
    void effectiveSizeOfAnAutoregression() {
        Random random = new Random(3);
        double[] draws = new double[200_000];
        for (int i = 1; i < draws.length; i++) {
            draws[i] = 0.6 * draws[i - 1] + random.nextGaussian();
        }
        Convergence convergence = Convergence.of(draws, 4);
        assertThat(convergence.effectiveSize()).isCloseTo(draws.length * (1 - 0.6) / (1 + 0.6), withinPercentage(5));
        assertThat(convergence.rhat()).isCloseTo(1, within(0.001));
    }

    @Test
    void chainsThatDisagreeHaveNotConverged() {
        Random random = new Random(4);
        Convergence convergence = Convergence.of(
                IntStream.range(0, 2000)
                        .mapToDouble(i -> random.nextGaussian() + (i < 500 ? 3 : 0))
                        .toArray(),
                4);
        assertThat(convergence.rhat()).isGreaterThan(1.5);
        assertThat(convergence.effectiveSize()).isLessThan(50);
    }
}
