/** The text of one cell as a date or a number. */
@NullMarked
package dev.hindcast.io.cell;

import org.jspecify.annotations.NullMarked;
