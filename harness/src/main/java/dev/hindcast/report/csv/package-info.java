/** The CSV tables. */
@NullMarked
package dev.hindcast.report.csv;

import org.jspecify.annotations.NullMarked;
