package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A step-wise density that follows a given one, for drawing proposals. It keeps halving the step that could hold the
 * most mass, and so homes in on a peak however narrow.
 */
final class PiecewiseDensity {
    /** Keeps the density above 0 everywhere, as a proposal's must be. */
    private static final double LEAST_HEIGHT = 1e-12;

    private final double[] knots;
    /** The order in which the knots were added, counting from 0. */
    private final int[] order;

    private final double[] heights;
    /** The log density in the middle of the step after each knot, or NaN while it is not known. */
    private final double[] middles;

    private final double[] masses;
    private final double totalMass;
    private int count;
    private double logPeak = Double.NEGATIVE_INFINITY;
    private @Nullable StepSampler sampler;

    /**
     * @param logDensity at each of some points
     * @param seeds ascend strictly from one end of the range to the other
     * @param batched whether many points cost little more than one, so that it pays to evaluate them ahead of need;
     *     otherwise the points evaluated are the knots, in their order
     */
    PiecewiseDensity(UnaryOperator<double[]> logDensity, double[] seeds, int halvings, boolean batched) {
        knots = new double[seeds.length + halvings];
        order = new int[knots.length];
        heights = new double[knots.length];
        middles = new double[knots.length];
        masses = new double[knots.length - 1];
        double[] atSeeds = logDensity.apply(seeds);
        for (int i = 0; i < seeds.length; i++) {
            insert(i, seeds[i], atSeeds[i]);
        }
        for (int i = 0; i < halvings; i++) {
            int step = heaviestStep();
            if (Double.isNaN(middles[step])) {
                evaluateMiddles(logDensity, batched ? 0 : step, batched ? count - 1 : step + 1);
            }
            insert(step + 1, middle(step), middles[step]);
            middles[step] = Double.NaN;
        }
        double total = 0;
        for (int i = 0; i < masses.length; i++) {
            masses[i] = ((heights[i] + heights[i + 1]) / 2 + LEAST_HEIGHT) * (knots[i + 1] - knots[i]);
            total += masses[i];
        }
        totalMass = total;
    }

    private double middle(int step) {
        return (knots[step] + knots[step + 1]) / 2;
    }

    private void evaluateMiddles(UnaryOperator<double[]> logDensity, int from, int to) {
        double[] points = new double[to - from];
        int unknown = 0;
        for (int step = from; step < to; step++) {
            if (Double.isNaN(middles[step])) {
                points[unknown++] = middle(step);
            }
        }
        double[] values = logDensity.apply(Arrays.copyOf(points, unknown));
        for (int step = from, next = 0; step < to; step++) {
            if (Double.isNaN(middles[step])) {
                middles[step] = values[next++];
            }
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
            middles[i] = middles[i - 1];
        }
        knots[at] = knot;
        middles[at] = Double.NaN;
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
        return logPeak + Elementary.log(totalMass);
    }

    /** How many knots had been added before this one. */
    int orderOf(int knot) {
        return order[knot];
    }

    /** Made when first asked for, since many densities are traced only for their mass. */
    StepSampler sampler() {
        if (sampler == null) {
            sampler = new StepSampler(knots, masses, totalMass);
        }
        return sampler;
    }
}
