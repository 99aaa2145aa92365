/** Writes hub files: a whole hub from a run, or one round's submission. */
@NullMarked
package dev.hindcast.hub.export;

import org.jspecify.annotations.NullMarked;
