/** The public data sets that a scenario can name, and their downloads. */
@NullMarked
package dev.hindcast.input.catalogue;

import org.jspecify.annotations.NullMarked;
