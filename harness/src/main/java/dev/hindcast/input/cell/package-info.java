/** The text of one cell as a date or a number. */
@NullMarked
package dev.hindcast.input.cell;

import org.jspecify.annotations.NullMarked;
