/** Immutable series of days or weeks, and {@link dev.hindcast.series.History}: the part of one known at an origin. */
@NullMarked
package dev.hindcast.series;

import org.jspecify.annotations.NullMarked;
