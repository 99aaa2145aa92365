package dev.hindcast.model.scir;

import dev.hindcast.numerics.Elementary;

/**
 * The squared error in log I, which for a given k is a quadratic in two numbers. With r = beta - lambda and the brake
 * B = beta q / k, log I rises by r t until confinement and by r u - B h(u) after it. Not thread-safe.
 */
final class Regression {
    /** As a share of the curvature in r. */
    static final double LEAST_CURVATURE = 1e-12;
    /** More than rounding could make of an error, as a share of the error of a flat line. */
    private static final double ROUNDING = 1e-6;

    final int residuals;
    /** The sums of t^2, t y and y^2, with y the rise in log I over the t days since the start or since confinement. */
    final double tt;

    final double ty;
    final double yy;
    private final Priors priors;
    private double hh;
    private double uh;
    private double zh;
    private double perHh;

    /** The priors of p and q keep B / beta between these two. */
    double leastShare;

    double mostShare;

    // Set by optimise.
    double leastSquares;
    double bestBeta;

    // Set by bracketBeta.
    double lowBeta;
    double highBeta;

    // The error as a function of beta, with B at its best and with B on either edge of the priors.
    private final Parabola free = new Parabola();
    private final Parabola lowEdge = new Parabola();
    private final Parabola highEdge = new Parabola();
    private double lambda;

    private static final class Parabola {
        double centre;
        double flatness;
        double bottom;

        /** How far from the centre the parabola reaches {@code level}; NaN if it is always above. */
        double reach(double level) {
            return Math.sqrt((level - bottom) * flatness);
        }
    }

    Regression(double[] logActive, int confinement, Priors priors) {
        this.priors = priors;
        int count = 0;
        double sumTt = 0;
        double sumTy = 0;
        double sumYy = 0;
        for (int day = 1; day < logActive.length; day++) {
            int from = day <= confinement ? 0 : confinement;
            double rise = logActive[day] - logActive[from];
            if (!Double.isNaN(rise)) {
                double t = day - from;
                count++;
                sumTt += t * t;
                sumTy += t * rise;
                sumYy += rise * rise;
            }
        }
        residuals = count;
        tt = sumTt;
        ty = sumTy;
        yy = sumYy;
    }

    /** Moves to one value of k, the {@code index}-th of {@code sums}. */
    void select(ConfinementSums sums, int index) {
        hh = sums.hh[index];
        uh = sums.uh[index];
        zh = sums.zh[index];
        perHh = hh > 0 ? 1 / hh : 0;
        leastShare = priors.leastShare(sums.k[index]);
        mostShare = priors.mostShare(sums.k[index]);
    }

    /** Whether the error at a k is clearly above {@code level} for every r and B: far cheaper than to optimise. */
    boolean isAlwaysAbove(ConfinementSums sums, int index, double level) {
        double atHh = sums.hh[index];
        double atUh = sums.uh[index];
        double atZh = sums.zh[index];
        double determinant = tt * atHh - atUh * atUh;
        return atHh * ty * ty + atZh * (tt * atZh - 2 * atUh * ty) < (yy * (1 - ROUNDING) - level) * determinant;
    }

    private double flatness(double curvature) {
        return 1 / Math.max(curvature, LEAST_CURVATURE * tt);
    }

    double squares(double r, double brake) {
        return Math.max(0, yy + r * (r * tt - 2 * ty) + brake * (brake * hh + 2 * (zh - r * uh)));
    }

    /** The best brake for r, bounds aside. */
    double brakeCentre(double r) {
        return (r * uh - zh) * perHh;
    }

    /** Finds the least error within the priors, which for a given lambda make a triangle in (beta, B). */
    void optimise(double atLambda) {
        lambda = atLambda;
        free.flatness = flatness(tt - uh * uh * perHh);
        free.centre = lambda + (ty - uh * zh * perHh) * free.flatness;
        free.bottom = squares(free.centre - lambda, brakeCentre(free.centre - lambda));
        bestBeta = Elementary.clamp(free.centre, 0, priors.maxBeta());
        leastSquares = squares(bestBeta - lambda, allowedBrake(bestBeta));
        tryEdge(lowEdge, leastShare);
        tryEdge(highEdge, mostShare);
    }

    private void tryEdge(Parabola edge, double share) {
        edge.flatness = flatness(tt - share * (2 * uh - share * hh));
        edge.centre = (ty + lambda * tt - share * (zh + lambda * uh)) * edge.flatness;
        edge.bottom = squares(edge.centre - lambda, share * edge.centre);
        double beta = Elementary.clamp(edge.centre, 0, priors.maxBeta());
        double squares = beta == edge.centre ? edge.bottom : squares(beta - lambda, share * beta);
        if (squares < leastSquares) {
            leastSquares = squares;
            bestBeta = beta;
        }
    }

    private double allowedBrake(double beta) {
        return Elementary.clamp(brakeCentre(beta - lambda), leastShare * beta, mostShare * beta);
    }

    /** After {@link #optimise}, finds the range of beta in which the error can be within {@code slack} of its least. */
    void bracketBeta(double slack) {
        double level = leastSquares + slack;
        lowBeta = bestBeta;
        highBeta = bestBeta;
        // The range ends where the ellipse at this level turns round inside the triangle, or else crosses an edge.
        double reach = free.reach(level);
        includeIfInside(free.centre - reach);
        includeIfInside(free.centre + reach);
        includeCrossing(lowEdge, level);
        includeCrossing(highEdge, level);
    }

    private void includeIfInside(double turn) {
        double beta = Elementary.clamp(turn, 0, priors.maxBeta());
        if (allowedBrake(beta) == brakeCentre(beta - lambda)) {
            include(beta);
        }
    }

    private void includeCrossing(Parabola edge, double level) {
        double reach = edge.reach(level);
        if (edge.centre + reach > 0 && edge.centre - reach < priors.maxBeta()) {
            include(Math.max(0, edge.centre - reach));
            include(Math.min(priors.maxBeta(), edge.centre + reach));
        }
    }

    private void include(double beta) {
        lowBeta = beta < lowBeta ? beta : lowBeta;
        highBeta = beta > highBeta ? beta : highBeta;
    }
}
