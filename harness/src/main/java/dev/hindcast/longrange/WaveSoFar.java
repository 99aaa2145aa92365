package dev.hindcast.longrange;

import java.time.LocalDate;

/**
 * What could be seen of a wave at an origin.
 *
 * @param highest the date of its highest week so far
 * @param ageDays the days since it first reached a tenth of that
 * @param weekCount the new counts of its last week; above 0
 */
public record WaveSoFar(WaveStage stage, LocalDate highest, int ageDays, double weekCount) {}
