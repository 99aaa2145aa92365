package dev.hindcast.model.rt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tuned code must give the reference's answers, or the benchmarks compare different things. */
class PlainTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 8, 9, 31, 32, 33, 47, 60, 65, 127, 301})
    void theConvolution(int days) {
        for (int start : new int[] {-10, 0, 3, 15, 60}) {
            ConvolutionBenchmark convolution = new ConvolutionBenchmark(start, days);
            double[] plain = convolution.plain();
            double[] tuned = convolution.tuned();
            for (int day = 0; day < days; day++) {
                assertThat(tuned[day]).isCloseTo(plain[day], within(1e-7 * plain[day]));
            }
        }
    }

    /** The longest window runs past the end of the bank. */
    @ParameterizedTest
    @CsvSource({"6,0", "7,2", "9,0", "33,1.5", "65,0", "301,0", "301,1"})
    void everyCellOfTheGrid(int days, double alpha) {
        Window window = Window.of(
                IntStream.range(0, days)
                        .mapToDouble(t -> 5e4 / (1 + Math.exp((25 - t) / 6.0)) + 30 * (t % 3))
                        .toArray(),
                alpha);
        double total = IntStream.range(0, days)
                .mapToDouble(t -> window.weights()[t] * window.counts()[t] * window.counts()[t])
                .sum();
        CurveBank bank = CurveBank.of(Plain.SPACE, Plain.LAG);
        int[] starts = {-10, 4, 60};
        GridErrors errors = new GridErrors(bank, window, starts);
        for (int curve = 0; curve < bank.points.length; curve++) {
            for (int start = 0; start < starts.length; start++) {
                assertThat(errors.of(curve, start))
                        .isCloseTo(Plain.error(bank.points[curve], starts[start], window), within(1e-7 * total));
            }
        }
    }

    @Test
    void theBenchmarksTwoSearchesFindTheSameMinimum() {
        GridSearchBenchmark search = new GridSearchBenchmark();
        assertThat(search.tuned()).isCloseTo(search.plain(), withinPercentage(1e-3));
    }
}
