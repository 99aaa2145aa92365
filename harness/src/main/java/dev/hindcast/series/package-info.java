/** Immutable daily series, and {@link dev.hindcast.series.History}: the part of one that was known at an origin. */
@NullMarked
package dev.hindcast.series;

import org.jspecify.annotations.NullMarked;
