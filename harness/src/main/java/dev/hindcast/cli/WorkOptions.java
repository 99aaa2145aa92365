package dev.hindcast.cli;

import dev.hindcast.input.BadInputException;
import dev.hindcast.pipeline.Listener;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments of the commands that fit models. */
final class WorkOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--out", paramLabel = "DIR", description = "The output folder; by default one under results/.")
    private @Nullable Path out;

    @Option(names = "--threads", paramLabel = "N", description = "The number of threads; by default one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--quiet", description = "Show no progress and no warnings.")
    private boolean quiet;

    Optional<Path> out() {
        return Optional.ofNullable(out);
    }

    int threads() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        return threads;
    }

    Listener listener(PrintWriter err) {
        return quiet ? Listener.NONE : new Terminal(err);
    }
}
