/** The arithmetic that the models share. Every result is the same to the bit on every JVM and processor. */
@NullMarked
package dev.hindcast.numerics;

import org.jspecify.annotations.NullMarked;
