/** Result tables for programs. Only this package calls Tablesaw, so a run does not load it. */
@NullMarked
package dev.hindcast.report.table;

import org.jspecify.annotations.NullMarked;
