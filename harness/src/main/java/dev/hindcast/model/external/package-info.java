/** Models that are a user's program. */
@NullMarked
package dev.hindcast.model.external;

import org.jspecify.annotations.NullMarked;
