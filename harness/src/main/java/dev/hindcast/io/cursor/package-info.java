/** Tables that programs wrote, read row by row with their columns found by name. */
@NullMarked
package dev.hindcast.io.cursor;

import org.jspecify.annotations.NullMarked;
