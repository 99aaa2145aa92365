package dev.hindcast.series;

/**
 * The moment from which a {@link History} looks back. A target and its covariates share one.
 *
 * @param asOf the last epoch day whose releases are seen
 * @param lastSeen the last period that is seen, whatever has been published
 * @param origin the period of the origin
 * @param originDay the epoch day on which the forecast is made
 */
record Viewpoint(int asOf, int lastSeen, int origin, int originDay) {}
