package dev.hindcast.model.pooled.learn;

import static dev.hindcast.model.pooled.learn.BinnedColumns.BINS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the bounds to the definition of a split's merit, tried at every bin. */
class SplitScreenTest {
    private static final int ROWS = 400;
    private static final int COLUMNS = 7;

    /** {@code spread} is the standard deviation of the logarithms of the weights and of the residuals' sizes. */
    @ParameterizedTest
    @CsvSource({"15, 20, 0", "15, 20, 1", "15, 20, 6", "3, 0, 0", "1e-9, 0, 6", "0.5, 1e-3, 12"})
    void noSplitBeatsItsColumnsBoundSoTheBestIsNeverPassedOver(double leastWeight, double penalty, double spread) {
        TreeShape shape = new TreeShape(1, leastWeight, penalty);
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            Sample sample = sample(random, spread);
            byte[][] columns = columns(random);
            int from = random.nextInt(ROWS);
            double[] bounds = bounds(shape, sample, columns, from);
            for (int column = 0; column < COLUMNS; column++) {
                assertThat(bounds[column]).isGreaterThanOrEqualTo(highestMerit(shape, sample, columns[column], from));
            }
            double[] unbounded = new double[COLUMNS];
            Arrays.fill(unbounded, Double.POSITIVE_INFINITY);
            SplitSearch search = new SplitSearch(shape, sample);
            assertThat(search.best(columns, bounds, from, ROWS)).isEqualTo(search.best(columns, unbounded, from, ROWS));
        }
    }

    @Test
    void noBoundOfOrdinaryRowsIsOnePercentAboveTheBestSplit() {
        TreeShape shape = new TreeShape(1, 15, 20);
        Random random = new Random(2);
        Sample sample = sample(random, 0.5);
        byte[][] columns = columns(random);
        double[] bounds = bounds(shape, sample, columns, 0);
        double best = Arrays.stream(columns)
                .mapToDouble(bins -> highestMerit(shape, sample, bins, 0))
                .max()
                .orElseThrow();
        assertThat(Arrays.stream(bounds)).allMatch(bound -> bound < 1.01 * best);
    }

    @Test
    void ofEqualColumnsTheFirstIsTakenEvenIfALaterOnePromisesMore() {
        Sample sample = new Sample(2, new double[] {-1, 1}, new double[] {1, 1});
        sample.draw(0, 2);
        byte[][] columns = {{3, 9}, {3, 9}};
        assertThat(new SplitSearch(new TreeShape(1, 1, 0), sample).best(columns, new double[] {2, 5}, 0, 2))
                .isEqualTo(new Split(columns[0], 3));
    }

    private static Sample sample(Random random, double spread) {
        double[] weights = new double[ROWS];
        double[] residuals = new double[ROWS];
        Arrays.setAll(weights, row -> Math.exp(spread * random.nextGaussian()));
        Arrays.setAll(residuals, row -> random.nextGaussian() * Math.exp(spread * random.nextGaussian()));
        Sample sample = new Sample(ROWS, residuals, weights);
        sample.draw(random.nextInt(ROWS), ROWS);
        return sample;
    }

    /** From three bins in use to all of them. The last column repeats the first, so some splits tie. */
    private static byte[][] columns(Random random) {
        byte[][] columns = new byte[COLUMNS][ROWS];
        for (int column = 0; column < COLUMNS - 1; column++) {
            for (int row = 0; row < ROWS; row++) {
                columns[column][row] = (byte) random.nextInt(Math.min(BINS, 3 << column));
            }
        }
        columns[COLUMNS - 1] = columns[0].clone();
        return columns;
    }

    /** For the rows from {@code from} on, whose sums are found as a larger child's are. */
    private static double[] bounds(TreeShape shape, Sample sample, byte[][] columns, int from) {
        SplitScreen screen = new SplitScreen(shape, sample, COLUMNS);
        double[] leftSums = screen.newLeftSums();
        double[] ofSibling = screen.newLeftSums();
        screen.sumRoot(columns, leftSums);
        screen.sumNode(columns, 0, from, ofSibling);
        SplitScreen.subtract(leftSums, ofSibling);
        double[] bounds = new double[COLUMNS];
        screen.bound(leftSums, ROWS - from, bounds);
        return bounds;
    }

    private static double highestMerit(TreeShape shape, Sample sample, byte[] bins, int from) {
        double highest = -1;
        for (int lastLeft = 0; lastLeft < BINS - 1; lastLeft++) {
            double[] residuals = new double[2];
            double[] weights = new double[2];
            for (int row : Arrays.copyOfRange(sample.rows(), from, ROWS)) {
                int side = bins[row] > lastLeft ? 1 : 0;
                residuals[side] += sample.residuals()[row];
                weights[side] += sample.weights()[row];
            }
            if (Math.min(weights[0], weights[1]) >= shape.leastWeight()) {
                double merit = residuals[0] * residuals[0] / (weights[0] + shape.penalty())
                        + residuals[1] * residuals[1] / (weights[1] + shape.penalty());
                highest = Math.max(highest, merit);
            }
        }
        return highest;
    }
}
