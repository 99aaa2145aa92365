package dev.hindcast.numerics;

/**
 * Damped Gauss-Newton (Levenberg-Marquardt) for a handful of parameters within bounds. Commons Math's optimiser has no
 * bounds and allocates at every step; this one runs hundreds of steps a fit without allocating. Not thread-safe.
 */
public final class BoundedLeastSquares {
    private static final double FIRST_DAMPING = 1e-4;
    private static final double LEAST_DAMPING = 1e-12;
    private static final double MOST_DAMPING = 1e8;

    private final int size;
    private final double[] descent;
    private final double[][] curvature;
    private final double[][] factor;
    private final double[] step;
    private final double[] solution;
    private final double[] trial;
    private final boolean[] free;
    private final int[] moving;

    public BoundedLeastSquares(int size) {
        this.size = size;
        descent = new double[size];
        curvature = new double[size][size];
        factor = new double[size][size];
        step = new double[size];
        solution = new double[size];
        trial = new double[size];
        free = new boolean[size];
        moving = new int[size];
    }

    /**
     * Improves {@code x} in place until a step gains less than {@code tolerance} of the error. A parameter whose
     * bounds are equal is held fixed.
     *
     * @return the error at {@code x}
     */
    public double minimise(
            Problem problem, double[] x, double[] lower, double[] upper, int maxSteps, double tolerance) {
        for (int i = 0; i < size; i++) {
            x[i] = Elementary.clamp(x[i], lower[i], upper[i]);
            free[i] = lower[i] < upper[i];
        }
        double error = problem.error(x);
        double damping = FIRST_DAMPING;
        for (int steps = 0; steps < maxSteps && error > 0 && error < Double.POSITIVE_INFINITY; steps++) {
            problem.linearise(free, descent, curvature);
            double trialError;
            for (double growth = 4; ; damping *= growth, growth *= 2) {
                if (damping > MOST_DAMPING) {
                    return error;
                }
                double promised = propose(x, lower, upper, damping);
                if (promised >= 0 && promised <= tolerance * error && damping <= FIRST_DAMPING) {
                    return error;
                }
                trialError = promised > 0 ? problem.error(trial) : Double.NaN;
                if (trialError < error) {
                    double agreement = (error - trialError) / promised;
                    damping = Math.max(LEAST_DAMPING, damping * (agreement > 0.5 ? 0.1 : agreement > 0.2 ? 1 : 3));
                    break;
                }
            }
            boolean settled = error - trialError <= tolerance * error;
            System.arraycopy(trial, 0, x, 0, size);
            error = trialError;
            if (settled) {
                break;
            }
        }
        return error;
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

    /** Solves the damped normal equations of the moving parameters by Cholesky's method. */
    private boolean solve(int count, double damping) {
        for (int row = 0; row < count; row++) {
            double[] factorRow = factor[row];
            double[] curvatureRow = curvature[moving[row]];
            double right = descent[moving[row]] - curvatureAlongStep(moving[row]);
            double diagonal = curvatureRow[moving[row]] * (1 + damping);
            for (int column = 0; column < row; column++) {
                double sum = curvatureRow[moving[column]];
                for (int k = 0; k < column; k++) {
                    sum -= factorRow[k] * factor[column][k];
                }
                factorRow[column] = sum * factor[column][column];
                diagonal -= factorRow[column] * factorRow[column];
                right -= factorRow[column] * solution[column];
            }
            if (!(diagonal > 0)) {
                return false;
            }
            factorRow[row] = 1 / Math.sqrt(diagonal); // kept as its inverse
            solution[row] = right * factorRow[row];
        }
        for (int row = count - 1; row >= 0; row--) {
            for (int k = row + 1; k < count; k++) {
                solution[row] -= factor[k][row] * solution[k];
            }
            solution[row] *= factor[row][row];
        }
        return true;
    }
}
