package dev.hindcast.numerics;

import static org.assertj.core.api.Assertions.assertThat;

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
                        with.convolve(new double[signal.length], 44, new Taps(45).set(signal), -2, y, out, length),
                (with, out) -> out[0] = with.dot(x, y, length, new double[Kernels.BLOCK]));
        for (BiConsumer<Kernels, double[]> kernel : kernels) {
            double[] expected = new double[x.length];
            double[] actual = new double[x.length];
            kernel.accept(scalar, expected);
            kernel.accept(vector, actual);
            assertThat(Arrays.copyOf(actual, length)).isEqualTo(Arrays.copyOf(expected, length));
        }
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
