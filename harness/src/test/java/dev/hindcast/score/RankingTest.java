package dev.hindcast.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.result.Loss;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.junit.jupiter.api.Test;

/** Ranks, and which test goes where. Errors are given by model, location and origin; model 0 is the baseline. */
class RankingTest {
    private static final double NONE = Double.NaN;
    private static final double[][] BASELINE = {{4, 6, 5}, {9, 7, 8}, {5, 5, 6}, {7, 4, 6}};
    private static final double[][] BETTER = {{2, 4, 2}, {5, 3, 3}, {3, 2, 4}, {3, 2, 2}};

    private static Comparison compare(Set<String> hindsight, double[][]... errors) {
        Comparison.Rules rules = new Comparison.Rules(Loss.MAE, QuantileScorer.STANDARD, 0, 1, Set.of(), hindsight);
        return Scoring.of(new Points(1, 1, errors), Quantity.of(Target.CASES), rules, 1)
                .comparison();
    }

    private static Comparison compare(double[][]... errors) {
        return compare(Set.of(), errors);
    }

    private static double[][] times(double factor, double[][] errors) {
        return Stream.of(errors)
                .map(own -> DoubleStream.of(own).map(error -> factor * error).toArray())
                .toArray(double[][]::new);
    }

    @Test
    void equalSkillsShareARankAndHindsightHasNone() {
        Comparison comparison = compare(Set.of("1"), BASELINE, times(0.5, BETTER), BETTER, BETTER);

        assertThat(comparison.ranking())
                .extracting(Comparison.Standing::model, Comparison.Standing::rank)
                .containsExactly(tuple("2", 1), tuple("3", 1), tuple("0", 3), tuple("1", 0));
        assertThat(comparison.lead()).hasValue(new Comparison.Lead("2", "3", 1, 1, 1));
    }

    @Test
    void aLeadNeedsTwoContendersAndABaselineThatCanBeCompared() {
        assertThat(compare(Set.of("1"), BASELINE, BETTER).lead()).isEmpty();
        assertThat(compare(new double[][] {{1, NONE}}, new double[][] {{NONE, 1}}, new double[][] {{NONE, 2}})
                        .lead())
                .isEmpty();
    }

    /** Two copies of the baseline have p-values of 1 between them, and the same one against the leader. */
    @Test
    void holmCountsTheModelsForAStandingAndThePairsForTheLead() {
        Comparison pair = compare(BASELINE, BETTER);
        Comparison.Standing alone = pair.ranking().get(0);
        Comparison three = compare(BASELINE, BETTER, BASELINE);
        Comparison.Lead lead = three.lead().orElseThrow();
        double p = alone.acrossLocations().pValue();

        assertThat(three.ranking().get(0).acrossLocations().pValue()).isCloseTo(2 * p, withinPercentage(1e-6));
        assertThat(lead.locationsPValue()).isCloseTo(3 * p, withinPercentage(1e-6));
        assertThat(lead.timePValue()).isCloseTo(alone.overTime().pValue(), withinPercentage(1e-6));
        assertThat(lead.ratio()).isCloseTo(35 / 72.0, within(1e-12));
        assertThat(pair.ranking().get(1).overTime()).as("the baseline").isEqualTo(new Comparison.Evidence(1, 1, NONE));
    }

    @Test
    void evidenceIsTheSameWhicheverModelIsTheReference() {
        Comparison.Lead forward = compare(BASELINE, BETTER).lead().orElseThrow();
        Comparison.Lead backward = compare(BETTER, BASELINE).lead().orElseThrow();

        assertThat(backward.locationsPValue()).isCloseTo(forward.locationsPValue(), withinPercentage(1e-6));
        assertThat(backward.timePValue()).isCloseTo(forward.timePValue(), withinPercentage(1e-6));
    }

    @Test
    void aModelThatAloneMadeNoErrorHasASkillOfZero() {
        assertThat(compare(BASELINE, times(0, BASELINE)).ranking().get(0).skill())
                .isZero();
    }

    @Test
    void theBaselineAloneHasASkillOfOne() {
        assertThat(compare(BASELINE).ranking().get(0).skill()).isOne();
    }

    /**
     * The dates' influences are 1/4 - 1/2 and 3/4 - 1/2, whose one cosine term has a variance of 1/4. With one degree of
     * freedom Student's t is Cauchy's distribution.
     */
    @Test
    void twoDatesAreTestedWithOneDegreeOfFreedom() {
        Comparison.Evidence evidence = compare(new double[][] {{4, 4}}, new double[][] {{1, 3}})
                .ranking()
                .get(0)
                .overTime();

        assertThat(evidence.pValue()).isCloseTo(1 - 2 / Math.PI * Math.atan(Math.log(2) / 0.5), within(1e-9));
        assertThat(Math.log(evidence.upper() / 0.5)).isCloseTo(0.5 * Math.tan(0.475 * Math.PI), within(1e-6));
    }

    /** Models 1 and 2 share no target, so each has two opponents, itself included, where the baseline has three. */
    @Test
    void skillIsAveragedOverAModelsOwnOpponents() {
        Skill skill = new Skill(3, new double[] {8, 4, 4, 1, 1, 0, 8, 0, 8});

        assertThat(skill.logTheta())
                .containsExactly(new double[] {Math.log(2) / 3, Math.log(0.25) / 2, Math.log(2) / 2}, within(1e-12));
    }

    /**
     * One location outweighs the other, so the resamples are skewed and their mean is not the estimate. The model lacks
     * the third location, which leaves 26 of the 27 resamples and one degree of freedom.
     */
    @Test
    void theErrorAcrossLocationsIsTheSpreadAroundTheResamplesOwnMean() {
        double[] baseline = {1, 100, 0};
        double[] model = {20, 50, 0};
        double[] logs = IntStream.range(0, 26)
                .mapToDouble(draw -> Math.log((model[draw % 3] + model[draw / 3 % 3] + model[draw / 9])
                        / (baseline[draw % 3] + baseline[draw / 3 % 3] + baseline[draw / 9])))
                .toArray();
        List<double[]> sums =
                List.of(new double[] {1, 1, 20, 20}, new double[] {100, 100, 50, 50}, new double[] {5, 0, 0, 0});

        Contrast contrast =
                new LocationBootstrap(new Skill(2, new double[] {106, 101, 70, 70}), sums, 1, 1).contrast(1, 0);

        assertThat(contrast.freedom()).isOne();
        assertThat(contrast.error()).isCloseTo(Math.sqrt(2 * new Variance(false).evaluate(logs)), withinPercentage(4));
    }

    @Test
    void twoLocationsAreEnoughToResample() {
        assertThat(compare(new double[][] {{4}, {4}}, new double[][] {{1}, {3}})
                        .ranking()
                        .get(0)
                        .acrossLocations()
                        .pValue())
                .isStrictlyBetween(0.0, 1.0);
    }
}
