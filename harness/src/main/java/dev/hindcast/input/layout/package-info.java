/** Rows to entries: which column holds what. */
@NullMarked
package dev.hindcast.input.layout;

import org.jspecify.annotations.NullMarked;
