package dev.hindcast.result;

/** The score by which models are ranked. */
public enum Loss {
    /** The weighted interval score over the outcome, so that large locations do not drown the rest. */
    REL_WIS,
    WIS,
    REL_ERROR,
    MAE,
    /** The weighted interval score of log(x + 1), which weighs a wave and the lull after it alike. */
    LOG_WIS;

    public boolean isRelative() {
        return this == REL_WIS || this == REL_ERROR;
    }

    public boolean usesQuantiles() {
        return this == REL_WIS || this == WIS || this == LOG_WIS;
    }
}
