/** The benchmarks of whole fits and backtests, and the work that is timed against the peers. */
@NullMarked
package dev.hindcast.bench;

import org.jspecify.annotations.NullMarked;
