/** The waves of a series as they could be recognised at an origin, and a fitted wave's forecast of new counts. */
@NullMarked
package dev.hindcast.model.wave;

import org.jspecify.annotations.NullMarked;
