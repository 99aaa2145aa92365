package dev.hindcast.parallel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Spreads work over threads, and hands its results on in order, so that threads change no output. */
public final class InOrder {
    /** Enough to keep every thread busy past a slow item, and few enough to bound the memory held. */
    private static final int AHEAD_PER_THREAD = 8;

    private InOrder() {}

    /** Gives {@code work(0)} to {@code work(count - 1)} to {@code then}, which runs on the calling thread. */
    public static <T> void map(int threads, int count, IntFunction<T> work, Consumer<T> then) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, InOrder::daemon);
        try {
            // A result is taken out of its holder. A spent future in the old generation would keep it from being
            // collected.
            Deque<Future<List<T>>> pending = new ArrayDeque<>();
            for (int next = 0; next < count || !pending.isEmpty(); ) {
                for (; next < count && pending.size() < AHEAD_PER_THREAD * threads; next++) {
                    int item = next;
                    pending.add(pool.submit(() -> new ArrayList<>(Collections.singleton(work.apply(item)))));
                }
                then.accept(await(pending.remove()).remove(0));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Starts work beside the caller's. */
    public static <T> Future<T> aside(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        daemon(task).start();
        return task;
    }

    /** The result, or else the work's own exception. */
    public static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() instanceof IOException io) {
                throw new UncheckedIOException(io);
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "hindcast-worker");
        thread.setDaemon(true);
        return thread;
    }
}
