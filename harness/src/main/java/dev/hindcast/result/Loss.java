package dev.hindcast.result;

/** The score by which models are ranked. */
public enum Loss {
    /** The weighted interval score over the outcome, so that large locations do not drown the rest. */
    REL_WIS,
    WIS,
    REL_ERROR,
    MAE,
    /** The weighted interval score of log(x + c), which weighs a wave and the lull after it alike. */
    LOG_WIS,
    /** The ranked probability score of ordered categories. */
    RPS,
    /** Minus the logarithm of the probability of the category that happened. */
    LOG_SCORE,
    /** The continuous ranked probability score of each horizon's samples. */
    CRPS,
    /** The energy score of trajectories over all the horizons. */
    ENERGY;

    public boolean isRelative() {
        return this == REL_WIS || this == REL_ERROR;
    }

    public boolean usesQuantiles() {
        return this == REL_WIS || this == WIS || this == LOG_WIS;
    }

    public boolean usesCategories() {
        return this == RPS || this == LOG_SCORE;
    }

    public boolean usesSamples() {
        return this == CRPS || this == ENERGY;
    }
}
