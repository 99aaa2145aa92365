package dev.hindcast.numerics;

/** A point on its way to a minimum, with what {@link BoundedLeastSquares} needs to go on from where it stopped. */
public final class SearchState {
    final double[] point;
    double error = Double.NaN;
    double damping;
    boolean settled;

    private SearchState(double[] point, double damping) {
        this.point = point.clone();
        this.damping = damping;
    }

    /** A guess, from which the first steps are cautious. */
    public static SearchState rough(double[] point) {
        return new SearchState(point, 0.03);
    }

    /** A point near a minimum, from which the steps are nearly Newton's. */
    public static SearchState close(double[] point) {
        return new SearchState(point, 1e-5);
    }

    public double[] point() {
        return point;
    }

    /** NaN until the point has been improved. */
    public double error() {
        return error;
    }
}
