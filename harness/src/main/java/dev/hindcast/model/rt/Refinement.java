package dev.hindcast.model.rt;

import dev.hindcast.numerics.BoundedLeastSquares;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Problem;
import dev.hindcast.numerics.SearchState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Takes starting points to a minimum with whole t0 and t1. The starts are improved in rounds with t0 and t1 real, and
 * after each round the best third go on, one from each basin. The last one left is tried again with each
 * {@link LateDecline}. The best result is rounded, and then come the paper's Newton refinement and its step 4, the walk
 * through neighbouring days.
 */
final class Refinement {
    private static final int STEPS_TO_MINIMUM = 60;
    private static final int[] STEPS_IN_ROUND = {2, 3, 6, STEPS_TO_MINIMUM};
    /** Points nearer than this, in {@link SearchSpace#units}, count as being in one basin. */
    private static final double BASIN_WIDTH = 2;

    private static final int TRIAL_STEPS = 4;
    /** A late decline is dropped if, after its trial steps, its error is still this many times the winner's. */
    private static final double HOPELESS = 2;

    private static final double ROUND_TOLERANCE = 2e-4;
    private static final int NEWTON_STEPS = 20;
    private static final double TOLERANCE = 1e-6;
    private static final int[][] NEIGHBOURS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    private static final Comparator<SearchState> BY_ERROR = Comparator.comparingDouble(SearchState::error);

    private final double[] units = SearchSpace.units();
    private final BoundedLeastSquares solver;
    private final SearchSpace space;
    private final double[] lower;
    private final double[] upper;
    private final double[] wholeLower;
    private final double[] wholeUpper;

    Refinement(SearchSpace space, Problem problem, double[] lower, double[] upper) {
        this.space = space;
        this.lower = lower;
        this.upper = upper;
        solver = new BoundedLeastSquares(problem, units);
        wholeLower = lower.clone();
        wholeUpper = upper.clone();
    }

    double[] from(List<double[]> starts, List<LateDecline> declines) {
        double[] relaxed = orWithLateDecline(bestOf(starts), declines).point();
        return walk(newton(relaxed, (int) Math.round(relaxed[SearchSpace.T0]), SearchSpace.wholeSpan(relaxed)));
    }

    private SearchState bestOf(List<double[]> starts) {
        List<SearchState> estimates = new ArrayList<>();
        for (double[] start : starts) {
            estimates.add(SearchState.rough(start));
        }
        int most = starts.size();
        for (int steps : STEPS_IN_ROUND) {
            for (SearchState estimate : estimates) {
                solver.improve(estimate, lower, upper, steps, ROUND_TOLERANCE);
            }
            most = (most + 2) / 3;
            estimates.sort(BY_ERROR);
            estimates = firstOfEachBasin(estimates, most);
        }
        return estimates.get(0);
    }

    private SearchState orWithLateDecline(SearchState winner, List<LateDecline> declines) {
        SearchState best = winner;
        for (LateDecline decline : declines) {
            SearchState estimate = SearchState.rough(decline.graftedOn(winner.point()));
            solver.improve(estimate, lower, upper, TRIAL_STEPS, ROUND_TOLERANCE);
            if (estimate.error() < HOPELESS * winner.error()) {
                solver.improve(estimate, lower, upper, STEPS_TO_MINIMUM, ROUND_TOLERANCE);
            }
            if (estimate.error() < best.error()) {
                best = estimate;
            }
        }
        return best;
    }

    private List<SearchState> firstOfEachBasin(List<SearchState> estimates, int most) {
        List<SearchState> kept = new ArrayList<>();
        for (SearchState estimate : estimates) {
            if (kept.size() < most && !sharesBasin(estimate.point(), kept)) {
                kept.add(estimate);
            }
        }
        return kept;
    }

    private boolean sharesBasin(double[] point, List<SearchState> others) {
        for (SearchState other : others) {
            double squares = 0;
            for (int i = 0; i < SearchSpace.SIZE; i++) {
                double apart = (point[i] - other.point()[i]) / units[i];
                squares += apart * apart;
            }
            if (squares < BASIN_WIDTH * BASIN_WIDTH) {
                return true;
            }
        }
        return false;
    }

    private double[] walk(SearchState start) {
        SearchState best = start;
        // Keeps going in a direction while it pays, and stops when every direction has been tried in vain.
        for (int direction = 0, inVain = 0; inVain < NEIGHBOURS.length; ) {
            int t0 = (int) best.point()[SearchSpace.T0] + NEIGHBOURS[direction][0];
            int span = SearchSpace.wholeSpan(best.point()) + NEIGHBOURS[direction][1];
            SearchState next = isAllowed(t0, span) ? newton(best.point(), t0, span) : best;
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
        return t0 >= lower[SearchSpace.T0]
                && t0 <= upper[SearchSpace.T0]
                && span >= space.shortestSpan()
                && span <= space.longestSpan();
    }

    /** Moves a point to these whole days and refines a, gamma and the shift there. */
    private SearchState newton(double[] from, int t0, int span) {
        double logSpan = Elementary.log(span);
        SearchState estimate = SearchState.close(from);
        // The shift makes up for most of a change in t0, and gamma for most of one in t1.
        estimate.point()[SearchSpace.START] += t0 - from[SearchSpace.T0];
        estimate.point()[SearchSpace.DAMPING] += logSpan - from[SearchSpace.LOG_SPAN];
        wholeLower[SearchSpace.T0] = wholeUpper[SearchSpace.T0] = t0;
        wholeLower[SearchSpace.LOG_SPAN] = wholeUpper[SearchSpace.LOG_SPAN] = logSpan;
        solver.improve(estimate, wholeLower, wholeUpper, NEWTON_STEPS, TOLERANCE);
        return estimate;
    }
}
