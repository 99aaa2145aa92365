/** Bytes to rows: encodings, separated text and workbooks. */
@NullMarked
package dev.hindcast.input.table;

import org.jspecify.annotations.NullMarked;
