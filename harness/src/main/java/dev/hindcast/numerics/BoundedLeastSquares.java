package dev.hindcast.numerics;

/**
 * Damped Gauss-Newton (Levenberg) for a handful of parameters within bounds. Commons Math's optimiser has no bounds and
 * allocates at every step; this one runs hundreds of steps a fit without allocating. Not thread-safe.
 */
public final class BoundedLeastSquares {
    private static final double LEAST_DAMPING = 1e-12;
    private static final double MOST_DAMPING = 1e8;
    /** Keeps the normal equations solvable where the error, and so the damping, is all but 0. */
    private static final double STIFFENING = 1 + 1e-12;

    private final Problem problem;
    private final int size;
    private final double[] perSquaredUnit;
    private final double[] descent;
    private final double[][] curvature;
    private final double[][] equations;
    private final double[] step;
    private final double[] solution;
    private final double[] trial;
    private final boolean[] free;
    private final int[] moving;

    /**
     * @param units a sizeable change in each parameter. Damping in these, not by the curvature as Marquardt does, keeps
     *     a parameter that barely acts from leaping to its bound.
     */
    public BoundedLeastSquares(Problem problem, double[] units) {
        this.problem = problem;
        size = units.length;
        perSquaredUnit = new double[size];
        for (int i = 0; i < size; i++) {
            perSquaredUnit[i] = 1 / (units[i] * units[i]);
        }
        descent = new double[size];
        curvature = new double[size][size];
        equations = new double[size][size];
        step = new double[size];
        solution = new double[size];
        trial = new double[size];
        free = new boolean[size];
        moving = new int[size];
    }

    /**
     * Takes up to {@code steps} steps. The estimate has settled, and is left alone from then on, once a step gains less
     * than {@code tolerance} of the error. A parameter whose bounds are equal is held fixed.
     */
    public void improve(SearchState estimate, double[] lower, double[] upper, int steps, double tolerance) {
        if (estimate.settled) {
            return;
        }
        for (int i = 0; i < size; i++) {
            estimate.point[i] = Elementary.clamp(estimate.point[i], lower[i], upper[i]);
            free[i] = lower[i] < upper[i];
        }
        estimate.error = problem.error(estimate.point);
        for (int taken = 0; taken < steps && !estimate.settled; taken++) {
            estimate.settled = !takeStep(estimate, lower, upper, tolerance * estimate.error);
        }
    }

    /** Returns whether the error fell by more than {@code negligible}. */
    private boolean takeStep(SearchState estimate, double[] lower, double[] upper, double negligible) {
        double error = estimate.error;
        if (!(error > 0 && error < Double.POSITIVE_INFINITY)) {
            return false;
        }
        problem.linearise(free, descent, curvature);
        for (double growth = 4; estimate.damping <= MOST_DAMPING; estimate.damping *= growth, growth *= 2) {
            double promised = propose(estimate.point, lower, upper, estimate.damping * error);
            if (promised >= 0 && promised <= negligible) {
                return false;
            }
            double trialError = promised > 0 ? problem.error(trial) : Double.NaN;
            if (trialError < error) {
                double agreement = (error - trialError) / promised;
                double change = agreement > 0.5 ? 0.3 : agreement > 0.2 ? 1 : 3;
                estimate.damping = Math.max(LEAST_DAMPING, estimate.damping * change);
                estimate.error = trialError;
                System.arraycopy(trial, 0, estimate.point, 0, size);
                return error - trialError > negligible;
            }
        }
        return false;
    }

    /** Sets {@code trial} and returns the fall in error that the linear model promises there. */
    private double propose(double[] x, double[] lower, double[] upper, double damping) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            step[i] = 0;
            trial[i] = x[i];
            boolean pinned = (x[i] <= lower[i] && descent[i] <= 0) || (x[i] >= upper[i] && descent[i] >= 0);
            if (free[i] && !pinned && curvature[i][i] > 0) {
                moving[count++] = i;
            }
        }
        // Merely clipping a step would leave the ridge. The first parameter to meet a bound stops there instead, and
        // the rest are solved for again.
        while (count > 0) {
            if (!solve(count, damping)) {
                return Double.NaN;
            }
            int blocked = firstToMeetBound(count, x, lower, upper);
            if (blocked < 0) {
                break;
            }
            int i = moving[blocked];
            trial[i] = solution[blocked] > 0 ? upper[i] : lower[i];
            step[i] = trial[i] - x[i];
            moving[blocked] = moving[--count];
        }
        for (int k = 0; k < count; k++) {
            step[moving[k]] = solution[k];
            trial[moving[k]] += solution[k];
        }
        double promised = 0;
        for (int i = 0; i < size; i++) {
            if (step[i] != 0) {
                promised += step[i] * (2 * descent[i] - curvatureAlongStep(i));
            }
        }
        return promised;
    }

    private int firstToMeetBound(int count, double[] x, double[] lower, double[] upper) {
        int first = -1;
        double soonest = 1;
        for (int k = 0; k < count; k++) {
            int i = moving[k];
            double room = solution[k] > 0 ? upper[i] - x[i] : x[i] - lower[i];
            if (room < soonest * Math.abs(solution[k])) {
                soonest = room / Math.abs(solution[k]);
                first = k;
            }
        }
        return first;
    }

    private double curvatureAlongStep(int i) {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            if (step[j] != 0) {
                sum += curvature[i][j] * step[j];
            }
        }
        return sum;
    }

    /** Solves the damped normal equations of the moving parameters, by elimination within their lower triangle. */
    private boolean solve(int count, double damping) {
        for (int row = 0; row < count; row++) {
            int i = moving[row];
            for (int column = 0; column < row; column++) {
                equations[row][column] = curvature[i][moving[column]];
            }
            equations[row][row] = curvature[i][i] * STIFFENING + damping * perSquaredUnit[i];
            solution[row] = descent[i] - curvatureAlongStep(i);
        }
        for (int pivot = 0; pivot < count; pivot++) {
            if (!(equations[pivot][pivot] > 0)) {
                return false;
            }
            double inverse = 1 / equations[pivot][pivot];
            for (int row = count - 1; row > pivot; row--) {
                double multiple = equations[row][pivot] * inverse;
                for (int column = pivot + 1; column <= row; column++) {
                    equations[row][column] -= multiple * equations[column][pivot];
                }
                solution[row] -= multiple * solution[pivot];
                equations[row][pivot] = multiple;
            }
            solution[pivot] *= inverse;
        }
        for (int row = count - 1; row > 0; row--) {
            for (int column = 0; column < row; column++) {
                solution[column] -= equations[row][column] * solution[row];
            }
        }
        return true;
    }
}
