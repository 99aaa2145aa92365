/** Data files to series: finding and decoding a file, recognising its layout, and reading its dates and numbers. */
@NullMarked
package dev.hindcast.input;

import org.jspecify.annotations.NullMarked;
