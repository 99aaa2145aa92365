package dev.hindcast.pipeline;

import dev.hindcast.backtest.Backtest;

/** Hears how a command is getting on. */
public interface Listener extends Backtest.Progress {
    Listener NONE = new Listener() {};

    default void status(String message) {}

    default void warning(String message) {}
}
