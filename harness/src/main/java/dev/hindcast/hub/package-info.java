/** A forecast hub as an adapter: it supplies series, a schedule and forecasts, and writes the hubs' format. */
@NullMarked
package dev.hindcast.hub;

import org.jspecify.annotations.NullMarked;
