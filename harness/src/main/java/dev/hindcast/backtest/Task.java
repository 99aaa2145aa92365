package dev.hindcast.backtest;

import dev.hindcast.model.Model;
import dev.hindcast.result.Attempt;
import dev.hindcast.store.Codec;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** One model on one chunk of a location's origins. {@code model} and {@code location} are indices in the run. */
public record Task(int model, int location, int chunk, LocationPlan plan) implements Serializable {
    /** A finished task, with its attempts encoded as the store holds them. */
    public static final class Done implements Serializable {
        final int model;
        final int location;
        final int chunk;
        final long nanos;
        final byte[] attempts;

        Done(int model, int location, int chunk, long nanos, byte[] attempts) {
            this.model = model;
            this.location = location;
            this.chunk = chunk;
            this.nanos = nanos;
            this.attempts = attempts;
        }
    }

    public Done run(String id, Model with, FitSettings settings) {
        long began = System.nanoTime();
        List<Attempt> attempts = new ArrayList<>();
        for (int origin : plan.chunk(chunk)) {
            attempts.add(settings.attempt(id, with, plan, origin));
        }
        return new Done(model, location, chunk, System.nanoTime() - began, Codec.encode(attempts));
    }
}
