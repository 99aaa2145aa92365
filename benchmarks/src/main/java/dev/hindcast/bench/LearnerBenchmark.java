package dev.hindcast.bench;

import dev.hindcast.model.pooled.learn.BinnedColumns;
import dev.hindcast.model.pooled.learn.BoostedTrees;
import dev.hindcast.model.pooled.learn.HuberLoss;
import dev.hindcast.model.pooled.learn.Ridge;
import dev.hindcast.model.pooled.learn.TreeShape;
import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * One fold of each of {@code pooled}'s learners, on a made-up table as large as two years of weeks in fifty locations.
 * The table of {@link PooledBenchmark} is too small to show the loops over rows that such a study waits for.
 */
@State(Scope.Thread)
public class LearnerBenchmark {
    private static final int ROWS = 5000;
    private static final int COLUMNS = 22;
    private static final int LINEAR_COLUMNS = 11;
    private static final int HORIZONS = 4;
    private static final int FOLDS = 4;

    private final BoostedTrees trees =
            new BoostedTrees(50, 0.3, new TreeShape(4, 15, 20), new BoostedTrees.Subsample(0.5, 4000, 0.4));
    private final Ridge ridge = new Ridge(10, 3);
    private final double[][] columns = new double[COLUMNS][ROWS];
    private final double[] weights = new double[ROWS];
    private final BinnedColumns table;
    private final HuberLoss loss;

    public LearnerBenchmark() {
        Random random = new Random(1);
        for (double[] column : columns) {
            Arrays.setAll(column, row -> random.nextGaussian());
        }
        Arrays.setAll(weights, row -> row % FOLDS == 0 ? 0 : 0.5 + random.nextDouble());
        double[][] outcomes = new double[HORIZONS][ROWS];
        double[][] limits = new double[HORIZONS][ROWS];
        for (int horizon = 0; horizon < HORIZONS; horizon++) {
            Arrays.setAll(outcomes[horizon], row -> signal(row) + random.nextGaussian());
            Arrays.fill(limits[horizon], 1);
        }
        table = BinnedColumns.of(columns, ROWS);
        loss = HuberLoss.of(outcomes, limits);
    }

    private double signal(int row) {
        return columns[0][row] + columns[1][row] * columns[2][row] + Math.abs(columns[3][row]);
    }

    @Benchmark
    public double[][] trees() {
        return trees.fit(table, weights, loss, HORIZONS, 1);
    }

    @Benchmark
    public double[][] ridge() {
        return ridge.fit(Arrays.copyOf(columns, LINEAR_COLUMNS), weights, loss);
    }
}
