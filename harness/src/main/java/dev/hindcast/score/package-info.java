/** Scores of forecasts, and the comparison of models by them. */
@NullMarked
package dev.hindcast.score;

import org.jspecify.annotations.NullMarked;
