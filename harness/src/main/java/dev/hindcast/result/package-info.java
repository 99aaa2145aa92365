/** What became of each fit, as the later stages read it. */
@NullMarked
package dev.hindcast.result;

import org.jspecify.annotations.NullMarked;
