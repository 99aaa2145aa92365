/** One file of model output, as forecasts. */
@NullMarked
package dev.hindcast.hub.submission;

import org.jspecify.annotations.NullMarked;
