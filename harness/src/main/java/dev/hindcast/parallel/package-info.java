/** Work on several threads, whose results arrive in order. */
@NullMarked
package dev.hindcast.parallel;

import org.jspecify.annotations.NullMarked;
