package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;

/**
 * What SCIR reads from a history, with days counted from the first that it fits.
 *
 * @param logActive log I by day; NaN where I is not positive, which adds no residual
 * @param removals the regression of log X on log I
 * @param removed the deaths and recoveries up to the last day
 */
record Observations(double[] logActive, Removals removals, double removed) {
    /** The count, mean and sum of squared deviations of log(X / I), which is normal around log lambda. */
    record Removals(int days, double mean, double squares) {
        double squaresAround(double logLambda) {
            return squares + days * (logLambda - mean) * (logLambda - mean);
        }
    }

    static Observations of(History history, int first) {
        double[] logActive = new double[history.periods() - first];
        double[] ratios = new double[logActive.length];
        int count = 0;
        boolean removing = false;
        for (int day = 0; day < logActive.length; day++) {
            double active = history.active(first + day);
            double removals = day == 0 ? 0 : removed(history, first + day) - removed(history, first + day - 1);
            logActive[day] = active > 0 ? Elementary.log(active) : Double.NaN;
            removing |= removals > 1;
            if (removing && active > 0) {
                ratios[count++] = Elementary.log(Math.max(removals, 1)) - logActive[day];
            }
        }
        double mean = 0;
        for (int i = 0; i < count; i++) {
            mean += ratios[i] / count;
        }
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += (ratios[i] - mean) * (ratios[i] - mean);
        }
        return new Observations(logActive, new Removals(count, mean, squares), removed(history, history.periods() - 1));
    }

    private static double removed(History history, int day) {
        return history.total(Measure.CASES, day) - history.active(day);
    }

    int lastDay() {
        return logActive.length - 1;
    }
}
