package dev.hindcast.longrange;

import static dev.hindcast.model.outlook.WaveQuantity.FINAL_SIZE;
import static dev.hindcast.model.outlook.WaveQuantity.PEAK_DATE;
import static dev.hindcast.testing.Fixtures.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.model.outlook.WaveQuantity;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AccuracyTest {
    private static final LocalDate DAY_0 = LocalDate.ofEpochDay(0);
    private static final ObservedWave OVER = wave(1, true, true);
    private static final ObservedWave GOING_ON = wave(2, false, true);

    /** Begins on day 0, and adds 100 to a total of 1,000. */
    private static ObservedWave wave(int number, boolean finished, boolean roseInView) {
        return new ObservedWave(
                "Place", number, DAY_0, START, START, finished, roseInView, 100, 1100, Optional.empty(), START, false);
    }

    private static IssuedFigure issued(WaveQuantity quantity, double value, Bounds bounds, double baseline) {
        return new IssuedFigure(
                quantity, START, new WaveSoFar(WaveStage.RISING, START, 7, 1), value, bounds, "", baseline);
    }

    /** Of a peak on day 50, or of a wave that is highest on that day so far. */
    private static ScoredFigure peak(ObservedWave wave, IssuedFigure issued, double slack, Optional<Bounds> widened) {
        return new ScoredFigure("m", wave, 0, issued, wave.finished(), 50, slack, widened);
    }

    private static ScoredFigure point(ObservedWave wave, double value, double baseline) {
        return peak(wave, issued(PEAK_DATE, value, Bounds.NONE, baseline), 0, Optional.empty());
    }

    private static ScoredFigure interval(ObservedWave wave, double lower, double upper, double slack) {
        return peak(wave, issued(PEAK_DATE, lower, new Bounds(lower, upper), 0), slack, Optional.empty());
    }

    private static Accuracy of(ScoredFigure... figures) {
        return Accuracy.of(figures[0].issued().quantity(), List.of(figures));
    }

    @Test
    void theBaselineCountsOnlyWhereTheModelGaveAFigureAndEachWaveVotesOnce() {
        Accuracy accuracy = of(
                point(OVER, 51, 40),
                point(OVER, 55, 48),
                point(OVER, Double.NaN, 0),
                point(wave(3, true, true), 70, 46),
                point(wave(4, true, true), 53, 47),
                point(GOING_ON, 50, 0));
        assertThat(accuracy.baseline()).isEqualTo(new Accuracy.AgainstBaseline(3.5, 1, 1));
        assertThat(accuracy.withheld()).isEqualTo(0.2);
    }

    @Test
    void theIntervalScoreIsTheWidthAndFortyTimesTheMiss() {
        assertThat(of(interval(OVER, 45, 55, 0)).own().score()).isEqualTo(10);
        assertThat(of(interval(OVER, 40, 45, 0), interval(OVER, 52, 53, 0))
                        .own()
                        .score())
                .isEqualTo((205 + 81) / 2.0);
        assertThat(of(interval(OVER, 40, 45, 3)).own().score())
                .as("to a peak week's first day")
                .isEqualTo(85);
    }

    @Test
    void aFinalSizeIsScoredOnTheLogOfItsOwnWavesCount() {
        IssuedFigure low = issued(FINAL_SIZE, 1030, new Bounds(1025, 1050), 1020);
        Accuracy accuracy = of(new ScoredFigure("m", OVER, 0, low, true, 1100, 0, Optional.empty()));
        assertThat(accuracy.own().score()).isCloseTo(41 * Math.log(2), within(1e-9));
        assertThat(accuracy.baseline().medianError()).isEqualTo(0.8);
    }

    @Test
    void aWidenedIntervalIsComparedWithTheModelsOwnAtTheSameOrigins() {
        IssuedFigure early = issued(PEAK_DATE, 45, new Bounds(44, 49), 0);
        Accuracy accuracy = of(peak(OVER, early, 0, Optional.of(new Bounds(40, 60))), interval(OVER, 0, 1, 0));
        assertThat(accuracy.widened().score()).isEqualTo(20);
        assertThat(accuracy.unwidenedScore()).isEqualTo(45);
    }

    @Test
    void anUnfinishedWaveIsAMissOnlyOnceItHasPassedTheInterval() {
        Accuracy accuracy = of(
                interval(OVER, 45, 55, 0),
                interval(GOING_ON, 40, 49, 0),
                interval(GOING_ON, 40, 50, 0),
                interval(GOING_ON, 80, 90, 0));
        assertThat(accuracy.own()).isEqualTo(new Accuracy.Intervals(1, 1, 10, 10, 3, 0.75));
    }

    @Test
    void aWaveThatWasHighFromTheStartMayHavePeakedBeforeTheData() {
        ObservedWave unseen = wave(1, false, false);
        assertThat(of(interval(unseen, -5, 5, 0)).own().coverageAtMost()).isEqualTo(1);
        assertThat(of(interval(unseen, 1, 5, 0)).own().coverageAtMost()).isZero();
    }
}
