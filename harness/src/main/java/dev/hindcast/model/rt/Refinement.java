package dev.hindcast.model.rt;

import dev.hindcast.numerics.BoundedLeastSquares;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Estimate;
import dev.hindcast.numerics.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Takes starting points to a minimum with whole t0 and t1. The starts are improved in rounds with t0 and t1 real, and
 * after each round the best third go on, one from each basin. The last one left is rounded, and then come the paper's
 * Newton refinement and its step 4, the walk through neighbouring days.
 */
final class Refinement {
    private static final int[] STEPS_IN_ROUND = {2, 3, 6, 60};
    /** Points nearer than this, in {@link Space#units}, count as being in one basin. */
    private static final double BASIN_WIDTH = 2;

    private static final double ROUND_TOLERANCE = 2e-4;
    private static final int NEWTON_STEPS = 20;
    private static final double TOLERANCE = 1e-6;
    private static final int[][] NEIGHBOURS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    private static final Comparator<Estimate> BY_ERROR = Comparator.comparingDouble(Estimate::error);

    private final double[] units = Space.units();
    private final BoundedLeastSquares solver;
    private final Space space;
    private final double[] lower;
    private final double[] upper;
    private final double[] wholeLower;
    private final double[] wholeUpper;

    Refinement(Space space, Problem problem, double[] lower, double[] upper) {
        this.space = space;
        this.lower = lower;
        this.upper = upper;
        solver = new BoundedLeastSquares(problem, units);
        wholeLower = lower.clone();
        wholeUpper = upper.clone();
    }

    double[] from(List<double[]> starts) {
        double[] relaxed = bestOf(starts);
        return walk(newton(relaxed, (int) Math.round(relaxed[Space.T0]), Space.wholeSpan(relaxed)));
    }

    private double[] bestOf(List<double[]> starts) {
        List<Estimate> estimates = new ArrayList<>();
        for (double[] start : starts) {
            estimates.add(Estimate.rough(start));
        }
        int most = starts.size();
        for (int steps : STEPS_IN_ROUND) {
            for (Estimate estimate : estimates) {
                solver.improve(estimate, lower, upper, steps, ROUND_TOLERANCE);
            }
            most = (most + 2) / 3;
            estimates.sort(BY_ERROR);
            estimates = firstOfEachBasin(estimates, most);
        }
        return estimates.get(0).point();
    }

    private List<Estimate> firstOfEachBasin(List<Estimate> estimates, int most) {
        List<Estimate> kept = new ArrayList<>();
        for (Estimate estimate : estimates) {
            if (kept.size() < most && !sharesBasin(estimate.point(), kept)) {
                kept.add(estimate);
            }
        }
        return kept;
    }

    private boolean sharesBasin(double[] point, List<Estimate> others) {
        for (Estimate other : others) {
            double squares = 0;
            for (int i = 0; i < Space.SIZE; i++) {
                double apart = (point[i] - other.point()[i]) / units[i];
                squares += apart * apart;
            }
            if (squares < BASIN_WIDTH * BASIN_WIDTH) {
                return true;
            }
        }
        return false;
    }

    private double[] walk(Estimate start) {
        Estimate best = start;
        // Keeps going in a direction while it pays, and stops when every direction has been tried in vain.
        for (int direction = 0, inVain = 0; inVain < NEIGHBOURS.length; ) {
            int t0 = (int) best.point()[Space.T0] + NEIGHBOURS[direction][0];
            int span = Space.wholeSpan(best.point()) + NEIGHBOURS[direction][1];
            Estimate next = isAllowed(t0, span) ? newton(best.point(), t0, span) : best;
            if (next.error() < best.error() * (1 - TOLERANCE)) {
                best = next;
                inVain = 0;
            } else {
                inVain++;
                direction = (direction + 1) % NEIGHBOURS.length;
            }
        }
        return best.point();
    }

    private boolean isAllowed(int t0, int span) {
        return t0 >= lower[Space.T0]
                && t0 <= upper[Space.T0]
                && span >= space.shortestSpan()
                && span <= space.longestSpan();
    }

    /** Moves a point to these whole days and refines a, gamma and the shift there. */
    private Estimate newton(double[] from, int t0, int span) {
        double logSpan = Elementary.log(span);
        Estimate estimate = Estimate.close(from);
        // The shift makes up for most of a change in t0, and gamma for most of one in t1.
        estimate.point()[Space.START] += t0 - from[Space.T0];
        estimate.point()[Space.DAMPING] += logSpan - from[Space.LOG_SPAN];
        wholeLower[Space.T0] = wholeUpper[Space.T0] = t0;
        wholeLower[Space.LOG_SPAN] = wholeUpper[Space.LOG_SPAN] = logSpan;
        solver.improve(estimate, wholeLower, wholeUpper, NEWTON_STEPS, TOLERANCE);
        return estimate;
    }
}
