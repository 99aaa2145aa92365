package dev.hindcast.bench.gate;

import java.time.Duration;

/** A moment on the clock of {@link System#nanoTime}. */
record Deadline(long nanos) {
    static Deadline after(Duration duration) {
        return new Deadline(System.nanoTime() + duration.toNanos());
    }

    boolean hasPassed() {
        return System.nanoTime() - nanos >= 0;
    }
}
