package dev.hindcast.model.pooled;

/** A part of the model that the setting {@code without} can leave out, to measure what it is worth. */
enum ModelPart {
    NOTHING,
    TREES,
    REGRESSION,
    COMMON_TREND,
    SEASON,
    REVISIONS,
    WEEKDAYS,
    CALIBRATION,
    COVARIATE_HISTORY,
    COVARIATE_LEAD
}
