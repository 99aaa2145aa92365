package dev.hindcast.backtest;

import dev.hindcast.model.Model;
import java.io.Serializable;

/** A piece of a backtest that can run anywhere, and twice. */
public sealed interface Task extends Serializable permits LocationTask, OriginTask {
    /** An index among the run's fitted models. */
    int model();

    /** Tasks of one group need the same series, so an engine that sends them elsewhere keeps them together. */
    int group();

    Done run(String id, Model with, FitSettings settings);

    /** A finished task: the attempts of so many {@code fits}, encoded and addressed as its journal holds them. */
    record Done(int model, int location, int chunk, int fits, long nanos, byte[] attempts) implements Serializable {}
}
