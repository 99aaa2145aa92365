/** The output folder, whose files are replaced all together or not at all. */
@NullMarked
package dev.hindcast.report.folder;

import org.jspecify.annotations.NullMarked;
