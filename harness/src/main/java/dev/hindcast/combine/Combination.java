package dev.hindcast.combine;

/** Several forecasts of an amount from one origin, as one. NaN stands for what no member gives. */
interface Combination {
    double point(int horizon);

    /** At every one of the {@link Levels}. */
    double[] quantiles(int horizon);

    /** At a level of a hub's that is not among those. */
    double otherQuantile(int horizon, double level);
}
