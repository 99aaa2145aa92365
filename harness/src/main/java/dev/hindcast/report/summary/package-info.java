/** What is said about a run or a forecast, as sentences and tables for the terminal, Markdown and the pages. */
@NullMarked
package dev.hindcast.report.summary;

import org.jspecify.annotations.NullMarked;
