/** Data files to series. A sub-package for each step: layout, then assembly; catalogue finds public files. */
@NullMarked
package dev.hindcast.input;

import org.jspecify.annotations.NullMarked;
