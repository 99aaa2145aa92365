/** What a person or another program reads: CSV tables, Markdown, the terminal's text, HTML pages and hub files. */
@NullMarked
package dev.hindcast.report;

import org.jspecify.annotations.NullMarked;
