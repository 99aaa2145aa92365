package dev.hindcast.model.scir;

import dev.hindcast.model.Settings;

/** Each rate is uniform from 0 to its limit, and both precisions have the same gamma prior. */
record Priors(double maxBeta, double maxLambda, double maxP, double maxQ, double precisionShape, double precisionRate) {
    /** Eq. 5 of the paper. */
    static final Priors AS_PUBLISHED = new Priors(1, 1, 5, 5, 0.01, 0.01);

    Priors configure(Settings settings) {
        return new Priors(
                limit(settings, "beta", maxBeta),
                limit(settings, "lambda", maxLambda),
                limit(settings, "p", maxP),
                limit(settings, "q", maxQ),
                settings.number("precision-shape", precisionShape, 1e-3, 100, "of the gamma prior of each 1 / sigma^2"),
                settings.number("precision-rate", precisionRate, 1e-6, 100, "of the gamma prior of each 1 / sigma^2"));
    }

    private static double limit(Settings settings, String rate, double fallback) {
        return settings.number("max-" + rate, fallback, 0.01, 100, "the upper end of " + rate + "'s uniform prior");
    }

    /** The limit of k = p + q. */
    double maxK() {
        return maxP + maxQ;
    }

    /** The least q / k that leaves p within its limit. */
    double leastShare(double k) {
        return shareBeyond(maxP, k);
    }

    /** The most q / k that leaves q within its limit. */
    double mostShare(double k) {
        return 1 - shareBeyond(maxQ, k);
    }

    private static double shareBeyond(double limit, double k) {
        return k > limit ? 1 - limit / k : 0;
    }

    /** The whole number of residuals that the prior of a precision is worth. */
    int priorResiduals() {
        return (int) (2 * precisionShape);
    }

    /** Of a precision's gamma posterior. */
    double shape(int residuals) {
        return precisionShape + residuals / 2.0;
    }

    double rate(double squares) {
        return precisionRate + squares / 2;
    }
}
