/** Simple forecasters that a published model has to beat. */
@NullMarked
package dev.hindcast.model.baseline;

import org.jspecify.annotations.NullMarked;
