/** A hub's target data, as series with their vintages. */
@NullMarked
package dev.hindcast.hub.observed;

import org.jspecify.annotations.NullMarked;
