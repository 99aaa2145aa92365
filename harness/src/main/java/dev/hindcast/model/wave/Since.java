package dev.hindcast.model.wave;

import dev.hindcast.model.Settings;

/** Where the counts that a model fits begin. */
public enum Since {
    /** {@link #WAVE} for new counts, and else {@link #START}. */
    AUTO,
    /** At the start of the series. */
    START,
    /** After the last trough that could be recognised at the origin. */
    WAVE;

    /** Declares and reads the setting {@code since}. */
    public static Since of(Settings settings) {
        return settings.choice(
                "since", AUTO, "fit the whole series, or the current wave; auto is wave for new counts, else start");
    }
}
