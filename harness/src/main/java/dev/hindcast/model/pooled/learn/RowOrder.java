package dev.hindcast.model.pooled.learn;

import java.util.Arrays;
import java.util.Random;

/**
 * A table's rows with those that are learnt from first, shuffled. Any stretch of these is a random sample, which needs
 * one random number to draw and lies together in memory.
 */
final class RowOrder {
    private final int[] rows;
    private final int learnt;

    /** The rows of positive weight are learnt from. */
    RowOrder(double[] weights, Random random) {
        rows = new int[weights.length];
        int front = 0;
        int back = rows.length;
        for (int row = 0; row < rows.length; row++) {
            rows[weights[row] > 0 ? front++ : --back] = row;
        }
        learnt = front;
        shuffle(rows, learnt, random);
    }

    /** Shuffles the first {@code count} values. */
    static void shuffle(int[] values, int count, Random random) {
        for (int last = count - 1; last > 0; last--) {
            int other = random.nextInt(last + 1);
            int value = values[last];
            values[last] = values[other];
            values[other] = value;
        }
    }

    /** The number of rows that are learnt from. */
    int learnt() {
        return learnt;
    }

    double[][] arrange(double[][] columns) {
        return Arrays.stream(columns).map(this::arrange).toArray(double[][]::new);
    }

    double[] arrange(double[] column) {
        double[] arranged = new double[rows.length];
        for (int place = 0; place < rows.length; place++) {
            arranged[place] = column[rows[place]];
        }
        return arranged;
    }

    /** Keeps the column's padding. */
    byte[] arrange(byte[] column) {
        byte[] arranged = new byte[column.length];
        for (int place = 0; place < rows.length; place++) {
            arranged[place] = column[rows[place]];
        }
        return arranged;
    }

    /** Puts an arranged column back in the table's order. */
    double[] restore(double[] arranged) {
        double[] column = new double[rows.length];
        for (int place = 0; place < rows.length; place++) {
            column[rows[place]] = arranged[place];
        }
        return column;
    }
}
