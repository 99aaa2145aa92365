package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
import java.util.function.DoubleUnaryOperator;

/**
 * A step-wise density that follows a given one, for drawing proposals. It keeps halving the step that could hold the
 * most mass, and so homes in on a peak however narrow.
 */
final class PiecewiseDensity {
    /** Keeps the density above 0 everywhere, as a proposal's must be. */
    private static final double LEAST_HEIGHT = 1e-12;

    private final double[] knots;
    /** Which evaluation, counting from 0, gave each knot. */
    private final int[] order;

    private final double[] heights;
    private final double[] massBefore;
    private int count;
    private double logPeak = Double.NEGATIVE_INFINITY;

    // Set by draw.
    double inverseDensity;
    int nearestEvaluation;

    /** {@code seeds} ascend from one end of the range to the other; repeats are dropped. */
    PiecewiseDensity(DoubleUnaryOperator logDensity, double[] seeds, int halvings) {
        knots = new double[seeds.length + halvings];
        order = new int[knots.length];
        heights = new double[knots.length];
        massBefore = new double[knots.length];
        for (double seed : seeds) {
            if (count == 0 || seed > knots[count - 1]) {
                insert(count, seed, logDensity.applyAsDouble(seed));
            }
        }
        for (int i = 0; i < halvings; i++) {
            int step = heaviestStep();
            double middle = (knots[step] + knots[step + 1]) / 2;
            insert(step + 1, middle, logDensity.applyAsDouble(middle));
        }
        for (int i = 1; i < count; i++) {
            double height = (heights[i - 1] + heights[i]) / 2 + LEAST_HEIGHT;
            massBefore[i] = massBefore[i - 1] + height * (knots[i] - knots[i - 1]);
        }
    }

    private void insert(int at, double knot, double logHeight) {
        if (logHeight > logPeak) {
            double shrink = Elementary.exp(Math.max(logPeak - logHeight, -200));
            for (int i = 0; i < count; i++) {
                heights[i] *= shrink;
            }
            logPeak = logHeight;
        }
        for (int i = count; i > at; i--) {
            knots[i] = knots[i - 1];
            order[i] = order[i - 1];
            heights[i] = heights[i - 1];
        }
        knots[at] = knot;
        order[at] = count++;
        heights[at] = logHeight > logPeak - 200 ? Elementary.exp(logHeight - logPeak) : 0;
    }

    private int heaviestStep() {
        int heaviest = 0;
        double most = 0;
        for (int i = 0; i + 1 < count; i++) {
            double mass = (heights[i] > heights[i + 1] ? heights[i] : heights[i + 1]) * (knots[i + 1] - knots[i]);
            if (mass > most) {
                most = mass;
                heaviest = i;
            }
        }
        return heaviest;
    }

    /** The log of the given density's integral, roughly. */
    double logMass() {
        return logPeak + Elementary.log(massBefore[count - 1]);
    }

    /** The point with a share {@code uniform} of the mass before it. */
    double draw(double uniform) {
        double mass = uniform * massBefore[count - 1];
        int step = 0;
        for (int left = count - 1; left > 1; ) {
            int half = left >> 1;
            step += massBefore[step + half] <= mass ? half : 0;
            left -= half;
        }
        double width = knots[step + 1] - knots[step];
        double perMass = 1 / (massBefore[step + 1] - massBefore[step]);
        double share = (mass - massBefore[step]) * perMass;
        inverseDensity = width * massBefore[count - 1] * perMass;
        nearestEvaluation = order[step + (int) (share + 0.5)];
        return knots[step] + share * width;
    }
}
