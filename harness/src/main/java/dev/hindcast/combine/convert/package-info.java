/** Turns a model's quantiles into other kinds of forecast: trajectories, categories of change, and peaks. */
@NullMarked
package dev.hindcast.combine.convert;

import org.jspecify.annotations.NullMarked;
