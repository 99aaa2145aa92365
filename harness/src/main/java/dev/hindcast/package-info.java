/** Runs a backtest from code: start at {@link dev.hindcast.Hindcast}. */
@NullMarked
package dev.hindcast;

import org.jspecify.annotations.NullMarked;
