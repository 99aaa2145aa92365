package dev.hindcast.score;

import static dev.hindcast.score.QuantileScorerTest.happened;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScoresTest {
    private static final double[] LEVELS = {0.05, 0.25, 0.5, 0.75, 0.95};
    private static final double[] QUANTILES = {2, 4, 5, 7, 10};

    @ParameterizedTest
    @CsvSource({
        "8, 1.46, 0, 1, -0.9",
        "1, 2.86, 2.4, 0, 1",
        "5, 0.46, 0, 0, 0",
        "4, 0.66, 0.2, 0, 0.5",
        "7, 0.86, 0, 0.4, -0.5",
        "11, 3.66, 0, 3.2, -1"
    })
    void intervalScoreByHand(double outcome, double total, double over, double under, double bias) {
        IntervalScore score = IntervalScore.of(LEVELS, QUANTILES, outcome);
        assertThat(new double[] {
                    score.total(), score.dispersion(), score.overprediction(), score.underprediction(), score.bias()
                })
                .containsExactly(new double[] {total, 0.46, over, under, bias}, within(1e-12));
    }

    @Test
    void aHubWithFewerLevelsIsScoredOnThose() {
        double[] quantiles = new double[Levels.COUNT];
        Arrays.fill(quantiles, Double.NaN);
        IntStream.range(0, LEVELS.length).forEach(i -> quantiles[Levels.indexOf(LEVELS[i])] = QUANTILES[i]);
        Attempt.Issued forecast = new Attempt.Issued(
                0, 0, Forecast.builder(1).day(1, 5, quantiles).build());
        assertThat(QuantileScorer.STANDARD.score(forecast, 1, 8)).isNaN();
        assertThat(QuantileScorer.over(DoubleStream.of(LEVELS).boxed().toList()).score(forecast, 1, 8))
                .isCloseTo(1.46, within(1e-12));
        // Levels that make no central interval: the quantile scores are 2 * 0.25 * 4 and 2 * 0.05 * 2.
        IntervalScore lopsided = QuantileScorer.over(List.of(0.25, 0.95)).parts(forecast, 1, 8);
        assertThat(lopsided.total()).isCloseTo(1.1, within(1e-12));
        assertThat(lopsided.dispersion()).isNaN();
    }

    @Property(seed = "3")
    void thePartsAddUpToTheMeanQuantileScore(@ForAll long seed) {
        Random random = new Random(seed);
        double[] quantiles = random.doubles(Levels.COUNT, 0, 100).sorted().toArray();
        double outcome = random.nextDouble(-20, 120);
        double expected = IntStream.range(1, 24)
                .mapToDouble(i -> 2 * ((outcome <= quantiles[i] ? 1 : 0) - Levels.at(i)) * (quantiles[i] - outcome))
                .average()
                .orElseThrow();
        Attempt.Issued forecast = new Attempt.Issued(
                0, 0, Forecast.builder(1).day(1, 0, quantiles).build());
        assertThat(QuantileScorer.STANDARD.score(forecast, 1, outcome)).isCloseTo(expected, within(1e-10));
        assertThat(QuantileScorer.STANDARD.loss(Loss.WIS, forecast, 1, happened(outcome)))
                .isCloseTo(expected, within(1e-10));
    }

    /** Twice scikit-learn 1.2.1's mean_pinball_loss of log1p, over the hub levels. The lowest quantiles are negative. */
    @ParameterizedTest
    @CsvSource({"0, 1.741516197326", "17, 0.237749247888", "300, 2.399817373358"})
    void logWisMatchesScikitLearn(double outcome, double expected) {
        double[] quantiles =
                IntStream.range(0, Levels.COUNT).mapToDouble(i -> 2.5 * i - 10).toArray();
        Attempt issued = new Attempt.Issued(
                0, 0, Forecast.builder(1).day(1, 20, quantiles).build());
        Outcomes outcomes = new Outcomes("Place", 0, new double[] {0, outcome});
        TargetLosses losses = new TargetLosses(List.of(issued), outcomes, 1, Loss.LOG_WIS, QuantileScorer.STANDARD);
        Scorecard card = new ScorecardBuilder(1, Quantity.of(Target.CASES), QuantileScorer.STANDARD)
                .addLocation(losses, losses.sharedWith(losses), outcomes, Phase.values())
                .scorecard("model");
        assertThat(card.overall().get(Metric.LOG_WIS)).isCloseTo(expected, within(1e-11));
    }

    @Test
    void boundsCountAsCoveredAndZeroOutcomesAreCountedApart() {
        double[] quantiles =
                IntStream.range(0, Levels.COUNT).mapToDouble(i -> 10 * i).toArray();
        Attempt.Issued issued = new Attempt.Issued(
                0, 20, Forecast.builder(1).day(1, 120, quantiles).build());
        ScoreSums sums = new ScoreSums(Quantity.of(Target.CASES), QuantileScorer.STANDARD);
        DoubleStream.of(0, 20, 170, 200).forEach(outcome -> sums.add(issued, 1, happened(outcome), 0));
        Scores scores = sums.scores();
        assertThat(Stream.of(
                                Metric.N,
                                Metric.N_ZERO,
                                Metric.N_NO_INCREASE,
                                Metric.COVERAGE_50,
                                Metric.COVERAGE_95,
                                Metric.COVERAGE_99,
                                Metric.MAE,
                                Metric.WIDTH_95,
                                Metric.MEDIAN_REL_ERROR)
                        .map(scores::get))
                .containsExactly(4.0, 1.0, 1.0, 0.25, 0.75, 1.0, 87.5, 200.0, 0.4);
        assertThat(scores.get(Metric.MEAN_REL_ERROR)).isCloseTo((5 + 50 / 170.0 + 0.4) / 3, within(1e-12));
        assertThat(scores.get(Metric.MEAN_INCREASE_ERROR)).isCloseTo((6 + 50 / 150.0 + 80 / 180.0) / 3, within(1e-12));
    }

    @Test
    void aPointAloneHasNoIntervalScores() {
        ScoreSums sums = new ScoreSums(Quantity.of(Target.CASES), QuantileScorer.STANDARD);
        sums.add(new Attempt.Issued(0, 0, Forecast.builder(1).day(1, 12).build()), 1, happened(10), Double.NaN);
        assertThat(sums.scores().get(Metric.MEAN_REL_ERROR)).isEqualTo(0.2);
        assertThat(Stream.of(Metric.WIS, Metric.COVERAGE_95, Metric.BIAS, Metric.WIDTH_50)
                        .map(sums.scores()::get))
                .allMatch(value -> value.isNaN());
    }

    /** From dm.test of R's forecast 8.20. */
    @ParameterizedTest
    @CsvSource({"1, 2.8062430401, 0.0205024765", "2, 2.0717072194, 0.0681752195"})
    void dieboldMarianoMatchesR(int horizon, double statistic, double p) {
        double[] differences = {-1, 1, 2, 2, 3, 0, -1, 2, 3, 3};
        assertThat(Significance.dieboldMariano(differences, 10, horizon)).isCloseTo(statistic, within(1e-9));
        assertThat(Significance.pValue(statistic, 9)).isCloseTo(p, within(1e-9));
    }

    @Test
    void dieboldMarianoNeedsAPositiveVariance() {
        assertThat(Significance.dieboldMariano(new double[] {0.1, 0.1, 0.1}, 3, 1))
                .isNaN();
        assertThat(Significance.dieboldMariano(new double[] {1, -1, 1, -1, 1, -1}, 6, 2))
                .isNaN();
    }

    @Test
    void holmByHand() {
        double[] adjusted = Significance.holm(new double[] {0.04, 0.01, Double.NaN, 0.03, 0.9});
        assertThat(adjusted[2]).isNaN();
        assertThat(Arrays.stream(adjusted).filter(Double::isFinite).toArray())
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.9}, within(1e-12));
    }

    @Test
    void phasesOfALogisticWave() {
        Phase[] phases = Phase.along(
                new Outcomes(
                        "Place",
                        0,
                        IntStream.range(0, 100)
                                .mapToDouble(t -> 1e5 / (1 + Math.exp((49.5 - t) / 6)))
                                .toArray()),
                Quantity.of(Target.CASES));
        assertThat(Arrays.copyOfRange(phases, 0, 43)).containsOnly(Phase.GROWING);
        assertThat(Arrays.copyOfRange(phases, 43, 58)).containsOnly(Phase.NEAR_PEAK);
        assertThat(Arrays.copyOfRange(phases, 58, 100)).containsOnly(Phase.DECLINING);
    }

    /** The statistic has no unit, so differences that are merely small are not taken for rounding. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1e20})
    void dieboldMarianoIsTheSameInAnyUnit(double unit) {
        double[] differences = DoubleStream.of(-1, 1, 2, 2, 3, 0, -1, 2, 3, 3)
                .map(one -> one * unit)
                .toArray();
        assertThat(Significance.dieboldMariano(differences, 10, 1)).isCloseTo(2.8062430401, within(1e-9));
    }
}
