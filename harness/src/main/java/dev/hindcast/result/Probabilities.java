package dev.hindcast.result;

import java.util.Arrays;

/** Arithmetic on the probabilities of a target's categories. */
public final class Probabilities {
    /** How far from 1 a submitted sum may be. It admits three thirds written as 0.333. */
    private static final double TOLERANCE = 0.0010001;

    private static final double MILLION = 1e6;

    private Probabilities() {}

    public static boolean areValid(double[] probabilities) {
        return Arrays.stream(probabilities).allMatch(probability -> probability >= 0)
                && Math.abs(Arrays.stream(probabilities).sum() - 1) <= TOLERANCE;
    }

    /** Returns the index of the likeliest category; the first of several. */
    public static int likeliest(double[] probabilities) {
        int likeliest = 0;
        for (int category = 1; category < probabilities.length; category++) {
            likeliest = probabilities[category] > probabilities[likeliest] ? category : likeliest;
        }
        return likeliest;
    }

    /** Scales weights to millionths that sum to 1, so that the probabilities are the same in a file as in the scores. */
    public static double[] fromWeights(double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] millionths = Arrays.stream(weights)
                .map(weight -> Math.rint(MILLION * weight / total))
                .toArray();
        millionths[likeliest(millionths)] += MILLION - Arrays.stream(millionths).sum();
        return Arrays.stream(millionths).map(count -> count / MILLION).toArray();
    }
}
