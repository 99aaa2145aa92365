/** Entries to series, with what a reader should know about them. */
@NullMarked
package dev.hindcast.input.assembly;

import org.jspecify.annotations.NullMarked;
