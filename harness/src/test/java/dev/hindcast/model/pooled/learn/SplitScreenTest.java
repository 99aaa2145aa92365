package dev.hindcast.model.pooled.learn;

import static dev.hindcast.model.pooled.learn.BinnedColumns.BINS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.model.pooled.learn.SplitScreen.Shortlist;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the screened search to the definition of a split's merit, tried at every bin of every column. */
class SplitScreenTest {
    private static final int ROWS = 400;
    private static final int COLUMNS = 7;

    /** {@code spread} is the standard deviation of the logarithms of the weights and of the residuals' sizes. */
    @ParameterizedTest
    @CsvSource({"15, 20, 0", "15, 20, 1", "15, 20, 6", "3, 0, 0", "1e-9, 0, 6", "0.5, 1e-3, 12", "60, 20, 0"})
    void theBestSplitIsNeverPassedOver(double leastWeight, double penalty, double spread) {
        TreeShape shape = new TreeShape(1, leastWeight, penalty);
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Sample sample = sample(random, spread);
            byte[][] columns = columns(random);
            int from = random.nextInt(ROWS);
            SplitSearch search = new SplitSearch(shape, sample);
            Split split = search.best(columns, shortlist(shape, sample, columns, from), from, ROWS);
            assertThat(split).isEqualTo(search.best(columns, everyOf(COLUMNS), from, ROWS));
            if (split != null && trial < 30) {
                double highest = Arrays.stream(columns)
                        .flatMapToDouble(bins -> IntStream.range(0, BINS - 1)
                                .mapToDouble(lastLeft -> merit(shape, sample, new Split(bins, lastLeft), from)))
                        .max()
                        .orElseThrow();
                assertThat(merit(shape, sample, split, from)).isCloseTo(highest, withinPercentage(1e-4));
            }
        }
    }

    @Test
    void ofOrdinaryRowsMostlyOneSplitRemains() {
        TreeShape shape = new TreeShape(1, 15, 20);
        Random random = new Random(2);
        long decided = Stream.generate(() -> shortlist(shape, sample(random, 0.5), columns(random), 0))
                .limit(100)
                .filter(list -> list.lastLeft() != Shortlist.OPEN)
                .count();
        assertThat(decided).isBetween(80L, 99L); // the repeated column's splits tie, and stay open
    }

    @Test
    void aRowTooLightToShowInTheSumsStillMovesTheSplit() {
        Sample sample = new Sample(3, new double[] {-1, -1e-10, 1}, new double[] {1, 1e-12, 1});
        sample.draw(0, 3);
        byte[][] columns = {{3, 5, 9}};
        TreeShape shape = new TreeShape(1, 0.5, 0);
        SplitScreen screen = new SplitScreen(shape, sample, 1);
        double[] leftSums = screen.newLeftSums();
        screen.sumRoot(columns, leftSums);
        assertThat(new SplitSearch(shape, sample).best(columns, screen.shortlist(leftSums, 3, 1), 0, 3))
                .isEqualTo(new Split(columns[0], 5));
    }

    @Test
    void ofEqualColumnsTheFirstIsTaken() {
        Sample sample = new Sample(2, new double[] {-1, 1}, new double[] {1, 1});
        sample.draw(0, 2);
        byte[][] columns = {{3, 9}, {3, 9}};
        assertThat(new SplitSearch(new TreeShape(1, 1, 0), sample).best(columns, everyOf(2), 0, 2))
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
    private static Shortlist shortlist(TreeShape shape, Sample sample, byte[][] columns, int from) {
        SplitScreen screen = new SplitScreen(shape, sample, COLUMNS);
        double[] leftSums = screen.newLeftSums();
        double[] ofSibling = screen.newLeftSums();
        screen.sumRoot(columns, leftSums);
        screen.sumNode(columns, 0, from, ofSibling);
        SplitScreen.subtract(leftSums, ofSibling);
        return screen.shortlist(leftSums, ROWS - from, COLUMNS);
    }

    private static Shortlist everyOf(int columns) {
        BitSet all = new BitSet();
        all.set(0, columns);
        return new Shortlist(all, Shortlist.OPEN);
    }

    /** Negative if a side is too light. */
    private static double merit(TreeShape shape, Sample sample, Split split, int from) {
        double[] residuals = new double[2];
        double[] weights = new double[2];
        for (int row : Arrays.copyOfRange(sample.rows(), from, ROWS)) {
            int side = split.bins()[row] > split.lastLeft() ? 1 : 0;
            residuals[side] += sample.residuals()[row];
            weights[side] += sample.weights()[row];
        }
        return Math.min(weights[0], weights[1]) < shape.leastWeight()
                ? -1
                : residuals[0] * residuals[0] / (weights[0] + shape.penalty())
                        + residuals[1] * residuals[1] / (weights[1] + shape.penalty());
    }
}
