package dev.hindcast.model.rt;

import dev.hindcast.numerics.BoundedLeastSquares;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Takes starting points to a minimum with whole t0 and t1. The starts race with t0 and t1 real, the slower half dropping
 * out after each heat. The winner is rounded, and then come the paper's Newton refinement and its step 4, the walk
 * through neighbouring days.
 */
final class Refinement {
    private static final int FIRST_HEAT_STEPS = 3;
    private static final int FINAL_STEPS = 60;
    private static final int NEWTON_STEPS = 20;
    private static final double RACE_TOLERANCE = 1e-5;
    private static final double TOLERANCE = 1e-6;
    private static final int[][] NEIGHBOURS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

    private final BoundedLeastSquares solver = new BoundedLeastSquares(Space.SIZE);
    private final Space space;
    private final Problem problem;
    private final double[] lower;
    private final double[] upper;
    private final double[] wholeLower;
    private final double[] wholeUpper;

    private static final class Candidate {
        final double[] x;
        double error;

        Candidate(double[] x) {
            this.x = x.clone();
        }
    }

    Refinement(Space space, Problem problem, double[] lower, double[] upper) {
        this.space = space;
        this.problem = problem;
        this.lower = lower;
        this.upper = upper;
        wholeLower = lower.clone();
        wholeUpper = upper.clone();
    }

    double[] from(List<double[]> starts) {
        double[] relaxed = race(starts);
        double[] best = relaxed.clone();
        double error = newton(best, (int) Math.round(relaxed[Space.T0]), Space.wholeSpan(relaxed));
        return walk(best, error);
    }

    private double[] race(List<double[]> starts) {
        List<Candidate> candidates = new ArrayList<>();
        starts.forEach(start -> candidates.add(new Candidate(start)));
        for (int steps = FIRST_HEAT_STEPS; candidates.size() > 1; steps *= 2) {
            for (Candidate candidate : candidates) {
                candidate.error = solver.minimise(problem, candidate.x, lower, upper, steps, RACE_TOLERANCE);
            }
            candidates.sort(Comparator.comparingDouble(candidate -> candidate.error));
            candidates.subList(candidates.size() / 2, candidates.size()).clear();
        }
        double[] winner = candidates.get(0).x;
        solver.minimise(problem, winner, lower, upper, FINAL_STEPS, RACE_TOLERANCE);
        return winner;
    }

    private double[] walk(double[] start, double startError) {
        double[] best = start;
        double[] next = new double[Space.SIZE];
        double error = startError;
        // Keeps going in a direction while it pays, and stops when every direction has been tried in vain.
        for (int direction = 0, inVain = 0; inVain < NEIGHBOURS.length; ) {
            System.arraycopy(best, 0, next, 0, Space.SIZE);
            int t0 = (int) best[Space.T0] + NEIGHBOURS[direction][0];
            int span = Space.wholeSpan(best) + NEIGHBOURS[direction][1];
            double nextError = isAllowed(t0, span) ? newton(next, t0, span) : Double.NaN;
            if (nextError < error * (1 - TOLERANCE)) {
                System.arraycopy(next, 0, best, 0, Space.SIZE);
                error = nextError;
                inVain = 0;
            } else {
                inVain++;
                direction = (direction + 1) % NEIGHBOURS.length;
            }
        }
        return best;
    }

    private boolean isAllowed(int t0, int span) {
        return t0 >= lower[Space.T0]
                && t0 <= upper[Space.T0]
                && span >= space.shortestSpan()
                && span <= space.longestSpan();
    }

    /** Moves x to these whole days and refines a, gamma and the shift there. */
    private double newton(double[] x, int t0, int span) {
        double logSpan = Elementary.log(span);
        // The shift makes up for most of a change in t0, and gamma for most of one in t1.
        x[Space.START] += t0 - x[Space.T0];
        x[Space.DAMPING] += logSpan - x[Space.LOG_SPAN];
        wholeLower[Space.T0] = wholeUpper[Space.T0] = t0;
        wholeLower[Space.LOG_SPAN] = wholeUpper[Space.LOG_SPAN] = logSpan;
        return solver.minimise(problem, x, wholeLower, wholeUpper, NEWTON_STEPS, TOLERANCE);
    }
}
