/** A run's attempts on disk, in files that survive a kill at any moment. */
@NullMarked
package dev.hindcast.store;

import org.jspecify.annotations.NullMarked;
