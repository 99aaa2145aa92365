/** The gate that fails the build when a benchmark has become slower. */
@NullMarked
package dev.hindcast.bench.gate;

import org.jspecify.annotations.NullMarked;
