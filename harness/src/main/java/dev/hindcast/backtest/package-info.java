/** The replay itself: which fits there are, and the engines that run them. */
@NullMarked
package dev.hindcast.backtest;

import org.jspecify.annotations.NullMarked;
