package dev.hindcast.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TimeStep;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quantile at level p is 100 p, and the point is 40. */
class QuantileScorerTest {
    private static final Attempt.Issued UNIFORM = new Attempt.Issued(
            0,
            0,
            Forecast.builder(1)
                    .day(
                            1,
                            40,
                            DoubleStream.of(Levels.all())
                                    .map(level -> 100 * level)
                                    .toArray())
                    .build());
    private static final QuantileScorer QUARTILES = QuantileScorer.over(List.of(0.25, 0.5, 0.75));

    /** The outcomes at the first horizons from the origin 0. */
    static Outcomes happened(double... values) {
        return new Outcomes("Place", 1, values);
    }

    private static Scores scores(Quantity quantity, double last, double outcome) {
        ScoreSums sums = new ScoreSums(quantity, QUARTILES);
        sums.add(new Attempt.Issued(0, last, UNIFORM.forecast()), 1, happened(outcome), Double.NaN);
        return sums.scores();
    }

    /**
     * The dispersion is 0.25 * 50 / 1.5. An outcome of 80 is underpredicted by (30 / 2 + 5) / 1.5, and one of 20 is
     * overpredicted by as much. The last value was 16 less than the outcome.
     */
    @ParameterizedTest
    @CsvSource({
        "80, MAE, 120",
        "80, WIS, 65",
        "80, MEAN_REL_WIS, 0.8125",
        "80, MEAN_INCREASE_WIS, 4.0625",
        "80, DISPERSION, 25",
        "80, UNDERPREDICTION, 40",
        "20, OVERPREDICTION, 40",
        "80, REL_DISPERSION, 0.3125",
        "80, REL_UNDERPREDICTION, 0.5",
        "20, REL_OVERPREDICTION, 2",
        "80, BIAS, -3",
        "80, WIDTH_50, 150",
        "80, WIDTH_99, 297",
        "80, REL_WIDTH_95, 3.5625"
    })
    void everyScoreByHand(double outcome, Metric metric, double threeTimesTheScore) {
        assertThat(3 * scores(Quantity.of(Target.CASES), outcome - 16, outcome).get(metric))
                .isCloseTo(threeTimesTheScore, within(1e-10));
    }

    @Test
    void newCountsHaveNoScoreOnTheIncrease() {
        Quantity weekly = Quantity.of("new-cases", Quantity.Kind.NEW, TimeStep.WEEK, Target.CASES);

        assertThat(scores(weekly, 64, 80).get(Metric.MEAN_INCREASE_WIS)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"MAE, 80, 40", "REL_ERROR, 80, 0.5", "REL_ERROR, -10, 5", "WIS, 80, 30", "REL_WIS, 80, 0.375"})
    void lossesOfAMedianOf50AndAPointOf40(Loss loss, double outcome, double expected) {
        assertThat(QuantileScorer.over(List.of(0.5)).loss(loss, UNIFORM, 1, happened(outcome)))
                .isCloseTo(expected, within(1e-12));
    }

    @Test
    void aRelativeLossIsUndefinedAtZero() {
        assertThat(QUARTILES.loss(Loss.REL_WIS, UNIFORM, 1, happened(0))).isNaN();
    }

    @Test
    void theOffsetIsAddedBeforeTheLogarithm() {
        assertThat(QuantileScorer.over(List.of(0.5)).withLogOffset(10).loss(Loss.LOG_WIS, UNIFORM, 1, happened(110)))
                .isCloseTo(Math.log(2), within(1e-12));
    }

    /** At an outcome of 50 the quantile score of a level p, or of 1 - p, is 2 p (50 - 100 p). */
    @Test
    void everyLevelThatAHubListsCounts() {
        assertThat(QuantileScorer.over(List.of(0.005, 0.01, 0.5, 0.99, 0.995)).score(UNIFORM, 1, 50))
                .isCloseTo(2 * (0.495 + 0.98) / 5, within(1e-12));
        assertThat(QuantileScorer.over(List.of(0.125, 0.5, 0.875)).score(UNIFORM, 1, 50))
                .isCloseTo(2 * 9.375 / 3, within(1e-12));
    }

    /** At an outcome of 80 the quantile scores of 0.25, 0.5, 0.75 and 0.9 are 27.5, 30, 7.5 and 2. */
    @Test
    void levelsThatAreNotAMedianAndIntervalsHaveNoParts() {
        IntervalScore lopsided = QuantileScorer.over(List.of(0.25, 0.5, 0.9)).parts(UNIFORM, 1, 80);
        IntervalScore noMedian = QuantileScorer.over(List.of(0.25, 0.75)).parts(UNIFORM, 1, 80);

        assertThat(lopsided.total()).isCloseTo(59.5 / 3, within(1e-12));
        assertThat(noMedian.total()).isCloseTo(17.5, within(1e-12));
        assertThat(List.of(lopsided.dispersion(), noMedian.dispersion())).allMatch(part -> part.isNaN());
    }

    @Test
    void aForecastWithOnlyAMedianLacksSomeLevels() {
        double[] median = DoubleStream.of(Levels.all())
                .map(level -> level == 0.5 ? 50 : Double.NaN)
                .toArray();
        Attempt.Issued partial =
                UNIFORM.with(Forecast.builder(1).day(1, 50, median).build());

        assertThat(QUARTILES.areAll(QUARTILES.partsOf(Loss.WIS, partial, 1))).isFalse();
        assertThat(QUARTILES.areAll(QUARTILES.partsOf(Loss.WIS, UNIFORM, 1))).isTrue();
    }

    /** Twice the pinball loss at the first quartile, which is 25: 2 * 0.25 * (80 - 25). */
    @Test
    void aLossOnSomeLevelsLeavesTheOthersOut() {
        assertThat(QUARTILES.loss(Loss.WIS, 1 << Levels.indexOf(0.25), UNIFORM, 1, happened(80)))
                .isCloseTo(27.5, within(1e-12));
    }

    @Test
    void otherLevelsAreThoseOutsideHindcastsOwn() {
        assertThat(QuantileScorer.over(List.of(0.005, 0.33, 0.5)).otherLevels()).containsExactly(0.33);
    }
}
