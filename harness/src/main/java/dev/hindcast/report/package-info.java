/** Writes what a person or another program reads. A sub-package for each kind: summary, csv, page and folder. */
@NullMarked
package dev.hindcast.report;

import org.jspecify.annotations.NullMarked;
