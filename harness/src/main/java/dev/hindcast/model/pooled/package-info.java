/** One model for all locations, which learns from their past how a series goes on. */
@NullMarked
package dev.hindcast.model.pooled;

import org.jspecify.annotations.NullMarked;
