package dev.hindcast.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelsTest {
    private final Kernels scalar = new ScalarKernels();
    private final SplittableRandom random = new SplittableRandom(2);

    static IntStream awkwardLengths() {
        return IntStream.of(1, 2, 3, 7, 8, 9, 15, 17, 31, 32, 33, 39, 41, 63, 65, 127, 257);
    }

    @Test
    void theTestsRunOnTheVectorPath() {
        assertThat(Kernels.describeBest()).startsWith("vector");
    }

    @ParameterizedTest
    @MethodSource("awkwardLengths")
    void vectorAndScalarGiveTheSameBits(int length) throws ReflectiveOperationException {
        Kernels vector = KernelChoice.loadVector();
        double[] x = numbers(Kernels.padded(length));
        double[] y = numbers(x.length);
        double[] positive =
                Arrays.stream(x).map(value -> StrictMath.exp(300 * value)).toArray();
        double[] signal = numbers(x.length + 50);

        List<BiConsumer<Kernels, double[]>> kernels = List.of(
                (with, out) -> with.exp(800, x, out, length),
                (with, out) -> with.log(positive, out, length),
                (with, out) -> with.convolve(signal, 44, new Taps(45).set(signal), 45, y, out, length),
                (with, out) -> with.convolve(signal, 44, new Taps(3).set(signal), 3, y, out, length),
                (with, out) ->
                        with.convolve(new double[signal.length], 44, new Taps(45).set(signal), -2, y, out, length));
        for (BiConsumer<Kernels, double[]> kernel : kernels) {
            double[] expected = new double[x.length];
            double[] actual = new double[x.length];
            kernel.accept(scalar, expected);
            kernel.accept(vector, actual);
            assertThat(Arrays.copyOf(actual, length)).isEqualTo(Arrays.copyOf(expected, length));
        }
    }

    @ParameterizedTest
    @MethodSource("awkwardLengths")
    void dotProductsFollowTheirDefinitionWithTheSameBits(int length) throws ReflectiveOperationException {
        double[][] rows = new double[8][];
        Arrays.setAll(rows, row -> Arrays.copyOf(numbers(length), Kernels.padded(length)));
        for (int count = 1; count < rows.length; count++) {
            DotProducts expected = new DotProducts(count);
            DotProducts actual = new DotProducts(count);
            scalar.dots(rows[7], rows, count, length, expected);
            KernelChoice.loadVector().dots(rows[7], rows, count, length, actual);
            for (int j = 0; j < count; j++) {
                double[] other = rows[j];
                double plain = IntStream.range(0, length)
                        .mapToDouble(i -> rows[7][i] * other[i])
                        .sum();
                assertThat(actual.get(j)).isEqualTo(expected.get(j)).isCloseTo(plain, within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("awkwardLengths")
    void sumsOfRowsFollowTheirDefinitionWithTheSameBits(int rows) throws ReflectiveOperationException {
        int width = Kernels.BLOCK;
        double[] matrix = numbers(rows * width);
        RowWeights weights = new RowWeights(rows, rows);
        double[] plain = new double[width * width];
        for (double weight : numbers(3 * rows)) {
            int sum = random.nextInt(width);
            int row = random.nextInt(rows);
            weights.add(sum, row, weight);
            for (int column = 0; column < width; column++) {
                plain[sum * width + column] += weight * matrix[row * width + column];
            }
        }
        double[] expected = new double[plain.length];
        double[] actual = new double[plain.length];
        scalar.sumRows(matrix, weights, expected);
        KernelChoice.loadVector().sumRows(matrix, weights, actual);
        assertThat(actual).isEqualTo(expected).containsExactly(plain, within(1e-12));
    }

    @Test
    void vectorAndScalarDrawTheSameBits() throws ReflectiveOperationException {
        int count = 203;
        TruncatedT batch = new TruncatedT(count);
        for (int i = 0; i < count; i++) {
            batch.centres[i] = random.nextDouble(-3, 3);
            batch.deviations[i] = i == 0 ? Double.POSITIVE_INFINITY : Math.exp(random.nextDouble(-9, 3));
            batch.lows[i] = random.nextDouble(-2, 0);
            batch.highs[i] = random.nextDouble(0, 2);
            batch.uniforms[i] = random.nextDouble();
        }
        KernelChoice.loadVector().draw(batch, count);
        double[] values = Arrays.copyOf(batch.values, count);
        double[] inverseDensities = Arrays.copyOf(batch.inverseDensities, count);
        scalar.draw(batch, count);
        assertThat(Arrays.copyOf(batch.values, count)).isEqualTo(values);
        assertThat(Arrays.copyOf(batch.inverseDensities, count)).isEqualTo(inverseDensities);
    }

    @Test
    void convolutionOfSmallNumbers() {
        double[] out = new double[8];
        double[] scale = {1, 1, 2, 0, 0, 0, 0, 0};
        scalar.convolve(new double[] {1, 2, 3, 4, 0, 0, 0, 0, 0}, 1, new Taps(2).set(10, 1), 2, scale, out, 3);
        assertThat(out).startsWith(21, 32, 86);
    }

    private double[] numbers(int count) {
        return random.doubles(count, -1, 1).toArray();
    }
}
