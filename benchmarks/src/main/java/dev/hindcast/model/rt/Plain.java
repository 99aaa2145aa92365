package dev.hindcast.model.rt;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;

/** The reference: eqs. 4, 12, 13 and 15 of Alvarez (2020) as written, with F tabulated. Do not tune it. */
final class Plain {
    static final Registration.Lag LAG =
            new Registration.Lag(Rt.delay("incubation").orElseThrow(), 2);
    static final SearchSpace SPACE = new SearchSpace(Rate.POWER, Double.NaN, 60);

    /** F(n - 0.5 - 2) for whole n. */
    private static final double[] F = IntStream.range(0, 1000)
            .mapToDouble(n -> n - 2.5)
            .map(new LogNormalDistribution(null, 1.621, 0.418)::cumulativeProbability)
            .toArray();

    private Plain() {}

    /** y(0) to y(t1). */
    static double[] infected(double[] point) {
        Segment segment = SPACE.segment(point);
        double a = segment.a();
        double gamma = segment.gamma();
        double t0 = segment.t0();
        double t1 = segment.t1();
        double[] y = new double[(int) t1 + 1];
        for (int t = 0; t < y.length; t++) {
            y[t] = t <= t0
                    ? Math.exp(a * t)
                    : Math.exp(a * t0 + a / (gamma + 1) * (t1 - t0 - Math.pow((t1 - t) / (t1 - t0), gamma) * (t1 - t)));
        }
        return y;
    }

    /** N(start), N(start + 1), and so on. */
    static double[] registered(double[] y, int start, double[] out) {
        for (int day = 0; day < out.length; day++) {
            int t = start + day;
            double sum = 0;
            for (int k = 0; k < Math.min(y.length - 1, t); k++) {
                sum += (y[k + 1] - y[k]) * F[t - k];
            }
            out[day] = sum;
        }
        return out;
    }

    static double error(double[] point, int start, Window window) {
        double[] curve = registered(infected(point), start, new double[window.days()]);
        double product = 0;
        double square = 0;
        for (int day = 0; day < curve.length; day++) {
            product += window.weights()[day] * window.counts()[day] * curve[day];
            square += window.weights()[day] * curve[day] * curve[day];
        }
        double scale = square > 0 ? product / square : 0;
        double error = 0;
        for (int day = 0; day < curve.length; day++) {
            double residual = window.counts()[day] - scale * curve[day];
            error += window.weights()[day] * residual * residual;
        }
        return error;
    }

    static double leastError(double[][] points, int[] starts, Window window) {
        double least = Double.POSITIVE_INFINITY;
        for (int start : starts) {
            for (double[] point : points) {
                least = Math.min(least, error(point, start, window));
            }
        }
        return least;
    }
}
