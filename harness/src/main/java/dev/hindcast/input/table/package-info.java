/** Bytes to rows: encodings, separated text, workbooks and Parquet. */
@NullMarked
package dev.hindcast.input.table;

import org.jspecify.annotations.NullMarked;
