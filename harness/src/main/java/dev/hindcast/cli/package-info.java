/** The command line: wiring only. */
@NullMarked
package dev.hindcast.cli;

import org.jspecify.annotations.NullMarked;
