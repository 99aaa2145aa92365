package dev.hindcast.model.wave;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TroughsTest {
    private static List<Integer> weekly(double... counts) {
        return Troughs.of(totals(counts), 1);
    }

    private static double[] totals(double[] counts) {
        double[] totals = counts.clone();
        Arrays.parallelPrefix(totals, Double::sum);
        return totals;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e6})
    void aTroughIsTheLowestCountBetweenAFallAndARiseAtAnyScale(double scale) {
        double[] counts = {10, 50, 100, 70, 30, 20, 24, 40, 90, 50, 8, 30};
        assertThat(weekly(Arrays.stream(counts).map(count -> count * scale).toArray()))
                .containsExactly(5, 10);
    }

    @Test
    void aShallowDipOrASlightRiseIsNoTrough() {
        assertThat(weekly(10, 100, 81, 200)).isEmpty();
        assertThat(weekly(10, 100, 79, 200)).containsExactly(2);
        // The rise must pass 1.25 * 20 + 1% of 100.
        assertThat(weekly(10, 100, 20, 25.9)).isEmpty();
        assertThat(weekly(10, 100, 20, 26.1)).containsExactly(2);
    }

    @Test
    void aWaveBeginsAfterTheLastOfTheZerosAndAStrayCountBeginsNone() {
        assertThat(weekly(0, 0, 0, 0)).isEmpty();
        assertThat(weekly(0, 500, 0, 0, 1, 0, 0, 3, 40)).containsExactly(6);
    }

    @Test
    void theWeekdaysOfDailyCountsAreNoWaves() {
        double[] counts = new double[70];
        Arrays.setAll(counts, day -> day % 7 >= 5 ? 0 : 1000);
        assertThat(Troughs.of(totals(counts), 7)).isEmpty();
    }

    @Test
    void laterCountsMoveNoTroughThatWasFound() {
        double[] totals = totals(new Random(1).doubles(200, 0, 100).toArray());
        List<Integer> all = Troughs.of(totals, 1);
        assertThat(all).hasSizeGreaterThan(10);
        for (int known = 1; known < totals.length; known++) {
            List<Integer> then = Troughs.of(Arrays.copyOf(totals, known), 1);
            assertThat(then).isEqualTo(all.subList(0, then.size()));
        }
    }
}
