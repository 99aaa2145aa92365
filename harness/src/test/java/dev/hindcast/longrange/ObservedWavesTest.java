package dev.hindcast.longrange;

import static dev.hindcast.testing.Fixtures.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.testing.Fixtures;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObservedWavesTest {
    /** The new counts of a bell-shaped wave, which sum to {@code size}. */
    private static double bell(int at, double peak, double spread, double size) {
        return size * Math.exp(-Math.pow((at - peak) / spread, 2) / 2) / (spread * Math.sqrt(2 * Math.PI));
    }

    private static double[] totals(int days, IntToDoubleFunction newCounts) {
        return IntStream.range(0, days)
                .mapToDouble(day ->
                        IntStream.rangeClosed(0, day).mapToDouble(newCounts).sum())
                .toArray();
    }

    private static ObservedWaves waves(int days, IntToDoubleFunction newCounts) {
        return new ObservedWaves(History.ofCases("Place", START, totals(days, newCounts)));
    }

    @Test
    void twoWavesPeakAtTheirCentresAndMeetAtTheTrough() {
        List<ObservedWave> waves = waves(240, day -> bell(day, 50, 12, 1e4) + bell(day, 150, 12, 1e4))
                .all();
        assertThat(waves).extracting(ObservedWave::peak).containsExactly(START.plusDays(50), START.plusDays(150));
        assertThat(waves).extracting(ObservedWave::end).containsExactly(START.plusDays(100), START.plusDays(239));
        assertThat(waves).allSatisfy(wave -> {
            assertThat(wave.finished()).isTrue();
            assertThat(wave.size()).isCloseTo(1e4, withinPercentage(0.01));
        });
        assertThat(waves.get(1).finalTotal()).isCloseTo(2e4, withinPercentage(0.01));
        // A bell is at a tenth of its height 2.15 spreads, or 26 days, before its peak.
        assertThat(waves.get(1).onset()).isBetween(START.plusDays(123), START.plusDays(125));
        assertThat(waves).noneMatch(wave -> wave.contains(START.plusDays(110)));
    }

    /** A bell falls to a fifth 1.79 spreads after its peak, on day 72; two weeks follow, and three days to centre on. */
    @ParameterizedTest
    @CsvSource({"60, false", "87, false", "90, true"})
    void aWaveIsFinishedAfterTwoWeeksBelowAFifth(int days, boolean finished) {
        assertThat(waves(days, day -> bell(day, 50, 12, 1e4)).all())
                .singleElement()
                .extracting(ObservedWave::finished)
                .isEqualTo(finished);
    }

    @Test
    void weekendsABacklogAndASilentWeekMakeNoPeakOrEnd() {
        IntToDoubleFunction reported =
                day -> (day >= 55 && day < 63) || day % 7 == 6 ? 0 : bell(day, 50, 12, 1e4) + (day == 80 ? 5000 : 0);
        assertThat(waves(150, reported).all()).singleElement().satisfies(wave -> {
            assertThat(wave.peak()).isBetween(START.plusDays(49), START.plusDays(51));
            assertThat(wave.end()).isEqualTo(START.plusDays(149));
        });
    }

    @Test
    void aDipThatStaysHighDoesNotSplitAWave() {
        assertThat(waves(200, day -> bell(day, 50, 12, 1e4) + bell(day, 95, 12, 2e4))
                        .all())
                .singleElement()
                .extracting(ObservedWave::peak)
                .isEqualTo(START.plusDays(95));
    }

    @Test
    void aWaveWhoseRiseWasMissedOrAHandfulOfCasesIsNotScored() {
        assertThat(waves(150, day -> bell(day, 5, 12, 1e4)).all()).noneMatch(ObservedWave::finished);
        assertThat(waves(150, day -> bell(day, 50, 12, 100)).all()).noneMatch(ObservedWave::finished);
        assertThat(waves(3, day -> 100).all()).isEmpty();
    }

    @Test
    void weeklySeasonsAreWaves() {
        double[] counts = IntStream.range(0, 110)
                .mapToDouble(week -> Math.rint(bell(week, 20, 4, 1e5) + bell(week, 72, 5, 3e4)))
                .toArray();
        Quantity weekly = new Quantity("admissions", Quantity.Kind.NEW, Quantity.Period.WEEK, Target.CASES);
        List<ObservedWave> waves = new ObservedWaves(History.of("Place", weekly, START, counts)).all();
        assertThat(waves).extracting(ObservedWave::peak).containsExactly(START.plusWeeks(20), START.plusWeeks(72));
        assertThat(waves.get(1).size()).isCloseTo(3e4, withinPercentage(0.1));
    }

    /** If everybody recovers after 21 days, active cases peak 10 days after new ones. */
    @Test
    void activeCasesHaveAPeakOfTheirOwn() {
        Map<Measure, double[]> totals = Map.of(
                Measure.CASES, totals(150, day -> bell(day, 50, 12, 1e4)),
                Measure.RECOVERED, totals(150, day -> bell(day, 71, 12, 1e4)));
        History history = Fixtures.series(Target.CASES, totals)
                .knownOn(START.plusDays(149))
                .orElseThrow();
        ObservedWave wave = new ObservedWaves(history).all().get(0);
        assertThat(wave.peak()).isEqualTo(START.plusDays(50));
        assertThat(wave.activePeak()).contains(START.plusDays(60));
    }

    /** A bell passes a tenth of its height 26 days before its peak. */
    @Test
    void aWaveSoFarHasAnAgeAndAHighestWeek() {
        WaveSoFar wave = waves(71, day -> bell(day, 50, 12, 1e4)).soFar();
        assertThat(wave.highest()).isEqualTo(START.plusDays(50));
        assertThat(wave.ageDays()).isBetween(45, 47);
    }

    /** The last centred week is three days back, and a bell is at 90% 5.5 days after its peak and at half after 14. */
    @ParameterizedTest
    @CsvSource({"40, RISING", "58, RISING", "61, TURNING", "67, TURNING", "70, FALLING", "78, ENDING"})
    void theStageIsReadFromTheDaysSoFar(int days, WaveStage stage) {
        assertThat(waves(days, day -> bell(day, 50, 12, 1e4)).soFar().stage()).isEqualTo(stage);
    }
}
