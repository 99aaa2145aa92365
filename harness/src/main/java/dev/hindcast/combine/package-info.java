/** Forecasts made from other models' finished forecasts, and from the outcomes that were known at each origin. */
@NullMarked
package dev.hindcast.combine;

import org.jspecify.annotations.NullMarked;
