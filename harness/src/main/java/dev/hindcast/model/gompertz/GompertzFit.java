package dev.hindcast.model.gompertz;

import dev.hindcast.model.FitException;
import dev.hindcast.model.wave.FittedCurve;
import dev.hindcast.numerics.Elementary;
import java.util.Arrays;
import java.util.List;

/**
 * The weighted least-squares fit of N(t) = N0 exp(mu0 (1 - e^(-a t)) / a) to one window, with N0 its first count.
 *
 * <p>It is solved in other coordinates. With the decay d = e^(-a) and b the first day's log growth, log(N / N0) is
 * b (1 + d + ... + d^(t-1)). That is a polynomial, and both ends of a's range are ordinary points of it: d = 1 is pure
 * exponential growth, and d = 0 one jump and then a flat line.
 */
final class GompertzFit {
    private static final int MAX_STEPS = 200;
    private static final int MAX_HALVINGS = 40;
    /** A step that promises less than this share of the error is not worth taking. */
    private static final double TOLERANCE = 1e-13;
    /** Of the weighted sum of squared counts: an error this small is rounding. */
    private static final double EXACT = 1e-28;

    private static final double SINGULAR_BELOW = 1e-13;
    private static final double SERIES_BELOW = 1e-5;

    private final double[] counts;
    private final double[] weights;
    private final double[] shape;
    private final double[] shapeSlope;
    private final double[] shapeBend;
    private final double[] curve;

    // The total log growth over the window stands in for b while solving, as it hardly moves when the decay does.
    private double growth;
    private double decay;
    private double error;

    // J'WJ and J'Wr by (growth, decay), and what the residuals add to J'WJ in the true Hessian.
    private double gg;
    private double gd;
    private double dd;
    private double towardGrowth;
    private double towardDecay;
    private double bendGg;
    private double bendGd;
    private double bendDd;
    private double stepGrowth;
    private double stepDecay;

    /** Fits {@code counts}, whose first is positive, and prepares the curve for {@code ahead} more days. */
    GompertzFit(double[] counts, double[] weights, int ahead) {
        this.counts = counts;
        this.weights = weights;
        shape = new double[counts.length + ahead];
        shapeSlope = new double[shape.length];
        shapeBend = new double[shape.length];
        curve = new double[shape.length];
        start();
        minimise();
        evaluate(growth, decay, shape.length);
    }

    /** Takes the decay from how much less the window's second half grew than its first. */
    private void start() {
        int last = counts.length - 1;
        int half = last / 2;
        double floor = counts[0] * 1e-3;
        growth = Elementary.log(Math.max(counts[last], floor) / counts[0]);
        double first = Elementary.log(Math.max(counts[half], floor) / counts[0]);
        double ratio = (growth - first) * half / (first * (last - half));
        decay = ratio > 0 ? Elementary.clamp(Elementary.pow(ratio, 2.0 / last), 0.5, 1) : 0.95;
    }

    private void minimise() {
        int last = counts.length - 1;
        double exact = EXACT * weights[last] * counts[last] * counts[last];
        error = evaluate(growth, decay, counts.length);
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            linearise();
            if (!(chooseStep() > TOLERANCE * error + exact) || !takeStep()) {
                return;
            }
        }
        throw new FitException("the Gompertz fit did not converge in " + MAX_STEPS + " steps");
    }

    /** Newton's step where the Hessian is positive definite, else Gauss-Newton's. Returns the gain it promises. */
    private double chooseStep() {
        boolean convex = gg > bendGg && (gg - bendGg) * (dd - bendDd) > (gd - bendGd) * (gd - bendGd);
        double hgg = convex ? gg - bendGg : gg;
        double hgd = convex ? gd - bendGd : gd;
        double hdd = convex ? dd - bendDd : dd;
        double reduced = hdd - hgd * hgd / hgg;
        double wanted = reduced > SINGULAR_BELOW * hdd ? (towardDecay - hgd * towardGrowth / hgg) / reduced : 0;
        stepDecay = Elementary.clamp(Elementary.clamp(wanted, -0.5, 0.5), -decay, 1 - decay);
        if (stepDecay == 0 && gg > bendGg) {
            hgg = gg - bendGg;
        }
        stepGrowth = (towardGrowth - hgd * stepDecay) / hgg;
        return stepGrowth * towardGrowth + stepDecay * towardDecay;
    }

    private boolean takeStep() {
        double share = Math.min(1, 2 / Math.abs(stepGrowth));
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++, share /= 2) {
            double nextGrowth = growth + share * stepGrowth;
            double nextDecay = Elementary.clamp(decay + share * stepDecay, 0, 1);
            double nextError = evaluate(nextGrowth, nextDecay, counts.length);
            if (nextError < error) {
                growth = nextGrowth;
                decay = nextDecay;
                error = nextError;
                return true;
            }
        }
        return false;
    }

    /** Sets the curve, and its shape (0 on the window's first day, 1 on its last) with two derivatives by the decay. */
    private double evaluate(double atGrowth, double atDecay, int days) {
        double sum = 0;
        double slope = 0;
        double bend = 0;
        for (int t = 1; t < days; t++) {
            bend = bend * atDecay + 2 * slope;
            slope = slope * atDecay + sum;
            sum = sum * atDecay + 1;
            shape[t] = sum;
            shapeSlope[t] = slope;
            shapeBend[t] = bend;
        }
        int last = counts.length - 1;
        double scale = 1 / shape[last];
        double lastSlope = shapeSlope[last];
        double lastBend = shapeBend[last];
        curve[0] = counts[0];
        for (int t = 1; t < days; t++) {
            shape[t] *= scale;
            shapeSlope[t] = (shapeSlope[t] - shape[t] * lastSlope) * scale;
            shapeBend[t] = (shapeBend[t] - 2 * shapeSlope[t] * lastSlope - shape[t] * lastBend) * scale;
            curve[t] = counts[0] * Elementary.exp(atGrowth * shape[t]);
        }
        double squares = 0;
        for (int t = 1; t <= last; t++) {
            squares += weights[t] * (counts[t] - curve[t]) * (counts[t] - curve[t]);
        }
        return squares;
    }

    private void linearise() {
        gg = gd = dd = towardGrowth = towardDecay = bendGg = bendGd = bendDd = 0;
        for (int t = 1; t < counts.length; t++) {
            double byGrowth = shape[t];
            double byDecay = growth * shapeSlope[t];
            double square = weights[t] * curve[t] * curve[t];
            double pull = weights[t] * curve[t] * (counts[t] - curve[t]);
            gg += square * byGrowth * byGrowth;
            gd += square * byGrowth * byDecay;
            dd += square * byDecay * byDecay;
            towardGrowth += pull * byGrowth;
            towardDecay += pull * byDecay;
            bendGg += pull * byGrowth * byGrowth;
            bendGd += pull * (byGrowth * byDecay + shapeSlope[t]);
            bendDd += pull * (byDecay * byDecay + growth * shapeBend[t]);
        }
    }

    /** N(t), with t = 0 on the window's first day. */
    double at(int t) {
        return curve[t];
    }

    /** The t of the window's last day. */
    int last() {
        return counts.length - 1;
    }

    /** The curve with its slopes by the growth and the decay. */
    FittedCurve curve() {
        double[] byGrowth = new double[curve.length];
        double[] byDecay = new double[curve.length];
        Arrays.setAll(byGrowth, t -> curve[t] * shape[t]);
        Arrays.setAll(byDecay, t -> curve[t] * growth * shapeSlope[t]);
        return new FittedCurve(counts, weights, curve, List.of(byGrowth, byDecay));
    }

    /** The standard error of a new observation on day t. */
    double predictionError(int t) {
        return Math.sqrt(variance() * (1 + leverage(curve[t] * shape[t], curve[t] * growth * shapeSlope[t])));
    }

    /** The standard error, to first order, of a function of the fit's a and mu0, both finite. */
    double standardError(double byA, double byMu0) {
        double length = counts.length - 1;
        double a = a();
        double remaining = Elementary.exp(-a * length);
        // growth = mu0 (1 - e^(-a T)) / a, so at a fixed growth mu0 moves with a.
        double mu0ByA = mu0() * (1 / a - length * remaining / (1 - remaining));
        return error(byMu0 * mu0() / growth, -(byA + byMu0 * mu0ByA) / decay);
    }

    /** The standard errors of mu0, a and K to first order; NaN where the curve does not depend on a, or K is infinite. */
    record StandardErrors(double mu0, double a, double finalSize) {}

    StandardErrors standardErrors() {
        if (isSingular()) {
            return new StandardErrors(Double.NaN, Double.NaN, Double.NaN);
        }
        // mu0 = b f and log(K / N0) = b / gap, with b the first day's log growth and f = a / gap.
        double gap = 1 - decay;
        double f = gap == 0 ? 1 : a() / gap;
        double fByDecay = gap < SERIES_BELOW ? -0.5 - gap * 2 / 3 : (f - 1 / decay) / gap;
        double b = growth * shape[1];
        double bByDecay = growth * shapeSlope[1];
        double size = finalSize();
        return new StandardErrors(
                error(shape[1] * f, bByDecay * f + b * fByDecay),
                error(0, 1 / decay),
                Double.isFinite(size) ? size * error(shape[1] / gap, (bByDecay + b / gap) / gap) : Double.NaN);
    }

    private double error(double byGrowth, double byDecay) {
        return Math.sqrt(variance() * leverage(byGrowth, byDecay));
    }

    /** At an infinite a, or with no growth, the curve does not depend on a, and J'WJ has rank 1. */
    private boolean isSingular() {
        return decay == 0 || !(dd - gd * gd / gg > SINGULAR_BELOW * dd);
    }

    /** g' (J'WJ)^+ g. */
    private double leverage(double byGrowth, double byDecay) {
        double reduced = dd - gd * gd / gg;
        double across = byDecay - byGrowth * gd / gg;
        return byGrowth * byGrowth / gg + (isSingular() ? 0 : across * across / reduced);
    }

    private double variance() {
        return error / degreesOfFreedom();
    }

    int degreesOfFreedom() {
        return counts.length - 2;
    }

    double a() {
        return decay == 1 ? 0 : -Elementary.log(decay);
    }

    double mu0() {
        double firstDay = growth * shape[1];
        return decay == 1 || growth == 0 ? firstDay : firstDay * a() / (1 - decay);
    }

    /** K, which is infinite under pure exponential growth. */
    double finalSize() {
        double exponent = growth == 0 ? 0 : growth * shape[1] / (1 - decay);
        return exponent > 690 ? Double.POSITIVE_INFINITY : exponent < -690 ? 0 : counts[0] * Elementary.exp(exponent);
    }

    /** The weighted coefficient of determination; 1 for a flat window, which the curve meets exactly. */
    double r2() {
        double weight = 0;
        double sum = 0;
        double squares = 0;
        for (int t = 0; t < counts.length; t++) {
            double rise = counts[t] - counts[0];
            weight += weights[t];
            sum += weights[t] * rise;
            squares += weights[t] * rise * rise;
        }
        return squares == 0 ? 1 : 1 - error / (squares - sum * sum / weight);
    }
}
