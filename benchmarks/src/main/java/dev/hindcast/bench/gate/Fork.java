package dev.hindcast.bench.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A running {@link ForkMain}, which is idle between the iterations that it is asked for. */
final class Fork implements AutoCloseable {
    private static final int TIMEOUT_SECONDS = 120;

    /** The time of one operation, and all the time that the JIT compiler has taken since the JVM started. */
    record Iteration(double micros, long compilingMillis) {}

    private final String description;
    private final Process process;
    private final PrintStream requests;
    private final BufferedReader output;

    Fork(Build build, String benchmark) throws IOException {
        description = benchmark + " of " + build.label();
        process = build.java(ForkMain.class, build.method(benchmark))
                .redirectErrorStream(true)
                .start();
        requests = new PrintStream(process.getOutputStream(), true, UTF_8);
        output = process.inputReader(UTF_8);
        CompletableFuture.delayedExecutor(TIMEOUT_SECONDS, TimeUnit.SECONDS).execute(this::close);
    }

    /** Puts it on the same core as every other fork. */
    void pin() throws IOException {
        Affinity.pin(process);
    }

    void request() {
        requests.println();
    }

    Iteration await() throws IOException {
        StringBuilder messages = new StringBuilder();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith(ForkMain.RESULT)) {
                String[] fields = line.substring(ForkMain.RESULT.length()).split(" ", -1);
                return new Iteration(Double.parseDouble(fields[0]), Long.parseLong(fields[1]));
            }
            messages.append('\n').append(line);
        }
        throw new GateException(description + " failed, or ran for over " + TIMEOUT_SECONDS + " s:" + messages);
    }

    double time() throws IOException {
        request();
        return await().micros();
    }

    @Override
    public void close() {
        // Unlike the process, its handle leaves the output open for a reader that is waiting.
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }
}
