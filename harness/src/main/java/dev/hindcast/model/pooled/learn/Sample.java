package dev.hindcast.model.pooled.learn;

import java.util.List;

/** The rows of a table that the next tree learns from: a stretch of them, which may wrap around to the first row. */
final class Sample {
    /** The table's rows from {@code from} up to {@code to}. A loop over them needs fewer bounds checks than one over a list. */
    record Stretch(int from, int to) {}

    private final int[] rows;
    private final double[] residuals;
    private final double[] weights;
    private List<Stretch> stretches = List.of();

    Sample(int size, double[] residuals, double[] weights) {
        rows = new int[size];
        this.residuals = residuals;
        this.weights = weights;
    }

    /** Takes the rows from {@code first} on, and goes on from row 0 on reaching {@code end}. */
    void draw(int first, int end) {
        int beforeEnd = Math.min(rows.length, end - first);
        stretches = List.of(new Stretch(first, first + beforeEnd), new Stretch(0, rows.length - beforeEnd));
        for (int place = 0; place < rows.length; place++) {
            rows[place] = place < beforeEnd ? first + place : place - beforeEnd;
        }
    }

    List<Stretch> stretches() {
        return stretches;
    }

    /** The same rows as a list, which a growing tree reorders so that each node's rows lie together. */
    int[] rows() {
        return rows;
    }

    /** By row of the table, and times the row's weight. Only those of the sampled rows are up to date. */
    double[] residuals() {
        return residuals;
    }

    /** By row of the table. */
    double[] weights() {
        return weights;
    }
}
