package dev.hindcast.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final double NONE = Double.NaN;
    private static final Quantity CASES = Quantity.of(Target.CASES);

    private static Comparison compare(double[][]... errors) {
        return compare(new Points(1, 1, errors), Loss.REL_WIS, 0);
    }

    private static Comparison compare(Points points, Loss loss, double leastShare) {
        return Scoring.of(points, CASES, new Comparison.Rules(loss, QuantileScorer.STANDARD, leastShare, 1), 1)
                .comparison();
    }

    @Test
    void aModelBelowTheLeastShareIsLeftOutOfEverybodysSkill() {
        double[][][] errors = {{{2, 2, 2, 2}}, {{9, 9, NONE, NONE}}, {{1, 1, 4, NONE}}, {{1, 1, 1, 5}}};
        Comparison comparison = compare(new Points(1, 1, errors), Loss.MAE, 0.75);
        assertThat(comparison.ranking()).extracting(Comparison.Standing::model).containsExactly("3", "0", "2", "1");
        // r30 = 1, r32 = 1/2 and r02 = 1: model 2 has exactly the least share, and counts.
        assertThat(comparison.ranking().get(0).skill()).isCloseTo(Math.cbrt(0.5), within(1e-12));
        Comparison.Standing last = comparison.ranking().get(3);
        assertThat(List.of(last.skill(), last.wisSkill(), last.logWisSkill())).allMatch(skill -> skill.isNaN());
        assertThat(last.n()).isEqualTo(2);
        assertThat(last.whyUnranked())
                .hasValue("2 scored targets where the baseline has 4 targets; least-share asks for 75%");
        assertThat(comparison.againstBaseline().get("1").overall().value()).isEqualTo(4.5);
    }

    @Test
    void bothOfTheHubsSkillsComeWithAnyRanking() {
        Comparison.Standing first = compare(new double[][] {{10}, {30}}, new double[][] {{5}, {5}})
                .ranking()
                .get(0);
        assertThat(first.wisSkill()).isCloseTo(0.25, within(1e-12));
        assertThat(first.logWisSkill())
                .isCloseTo(2 * Math.log(106 / 101.0) / (Math.log(111 / 101.0) + Math.log(131 / 101.0)), within(1e-12));
    }

    @Test
    void ratiosToTheBaselineAreOnTheSharedTargetsOfEachGroup() {
        BaselineComparison model = compare(new double[][] {{2, 4}, {6, NONE}}, new double[][] {{1, 1}, {9, 7}})
                .againstBaseline()
                .get("1");
        assertThat(Stream.of(
                                model.inLocation(0),
                                model.inLocation(1),
                                model.fromOrigin(0),
                                model.fromOrigin(1),
                                model.atHorizon(1))
                        .mapToDouble(LossRatio::value)
                        .toArray())
                .containsExactly(new double[] {2 / 6.0, 9 / 6.0, 10 / 8.0, 1 / 4.0, 11 / 12.0}, within(1e-12));
    }

    @Test
    void passesAndThreadsChangeNoScore() {
        Random random = new Random(7);
        double[][][] errors = new double[5][6][];
        for (double[][] model : errors) {
            Arrays.setAll(
                    model,
                    location -> random.doubles(9, -1, 9)
                            .map(error -> error < 0 ? NONE : error)
                            .toArray());
        }
        Comparison.Rules rules = new Comparison.Rules(Loss.LOG_WIS, QuantileScorer.STANDARD, 0, 1);
        assertThat(Scoring.of(new Points(1, 2, errors), CASES, rules, 2, 2))
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(Scoring.of(new Points(1, 2, errors), CASES, rules, 1, 5));
    }

    @Test
    void modelsAreComparedOnlyOnSharedTargets() {
        Comparison.Standing first = compare(new double[][] {{2, 2, NONE}}, new double[][] {{1, 1, 10}})
                .ranking()
                .get(0);
        assertThat(first.model()).isEqualTo("1");
        assertThat(first.skill()).isCloseTo(0.5, within(1e-12));
        assertThat(first.n()).isEqualTo(2);
        assertThat(first.acrossLocations().lower())
                .as("one location cannot be resampled")
                .isNaN();
    }

    @Test
    void skillIsTheGeometricMeanOverAllOpponents() {
        // r10 = 1/2, r12 = 11/12 and r02 = 1, so theta1 / theta0 is the cube root of (11/24) / 2.
        Comparison comparison = compare(new double[][] {{2, NONE}}, new double[][] {{1, 10}}, new double[][] {{2, 10}});
        assertThat(comparison.ranking().get(0).skill()).isCloseTo(Math.cbrt(11.0 / 48), within(1e-12));
    }

    @Test
    void aModelThatSharesNothingIsUnranked() {
        Comparison comparison =
                compare(new double[][] {{2, NONE}}, new double[][] {{NONE, 1}}, new double[][] {{3, NONE}});
        assertThat(comparison.ranking()).extracting(Comparison.Standing::model).containsExactly("0", "2", "1");
        assertThat(comparison.ranking().get(2).skill()).isNaN();
    }

    /** Each location favours one model at all its origins, which a test that took origins as independent would believe. */
    @Test
    @Tag("simulation")
    void equalModelsAreCalledDifferentAboutOneTimeInTwenty() {
        Random random = new Random(5);
        Supplier<double[][]> model = () -> Stream.generate(() -> random.nextDouble(1, 3))
                .limit(12)
                .map(level -> new double[] {level, level, level, level, level, level})
                .toArray(double[][]::new);
        long alarms = IntStream.range(0, 400)
                .filter(trial ->
                        compare(model.get(), model.get()).lead().orElseThrow().locationsPValue() < 0.05)
                .count();
        assertThat(alarms).isBetween(8L, 34L);
    }

    @Test
    void aSteadyLeadHoldsAcrossLocations() {
        Random random = new Random(6);
        double[][] baseline = Stream.generate(() -> random.doubles(5, 2, 4).toArray())
                .limit(20)
                .toArray(double[][]::new);
        double[][] better = Stream.generate(() -> random.doubles(5, 1, 2).toArray())
                .limit(20)
                .toArray(double[][]::new);
        Comparison.Standing first = compare(baseline, better).ranking().get(0);
        assertThat(0.5)
                .isBetween(
                        first.acrossLocations().lower(), first.acrossLocations().upper());
        assertThat(first.acrossLocations().upper()).isLessThan(0.6);
        assertThat(first.acrossLocations().pValue()).isLessThan(1e-6);
    }

    /** The statistics are those of R's forecast 8.20, dm.test with h = 1 and h = 2. */
    @ParameterizedTest
    @CsvSource({
        "7, 7, 2.8062430401",
        "7, 3, 2.8062430401",
        "7, 8, 2.0717072194",
        "3, 6, 2.0717072194",
        "1, 2, 2.0717072194"
    })
    void dieboldMarianoCountsTheHorizonInOrigins(int step, int horizon, double statistic) {
        double[][][] errors = {{{2, 1, 2, 1, 2, 2, 2, 1, 3, 1}}, {{1, 2, 4, 3, 5, 2, 1, 3, 6, 4}}};
        assertThat(compare(new Points(step, horizon, errors), Loss.MAE, 0).tests())
                .singleElement()
                .satisfies(test -> assertThat(test.statistic()).isCloseTo(statistic, within(1e-9)));
    }

    /** The p-value is that of R's forecast 8.20, dm.test with h = 1. */
    @Test
    void aDieboldMarianoTestNamesItsHorizonAndMeanDifference() {
        double[][][] errors = {{{2, 1, 2, 1, 2, 2, 2, 1, 3, 1}}, {{1, 2, 4, 3, 5, 2, 1, 3, 6, 4}}};
        Comparison.Test test =
                compare(new Points(7, 3, errors), Loss.MAE, 0).tests().get(0);

        assertThat(List.of(test.horizon(), test.n())).containsExactly(3, 10);
        assertThat(test.difference()).isCloseTo(1.4, within(1e-12));
        assertThat(test.pValue()).isCloseTo(0.0205024765, within(1e-9));
    }

    /** The origins 100, 101, ... overlap at horizon 2 just as the origins 0, 1, ... do. */
    @Test
    void dieboldMarianoTakesTheStepFromTheGapsBetweenOrigins() {
        double[][][] errors = {{{2, 1, 2, 1, 2, 2, 2, 1, 3, 1}}, {{1, 2, 4, 3, 5, 2, 1, 3, 6, 4}}};
        Points points = new Points(1, 2, errors);
        Outcomes outcomes = new Outcomes(
                "Place", 100, DoubleStream.generate(() -> 100).limit(12).toArray());
        List<TargetLosses> losses = Stream.of("0", "1")
                .map(model -> points.attempts(model, 0).stream()
                        .<Attempt>map(attempt ->
                                new Attempt.Issued(attempt.origin() + 100, 0, ((Attempt.Issued) attempt).forecast()))
                        .toList())
                .map(attempts -> new TargetLosses(attempts, outcomes, 2, Loss.MAE, QuantileScorer.STANDARD))
                .toList();

        assertThat(new BaselineComparison("1", "Place", 2, losses.get(1), losses.get(0)).tests())
                .singleElement()
                .satisfies(test -> assertThat(test.statistic()).isCloseTo(2.0717072194, within(1e-9)));
    }

    /** With three locations the bootstrap has 27 equally likely resamples. Student's t for 2 degrees of freedom is 4.3027. */
    @Test
    void theIntervalAcrossLocationsIsThatOfTheExactBootstrap() {
        double[] baseline = {4, 9, 5};
        double[] model = {3, 5, 6};
        double[] logs = IntStream.range(0, 27)
                .mapToDouble(draw -> Math.log((model[draw % 3] + model[draw / 3 % 3] + model[draw / 9])
                        / (baseline[draw % 3] + baseline[draw / 3 % 3] + baseline[draw / 9])))
                .toArray();
        double margin = 4.3027 * Math.sqrt(new Variance(false).evaluate(logs) * 3 / 2);

        Comparison.Evidence evidence = compare(new double[][] {{4}, {9}, {5}}, new double[][] {{3}, {5}, {6}})
                .ranking()
                .get(0)
                .acrossLocations();

        // A thousand resamples give the margin to about 2%; without the factor 3 / 2 it would be 18% less.
        assertThat(Math.log(evidence.upper() / (14 / 18.0))).isCloseTo(margin, withinPercentage(5));
        assertThat(Math.log(14 / 18.0 / evidence.lower())).isCloseTo(margin, withinPercentage(5));
    }

    @Test
    void againstAPerfectBaselineThereIsNoMultipleButStillAnOrder() {
        List<Comparison.Standing> ranking = compare(
                        new double[][] {{0, 0}, {0, 0}}, new double[][] {{3, 4}, {5, 6}}, new double[][] {{1, 2}, {2, 1}
                        })
                .ranking();

        assertThat(ranking).extracting(Comparison.Standing::model).containsExactly("0", "2", "1");
        assertThat(ranking).extracting(Comparison.Standing::rank).containsExactly(1, 2, 3);
        assertThat(ranking.get(1).skill()).isInfinite();
        assertThat(ranking.get(1).overTime().lower()).isNaN();
    }

    @Test
    void aModelAndTheBaselineAreAlsoScoredOnTheTargetsThatTheyShare() {
        double[][][] errors = {{{2, 4, 9, NONE}}, {{1, 2, NONE, 30}}};

        ModelScores scores = Scoring.of(
                        new Points(1, 1, errors),
                        CASES,
                        new Comparison.Rules(Loss.MAE, QuantileScorer.STANDARD, 0, 1),
                        1)
                .models()
                .get(1);

        assertThat(Stream.of(scores.own(), scores.shared(), scores.baseline())
                        .map(card -> card.overall().get(Metric.MAE)))
                .containsExactly(11.0, 1.5, 3.0);
    }
}
