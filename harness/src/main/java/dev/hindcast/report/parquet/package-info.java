/** The per-forecast tables as Parquet. */
@NullMarked
package dev.hindcast.report.parquet;

import org.jspecify.annotations.NullMarked;
