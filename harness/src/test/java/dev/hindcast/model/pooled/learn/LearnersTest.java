package dev.hindcast.model.pooled.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LearnersTest {
    private static final List<Csv.Line> REFERENCE = Fixtures.reference("learners-sklearn.csv");
    private static final double[][] COLUMNS = {column("a"), column("b"), column("c")};
    private static final double[] Y = column("y");
    private static final double[] WEIGHTS = column("weight");
    private static final BinnedColumns TABLE = BinnedColumns.of(COLUMNS, Y.length);
    private static final BoostedTrees.Subsample EVERYTHING = new BoostedTrees.Subsample(1, Y.length, 1);
    private static final BoostedTrees SAMPLING =
            new BoostedTrees(30, 0.3, new TreeShape(3, 5, 1), new BoostedTrees.Subsample(0.5, 150, 0.6));
    private static final HuberLoss SQUARED = squared(Y);

    private static HuberLoss squared(double[]... outcomes) {
        double[][] limits = new double[outcomes.length][Y.length];
        Arrays.stream(limits).forEach(limit -> Arrays.fill(limit, Double.POSITIVE_INFINITY));
        return HuberLoss.of(outcomes, limits);
    }

    private static double[] column(String name) {
        return REFERENCE.stream().mapToDouble(line -> line.number(name)).toArray();
    }

    @Test
    void ridgeAgreesWithScikitLearnAndFurtherStepsChangeNothing() {
        for (int steps : new int[] {1, 3}) {
            assertThat(new Ridge(50, steps).fit(COLUMNS, WEIGHTS, SQUARED)[0])
                    .containsExactly(column("ridge"), within(1e-8));
        }
    }

    @Test
    void weightedTreesAgreeWithScikitLearn() {
        BoostedTrees trees = new BoostedTrees(20, 0.3, new TreeShape(3, 25.005, 0), EVERYTHING);
        assertThat(trees.fit(TABLE, WEIGHTS, SQUARED, 1, 1)[0]).containsExactly(column("weighted_trees"), within(1e-8));
    }

    @Test
    void penalisedTreesAgreeWithScikitLearnsHistogramBoosting() {
        double[] seen = Arrays.stream(WEIGHTS).map(Math::signum).toArray();
        double mean = IntStream.range(0, Y.length)
                .filter(row -> seen[row] > 0)
                .mapToDouble(row -> Y[row])
                .average()
                .orElseThrow();
        double[] fitted = new BoostedTrees(20, 0.3, new TreeShape(4, 25, 20), EVERYTHING)
                .fit(TABLE, seen, squared(Arrays.stream(Y).map(y -> y - mean).toArray()), 1, 1)[0];
        // It keeps its gradients in single precision.
        assertThat(Arrays.stream(fitted).map(value -> value + mean).toArray())
                .containsExactly(column("penalised_trees"), within(1e-6));
    }

    @Test
    void anOutputThatGuidesNoSplitChangesNoOtherAndGetsItsOwnValues() {
        double[][] both = SAMPLING.fit(
                TABLE, WEIGHTS, squared(Y, Arrays.stream(Y).map(y -> -2 * y).toArray()), 1, 7);
        assertThat(both[0]).containsExactly(SAMPLING.fit(TABLE, WEIGHTS, SQUARED, 1, 7)[0]);
        assertThat(both[1])
                .containsExactly(Arrays.stream(both[0]).map(value -> -2 * value).toArray(), within(1e-12));
    }

    @Test
    void hubersSlopeIsTheMissUpToItsLimitAndNothingWhereTheOutcomeIsUnknown() {
        HuberLoss loss = HuberLoss.of(new double[][] {{1.5, 9, -9, Double.NaN}}, new double[][] {{2, 2, 3, 2}});
        double[] slopes = new double[4];
        loss.weighResiduals(0, new double[] {1, 1, 1, 1}, new double[] {4, 5, 6, 7}, 0, 4, slopes);
        assertThat(slopes).containsExactly(new double[] {4 * 0.5, 5 * 2, 6 * -3, 0}, within(0.0));
    }

    @Test
    void rowsOfNoWeightAreNotLearntFrom() {
        HuberLoss spoilt = squared(IntStream.range(0, Y.length)
                .mapToDouble(row -> WEIGHTS[row] == 0 ? 1e9 : Y[row])
                .toArray());
        assertThat(SAMPLING.fit(TABLE, WEIGHTS, spoilt, 1, 7))
                .isDeepEqualTo(SAMPLING.fit(TABLE, WEIGHTS, SQUARED, 1, 7));
        assertThat(new Ridge(1, 2).fit(COLUMNS, WEIGHTS, spoilt))
                .isDeepEqualTo(new Ridge(1, 2).fit(COLUMNS, WEIGHTS, SQUARED));
        assertThat(SAMPLING.fit(TABLE, new double[Y.length], SQUARED, 1, 7)[0]).containsOnly(0);
    }
}
