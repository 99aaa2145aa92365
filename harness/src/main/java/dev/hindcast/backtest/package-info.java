/** The replay itself: which fits there are, the engines that run them, and the store that keeps them. */
@NullMarked
package dev.hindcast.backtest;

import org.jspecify.annotations.NullMarked;
