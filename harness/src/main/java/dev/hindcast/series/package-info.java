/** Immutable series of days, weeks or months, and {@link dev.hindcast.series.History}: the part of one known at an origin. */
@NullMarked
package dev.hindcast.series;

import org.jspecify.annotations.NullMarked;
