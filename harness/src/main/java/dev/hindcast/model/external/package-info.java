/** Models that live outside the JVM: a user's program, and a folder of forecast-hub files. */
@NullMarked
package dev.hindcast.model.external;

import org.jspecify.annotations.NullMarked;
