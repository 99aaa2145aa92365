package dev.hindcast.series;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A series that a model may read beside one location's target. It is on the target's timeline.
 *
 * @param series null where the location has none
 * @param delay the periods by which each value is published later than the series says
 */
public record Covariate(String name, @Nullable Series series, int delay) implements Serializable {}
