package dev.hindcast.model.rt;

import dev.hindcast.model.FitException;
import dev.hindcast.model.wave.FittedCurve;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A fitted r(t) model. The paper gives no intervals; these are those of non-linear least squares over C and the
 * real-valued parameters.
 *
 * @param points each segment's coordinates in the {@link SearchSpace}
 * @param scale C
 */
record RtFit(SearchSpace space, Registration.Lag lag, Window window, List<double[]> points, double scale) {
    /** A real-valued parameter: a coordinate of a segment. */
    record Coordinate(int segment, int index) {}

    /** The model time of the onset day. */
    double start() {
        return points.get(0)[SearchSpace.START];
    }

    Epidemic epidemic() {
        return new Epidemic(points.stream().map(space::segment).toList(), scale);
    }

    /** The real-valued parameters other than C, in the order of a projection's slopes. */
    List<Coordinate> coordinates() {
        List<Coordinate> coordinates = new ArrayList<>(List.of(new Coordinate(0, SearchSpace.START)));
        for (int segment = 0; segment < points.size(); segment++) {
            if (segment > 0 || !space.isConstrained()) {
                coordinates.add(new Coordinate(segment, SearchSpace.LOG_A));
            }
            if (segment == 0 || space.rate() == Rate.POWER) {
                coordinates.add(new Coordinate(segment, SearchSpace.DAMPING));
            }
        }
        return coordinates;
    }

    /** The fit with each real-valued parameter in turn moved by {@code step}, in the order of a projection's slopes. */
    List<RtFit> nudged(double step) {
        List<RtFit> fits =
                new ArrayList<>(List.of(new RtFit(space, lag, window, points, scale * Elementary.exp(step))));
        for (Coordinate coordinate : coordinates()) {
            List<double[]> moved = points.stream().map(double[]::clone).toList();
            moved.get(coordinate.segment())[coordinate.index()] += step;
            space.constrain(moved.get(0));
            fits.add(new RtFit(space, lag, window, moved, scale));
        }
        return fits;
    }

    /** Covers {@code days} days from the onset, at least the window's. */
    Projection project(int days) {
        Registration registration = new Registration(lag);
        Infections infections = registration.infections(space.rate(), space.latestStart() + days);
        registration.align(start());
        List<double[]> logSlopes = layDown(infections, registration.lastModelDay(days));

        double[] scales = new double[Kernels.padded(days)];
        Arrays.fill(scales, scale);
        double[] counts = new double[scales.length];
        double[] byStart = new double[scales.length];
        registration.register(infections.signal, 0, days, scales, counts);
        registration.registerSlope(infections.signal, 0, days, scales, byStart);
        List<double[]> slopes = new ArrayList<>(List.of(counts, byStart));
        for (double[] signal : logSlopes) {
            for (int k = 0; k < signal.length; k++) {
                signal[k] *= infections.signal[k] + 1;
            }
            double[] slope = new double[scales.length];
            registration.register(signal, 0, days, scales, slope);
            slopes.add(slope);
        }
        int freedom = window.days() - slopes.size();
        if (freedom < 1) {
            throw new FitException("the segments have more parameters than there are days");
        }
        FittedCurve fitted = new FittedCurve(window.counts(), window.weights(), counts, slopes);
        return new Projection(fitted, fitted.leverage(), error(counts) / freedom, freedom);
    }

    /** Lays down every segment, and returns the slopes of log y by each coordinate but the start. */
    private List<double[]> layDown(Infections infections, int lastDay) {
        List<double[]> logSlopes = new ArrayList<>();
        List<Coordinate> coordinates = coordinates();
        for (int segment = 0; segment < points.size(); segment++) {
            boolean isLast = segment + 1 == points.size();
            int end = isLast ? lastDay : (int) points.get(segment + 1)[SearchSpace.T0];
            if (segment == 0) {
                infections.setFirst(points.get(0), Math.max(lastDay, end));
            } else {
                infections.setLater(points.get(segment), Math.max(lastDay, end));
            }
            for (Coordinate coordinate : coordinates) {
                if (coordinate.segment() == segment && coordinate.index() != SearchSpace.START) {
                    double withA = segment == 0 ? space.logASlope(coordinate.index()) : 0;
                    logSlopes.add(infections.logSlope(coordinate.index(), withA, end));
                }
            }
            if (!isLast) {
                infections.keepUntil(end);
            }
        }
        return logSlopes;
    }

    private double error(double[] counts) {
        double sum = 0;
        for (int day = 0; day < window.days(); day++) {
            double residual = window.counts()[day] - counts[day];
            sum += window.weights()[day] * residual * residual;
        }
        return sum;
    }

    /** The root of eq. 13. */
    double rmse(Projection projection) {
        return Math.sqrt(projection.variance() * projection.freedom() / window.days());
    }
}
