package dev.hindcast.model.scir;

/**
 * Draws from a step-wise density by Walker's alias method, which needs no search: a draw picks one of equally likely
 * cells, and then either the cell's own step or its alias. Of a draw's 64 random bits, the high half choose the step and
 * the low half the point within it.
 */
final class StepSampler {
    private static final long LOW_HALF = 0xffffffffL;

    private final double[] knots;
    private final double[] inverseDensities;
    /** The chance that a cell keeps its own step, in units of 2^-32. */
    private final long[] ownChances;

    private final int[] aliases;

    /** {@code masses[i]} is positive, and lies between knots i and i + 1. */
    StepSampler(double[] knots, double[] masses, double totalMass) {
        this.knots = knots;
        inverseDensities = new double[masses.length];
        ownChances = new long[masses.length];
        aliases = new int[masses.length];
        double[] cellsFilled = new double[masses.length];
        for (int step = 0; step < masses.length; step++) {
            cellsFilled[step] = masses[step] * masses.length / totalMass;
            inverseDensities[step] = (knots[step + 1] - knots[step]) * totalMass / masses[step];
            aliases[step] = step;
        }
        assignAliases(cellsFilled);
    }

    /** Tops up each cell that its own step leaves part empty, from a step with more mass than one cell holds. */
    private void assignAliases(double[] cellsFilled) {
        int[] lightFirst = new int[aliases.length];
        int light = 0;
        int heavy = lightFirst.length;
        for (int step = 0; step < lightFirst.length; step++) {
            lightFirst[cellsFilled[step] < 1 ? light++ : --heavy] = step;
        }
        for (int next = 0; next < heavy && heavy < lightFirst.length; next++) {
            int cell = lightFirst[next];
            int giver = lightFirst[heavy];
            ownChances[cell] = (long) (cellsFilled[cell] * 0x1p32);
            aliases[cell] = giver;
            cellsFilled[giver] -= 1 - cellsFilled[cell];
            heavy += cellsFilled[giver] < 1 ? 1 : 0;
        }
    }

    int step(long bits) {
        long scaled = (bits >>> Integer.SIZE) * aliases.length;
        int cell = (int) (scaled >>> Integer.SIZE);
        // By the sign bit, as a branch would be mispredicted every other time.
        int keepsOwn = (int) (((scaled & LOW_HALF) - ownChances[cell]) >> 63);
        return (cell & keepsOwn) | (aliases[cell] & ~keepsOwn);
    }

    double point(int step, long bits) {
        return knots[step] + ((double) (bits & LOW_HALF) * 0x1p-32) * (knots[step + 1] - knots[step]);
    }

    /** The index of the knot nearest to that point. */
    int nearestKnot(int step, long bits) {
        return step + ((int) bits >>> 31);
    }

    double inverseDensity(int step) {
        return inverseDensities[step];
    }
}
