package dev.hindcast.model.rt;

import dev.hindcast.numerics.Elementary;
import java.util.Arrays;

/** The counts from the onset day on, and their weights by eq. 14, scaled to mean 1. */
record Window(double[] counts, double[] weights) {
    static Window of(double[] counts, double alpha) {
        double[] weights = new double[counts.length];
        double sum = 0;
        for (int day = 0; day < weights.length; day++) {
            weights[day] = alpha == 0 ? 1 : Elementary.pow(day + 1, alpha);
            sum += weights[day];
        }
        for (int day = 0; day < weights.length; day++) {
            weights[day] *= weights.length / sum;
        }
        return new Window(counts, weights);
    }

    int days() {
        return counts.length;
    }

    Window first(int days) {
        return new Window(Arrays.copyOf(counts, days), Arrays.copyOf(weights, days));
    }
}
