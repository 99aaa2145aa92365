/** Bytes to rows: encodings, separated text, workbooks and Parquet. */
@NullMarked
package dev.hindcast.io.table;

import org.jspecify.annotations.NullMarked;
