package dev.hindcast.score;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** The columns of the score tables, in their order. */
public enum Metric {
    N,
    MEAN_REL_ERROR,
    MEDIAN_REL_ERROR,
    MAE,
    WIS,
    MEAN_REL_WIS,
    COVERAGE_50,
    COVERAGE_95,
    COVERAGE_99,
    DISPERSION,
    OVERPREDICTION,
    UNDERPREDICTION,
    REL_DISPERSION,
    REL_OVERPREDICTION,
    REL_UNDERPREDICTION,
    BIAS,
    WIDTH_50,
    WIDTH_95,
    WIDTH_99,
    REL_WIDTH_95,
    MEAN_INCREASE_ERROR,
    MEDIAN_INCREASE_ERROR,
    MEAN_INCREASE_WIS,
    /** The targets whose outcome is 0, and so have no relative score. */
    N_ZERO,
    /** The targets that have not changed since the origin, and so have no score on the increase. */
    N_NO_INCREASE,
    LOG_WIS,
    RPS,
    LOG_SCORE,
    /** The targets whose log score is at its cap. */
    N_CAPPED,
    CRPS,
    ENERGY,
    /** The targets that have samples. */
    N_CRPS,
    /** The forecasts that have trajectories, and outcomes at all their horizons. */
    N_ENERGY;

    /** The columns that every run has. */
    public static final List<Metric> USUAL = List.copyOf(EnumSet.range(N, LOG_WIS));

    public static final List<Metric> OF_CATEGORIES = List.of(RPS, LOG_SCORE, N_CAPPED);
    public static final List<Metric> OF_SAMPLES = List.of(CRPS, ENERGY, N_CRPS, N_ENERGY);

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
