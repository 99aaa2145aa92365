/** Joins the stages into the things that a user asks for: a run, a check, a forecast, a report and an export. */
@NullMarked
package dev.hindcast.pipeline;

import org.jspecify.annotations.NullMarked;
