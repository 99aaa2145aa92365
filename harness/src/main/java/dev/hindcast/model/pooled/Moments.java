package dev.hindcast.model.pooled;

import java.util.stream.IntStream;

/** The weighted sums that give a mean and a variance. */
final class Moments {
    private double weight;
    private double sum;
    private double squares;

    static Moments[] empty(int count) {
        return IntStream.range(0, count).mapToObj(index -> new Moments()).toArray(Moments[]::new);
    }

    void add(double value, double itsWeight) {
        weight += itsWeight;
        sum += itsWeight * value;
        squares += itsWeight * value * value;
    }

    double weight() {
        return weight;
    }

    double sum() {
        return sum;
    }

    double squaresAround(double centre) {
        return Math.max(0, squares - 2 * centre * sum + centre * centre * weight);
    }
}
