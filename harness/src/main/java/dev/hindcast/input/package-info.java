/** Data files to series. A sub-package for each step: table, cell, layout and assembly; catalogue finds public files. */
@NullMarked
package dev.hindcast.input;

import org.jspecify.annotations.NullMarked;
