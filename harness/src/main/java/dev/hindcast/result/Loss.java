package dev.hindcast.result;

/** The score by which models are ranked. */
public enum Loss {
    /** The weighted interval score over the outcome, so that large locations do not drown the rest. */
    REL_WIS,
    WIS,
    REL_ERROR,
    MAE;

    public boolean isRelative() {
        return this == REL_WIS || this == REL_ERROR;
    }

    public boolean usesQuantiles() {
        return this == REL_WIS || this == WIS;
    }
}
