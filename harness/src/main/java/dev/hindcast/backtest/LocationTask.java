package dev.hindcast.backtest;

import dev.hindcast.model.Model;
import dev.hindcast.result.Attempt;
import dev.hindcast.store.Codec;
import java.util.ArrayList;
import java.util.List;

/** One model on one chunk of a location's origins. {@code location} is an index in the run. */
record LocationTask(int model, int location, int chunk, LocationPlan plan) implements Task {
    @Override
    public int group() {
        return location;
    }

    @Override
    public Done run(String id, Model with, FitSettings settings) {
        long began = System.nanoTime();
        List<Attempt> attempts = new ArrayList<>();
        for (int origin : plan.chunk(chunk)) {
            attempts.add(settings.attempt(id, with, plan, origin, with::forecast));
        }
        return new Done(model, location, chunk, attempts.size(), System.nanoTime() - began, Codec.encode(attempts));
    }
}
