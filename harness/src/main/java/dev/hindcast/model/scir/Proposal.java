package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;

/**
 * Draws (beta, B) for given k and lambda from a heavy-tailed likeness of their conditional posterior, and weighs the
 * draw against the exact posterior, with both precisions integrated out. Not thread-safe.
 */
final class Proposal {
    /** The scale at which Student's t with two degrees of freedom best covers a unit normal. */
    private static final double T2_SCALE = 0.85;

    private final Priors priors;
    private final Regression regression;
    private final Observations.Removals removals;

    // Set by weigh.
    double beta;
    double brake;
    double squares;
    private double inverseDensity;

    Proposal(Priors priors, Regression regression, Observations.Removals removals) {
        this.priors = priors;
        this.regression = regression;
        this.removals = removals;
    }

    /**
     * Turns two uniform numbers into a draw at the regression's k.
     *
     * @param soFar 1 over the density with which log k and log lambda were drawn
     * @return the log of the posterior density over the proposal's, up to a constant
     */
    double weigh(double k, double lambda, double logLambda, double soFar, double forBeta, double forBrake) {
        regression.optimise(lambda);
        int freedom = Math.max(1, regression.residuals + priors.priorResiduals() - 2);
        double variance = (regression.leastSquares + 2 * priors.precisionRate()) / freedom;
        inverseDensity = soFar;
        regression.bracketBeta(4 * variance); // two standard deviations each way
        double deviation = (regression.highBeta - regression.lowBeta) / 3.5 + 1e-12; // erring on the wide side
        beta = draw((regression.lowBeta + regression.highBeta) / 2, deviation, 0, priors.maxBeta(), forBeta);
        brake = draw(
                regression.brakeCentre(beta - lambda),
                Math.sqrt(variance / regression.brakeCurvature()),
                regression.leastShare * beta,
                regression.mostShare * beta,
                forBrake);
        squares = regression.squares(beta - lambda, brake);
        // The priors are flat in (beta, lambda, p, q); this is the Jacobian to (beta, log lambda, log k, B).
        double jacobian = k * k * lambda / beta;
        double logWeight = Elementary.log(jacobian * inverseDensity)
                - priors.shape(regression.residuals) * Elementary.log(priors.rate(squares))
                - priors.shape(removals.days()) * Elementary.log(priors.rate(removals.squaresAround(logLambda)));
        return Double.isNaN(logWeight) ? Double.NEGATIVE_INFINITY : logWeight;
    }

    /** Stands in for a truncated normal with a truncated t(2), whose distribution function inverts in closed form. */
    private double draw(double centre, double deviation, double low, double high, double uniform) {
        double mode = Elementary.clamp(centre, low, high);
        // Beyond its centre a normal falls off faster; and a scale far wider than the range only loses digits.
        double scale = T2_SCALE * Math.min(deviation / (1 + Math.abs(centre - mode) / deviation), 4 * (high - low));
        double twice = 2 * scale * scale;
        double from = (low - mode) / Math.sqrt(twice + (low - mode) * (low - mode));
        double to = (high - mode) / Math.sqrt(twice + (high - mode) * (high - mode));
        double at = from + uniform * (to - from);
        double stretch = Math.sqrt(2 / (1 - at * at));
        inverseDensity *= scale * (to - from) / 2 * stretch * stretch * stretch;
        return Elementary.clamp(mode + scale * at * stretch, low, high);
    }
}
