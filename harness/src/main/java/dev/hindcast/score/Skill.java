package dev.hindcast.score;

import dev.hindcast.numerics.Elementary;

/**
 * Relative skill as scoringutils defines it, in logarithms.
 *
 * <p>It is computed from <i>pairwise sums</i>: at {@code i * models + j}, model i's total loss on the targets that it
 * shares with model j. A pair that shares no target has 0, and one that does has at least {@link #NO_LOSS}, so sums
 * can be added up without a branch.
 */
final class Skill {
    /** The total of a model that made no error. */
    static final double NO_LOSS = Double.MIN_NORMAL;
    /** A model without any loss would otherwise make every ratio 0 or infinite. */
    private static final double LEAST_RATIO = 1e-12;

    private final int models;
    private final double[] sums;
    private final double[] logTheta;
    /** For each model, the models that it shares a target with, itself included. */
    private final int[] opponents;

    Skill(int models, double[] sums) {
        this.models = models;
        this.sums = sums;
        logTheta = new double[models];
        opponents = new int[models];
        for (int i = 0; i < models; i++) {
            for (int j = 0; j < models; j++) {
                if (sums[i * models + j] > 0) {
                    logTheta[i] += Elementary.log(Elementary.clamp(ratio(i, j), LEAST_RATIO, 1 / LEAST_RATIO));
                    opponents[i]++;
                }
            }
            logTheta[i] = opponents[i] > (models == 1 ? 0 : 1) ? logTheta[i] / opponents[i] : Double.NaN;
        }
    }

    static void accumulate(double[] totals, double times, double[] sums) {
        for (int pair = 0; pair < totals.length; pair++) {
            totals[pair] += times * sums[pair];
        }
    }

    private double ratio(int model, int opponent) {
        return sums[model * models + opponent] / sums[opponent * models + model];
    }

    int models() {
        return models;
    }

    /** For each model, the mean over its opponents of the log of the ratio of their losses. Not a copy. */
    double[] logTheta() {
        return logTheta;
    }

    double logRelative(int model, int reference) {
        return logTheta[model] - logTheta[reference];
    }

    /** Returns 0 if only the model made no error on the targets that the two share, and infinity if only the reference did. */
    double relative(int model, int reference) {
        if (isCapped(model, reference)) {
            return ratio(model, reference) < 1 ? 0 : Double.POSITIVE_INFINITY;
        }
        return Elementary.exp(logRelative(model, reference));
    }

    /** Whether one of the two made no error where the other did, so that their ratio has no interval. */
    boolean isCapped(int model, int opponent) {
        return ratio(model, opponent) < LEAST_RATIO || ratio(model, opponent) > 1 / LEAST_RATIO;
    }

    /** How far the pairwise sums of one date or location move each model's log skill. Over all of them this adds up to 0. */
    double[] influence(double[] part) {
        double[] influence = new double[models];
        for (int i = 0; i < models; i++) {
            for (int j = 0; j < models; j++) {
                int own = i * models + j;
                int theirs = j * models + i;
                if (sums[own] > 0 && !isCapped(i, j)) {
                    influence[i] += (part[own] / sums[own] - part[theirs] / sums[theirs]) / opponents[i];
                }
            }
        }
        return influence;
    }
}
