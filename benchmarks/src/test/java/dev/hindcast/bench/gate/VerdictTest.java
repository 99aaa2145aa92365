package dev.hindcast.bench.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    private static final double LIMIT = Comparison.COMMIT_LIMIT;

    @ParameterizedTest
    @CsvSource({"1.12, 0", "1.12, 0.03", "1.12, 0.1", "1.35, 0.03", "1.35, 0.1"})
    void oneLuckyReadingDoesNotExcuseADoubledTime(double limit, double errorOfTheFirstTwo) {
        List<Reading> readings =
                List.of(reading(2.14, errorOfTheFirstTwo), reading(2.49, errorOfTheFirstTwo), reading(1.52, 0.34));
        assertThat(Verdict.of(Estimate.of(readings), limit)).isEqualTo(Verdict.SLOWER);
    }

    @Test
    void theSameReadingsAreInconclusiveIfAllAreThatNoisy() {
        assertThat(Verdict.of(Estimate.of(readings(0.34, 2.14, 2.49, 1.52)), LIMIT))
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @ParameterizedTest
    @CsvSource({
        "0.99, 1.02, 1.00, 0.01, OK",
        "0.50, 0.55, 0.45, 0.01, OK",
        "1.24, 1.27, 1.23, 0.01, SLOWER",
        "1.11, 1.12, 1.13, 0.01, INCONCLUSIVE", // at the limit
        "0.70, 1.00, 1.40, 0.01, INCONCLUSIVE", // scattered
        "1.00, 1.00, 1.00, 0.20, INCONCLUSIVE", // agreeing by luck
        "1.00, 1.00, NaN, 0.01, INCONCLUSIVE"
    })
    void theWholeIntervalMustLieOnOneSideOfTheLimit(double a, double b, double c, double error, Verdict verdict) {
        assertThat(Verdict.of(Estimate.of(readings(error, a, b, c)), LIMIT)).isEqualTo(verdict);
    }

    /** The logarithms have mean ln 2 and standard deviation ln 2, and the tables give t = 4.303 for two degrees. */
    @Test
    void equalErrorsGiveStudentsInterval() {
        Estimate estimate = Estimate.of(readings(0.01, 1, 2, 4));
        assertThat(estimate.ratio()).isCloseTo(2, within(1e-12));
        assertThat(estimate.lower()).isCloseTo(Math.pow(2, 1 - 4.303 / Math.sqrt(3)), within(1e-3));
        assertThat(estimate.upper()).isCloseTo(Math.pow(2, 1 + 4.303 / Math.sqrt(3)), within(1e-2));
    }

    @Test
    void pairingCancelsASlowSpellAndTheMedianIgnoresASpike() {
        Reading reading = Reading.ofPairs(new double[] {2, 2, 6, 6, 50}, new double[] {1, 1, 3, 3, 1});
        assertThat(reading.ratio()).isCloseTo(2, within(1e-12));
    }

    @Test
    void onlyUndecidedBenchmarksAreReadAgain() throws IOException {
        SequentialTest clean = cycling(1);
        SequentialTest doubled = cycling(2);
        SequentialTest borderline = cycling(LIMIT * 1.1, LIMIT / 1.1);
        SequentialTest.run(List.of(clean, doubled, borderline), () -> false);
        assertThat(List.of(clean, doubled, borderline))
                .extracting(SequentialTest::verdict)
                .containsExactly(Verdict.OK, Verdict.SLOWER, Verdict.INCONCLUSIVE);
        assertThat(List.of(clean, doubled, borderline))
                .extracting(test -> test.readings().size())
                .containsExactly(3, 3, SequentialTest.MOST_READINGS);
    }

    @Test
    void runningOutOfTimeIsNotAPass() throws IOException {
        SequentialTest fast = cycling(0.1);
        SequentialTest.run(List.of(fast), () -> fast.readings().size() == 2);
        assertThat(fast.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    private static SequentialTest cycling(double... ratios) {
        Iterator<Reading> readings = Stream.generate(() -> readings(0.01, ratios))
                .limit(SequentialTest.MOST_READINGS)
                .flatMap(List::stream)
                .iterator();
        return new SequentialTest(readings::next, LIMIT);
    }

    private static List<Reading> readings(double error, double... ratios) {
        return DoubleStream.of(ratios).mapToObj(ratio -> reading(ratio, error)).toList();
    }

    private static Reading reading(double ratio, double error) {
        return new Reading(1, ratio, error);
    }
}
