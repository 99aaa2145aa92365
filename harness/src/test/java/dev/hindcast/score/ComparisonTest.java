package dev.hindcast.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.model.Forecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.ForecastValidation;
import dev.hindcast.result.Loss;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.Timeline;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final double NONE = Double.NaN;
    private static final Quantity CASES = Quantity.of(Target.CASES);

    /** Every outcome is 100, and {@code errors[model][location][origin]} is how far a point is above it. */
    private record Points(int step, int horizons, double[][][] errors) implements Results {
        @Override
        public List<String> models() {
            return IntStream.range(0, errors.length).mapToObj(String::valueOf).toList();
        }

        @Override
        public String baseline() {
            return "0";
        }

        @Override
        public Timeline timeline() {
            return Timeline.DAILY;
        }

        @Override
        public List<Outcomes> locations() {
            double[] hundreds = DoubleStream.generate(() -> 100)
                    .limit((long) step * errors[0][0].length + horizons)
                    .toArray();
            return Collections.nCopies(errors[0].length, new Outcomes("Place", 0, hundreds));
        }

        @Override
        public List<Attempt> attempts(String model, int location) {
            double[] own = errors[Integer.parseInt(model)][location];
            return IntStream.range(0, own.length)
                    .mapToObj(origin -> Double.isNaN(own[origin])
                            ? ForecastValidation.failed(origin * step, "none")
                            : new Attempt.Issued(
                                    origin * step,
                                    0,
                                    Forecast.builder(horizons)
                                            .day(horizons, 100 + own[origin])
                                            .build()))
                    .toList();
        }
    }

    private static Comparison compare(double[][]... errors) {
        return compare(new Points(1, 1, errors), Loss.REL_WIS, 0);
    }

    private static Comparison compare(Points points, Loss loss, double leastShare) {
        return Scoring.of(points, CASES, new Comparison.Rules(loss, Wis.STANDARD, leastShare, 1), 1)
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
        Comparison.Rules rules = new Comparison.Rules(Loss.LOG_WIS, Wis.STANDARD, 0, 1);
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
        assertThat(first.lower()).as("one location cannot be resampled").isNaN();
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
    void equalModelsAreCalledDifferentAboutOneTimeInTwenty() {
        Random random = new Random(5);
        Supplier<double[][]> model = () -> Stream.generate(() -> random.nextDouble(1, 3))
                .limit(12)
                .map(level -> new double[] {level, level, level, level, level, level})
                .toArray(double[][]::new);
        long alarms = IntStream.range(0, 400)
                .filter(trial ->
                        compare(model.get(), model.get()).lead().orElseThrow().pValue() < 0.05)
                .count();
        assertThat(alarms).isBetween(8L, 34L);
    }

    @Test
    void aSteadyLeadIsMoreThanNoise() {
        Random random = new Random(6);
        double[][] baseline = Stream.generate(() -> random.doubles(5, 2, 4).toArray())
                .limit(20)
                .toArray(double[][]::new);
        double[][] better = Stream.generate(() -> random.doubles(5, 1, 2).toArray())
                .limit(20)
                .toArray(double[][]::new);
        Comparison.Standing first = compare(baseline, better).ranking().get(0);
        assertThat(0.5).isBetween(first.lower(), first.upper());
        assertThat(first.upper()).isLessThan(0.6);
        assertThat(first.pValue()).isLessThan(1e-6);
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
}
