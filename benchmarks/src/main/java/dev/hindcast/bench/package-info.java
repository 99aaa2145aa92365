/** The benchmarks of whole fits, and the gate that judges every benchmark against the baseline. */
@NullMarked
package dev.hindcast.bench;

import org.jspecify.annotations.NullMarked;
