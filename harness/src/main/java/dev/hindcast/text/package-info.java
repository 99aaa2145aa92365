/** Text that every stage writes alike: phrases for messages, JSON, and cells that are safe in a spreadsheet. */
@NullMarked
package dev.hindcast.text;

import org.jspecify.annotations.NullMarked;
