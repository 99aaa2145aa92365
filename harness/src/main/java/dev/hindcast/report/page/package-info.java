/** The HTML pages. */
@NullMarked
package dev.hindcast.report.page;

import org.jspecify.annotations.NullMarked;
