/** Rows to bytes: the CSV of every table that Hindcast writes. */
@NullMarked
package dev.hindcast.io.write;

import org.jspecify.annotations.NullMarked;
