package dev.hindcast.score;

import dev.hindcast.model.Interval;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.numerics.Elementary;

/**
 * The logarithm of one model's skill relative to another's, with its standard error.
 *
 * @param freedom the degrees of freedom of Student's t; below 1 where there is too little to test
 */
record Contrast(double log, double error, int freedom) {
    Comparison.Evidence evidence() {
        if (freedom < 1) {
            return Comparison.Evidence.NONE;
        }
        double margin = StudentQuantiles.of(freedom).at(Interval.NINETY_FIVE.upper()) * error;
        return new Comparison.Evidence(Elementary.exp(log - margin), Elementary.exp(log + margin), pValue());
    }

    double pValue() {
        return Significance.pValue(log == 0 ? 0 : log / error, freedom);
    }
}
