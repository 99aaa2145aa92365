/** A hub's CSV and Parquet files, row by row. */
@NullMarked
package dev.hindcast.hub.table;

import org.jspecify.annotations.NullMarked;
