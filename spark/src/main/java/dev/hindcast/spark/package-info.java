/** Runs a backtest's fits on Apache Spark. */
@NullMarked
package dev.hindcast.spark;

import org.jspecify.annotations.NullMarked;
