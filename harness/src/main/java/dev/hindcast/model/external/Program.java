package dev.hindcast.model.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.model.FitException;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.text.Wording;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;

/** One running copy of a user's program. Any fault ends it, with everything that it started. */
final class Program {
    private static final int LONGEST_ANSWER = 64_000_000;
    private static final int ERROR_OUTPUT_KEPT = 2000;
    private static final long GRACE_MILLIS = 1000;

    private final ProcessTree tree;
    private final Writer input;
    private final BufferedReader output;
    private final AtomicReference<String> errors = new AtomicReference<>("");
    private final Thread errorReader;
    // Writing blocks too if the program does not read, so the whole exchange runs on a thread that can be abandoned.
    private final ExecutorService exchanger = Executors.newSingleThreadExecutor(Program::daemon);

    /** A name with a folder in it is relative to {@code folder}; any other is looked for on the PATH. */
    static Optional<File> find(String name, Path folder) {
        Stream<File> candidates = new File(name).getParent() != null
                ? Stream.of(within(folder, name))
                : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .flatMap(on -> Stream.of(new File(on, name), new File(on, name + ".exe")));
        return candidates
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::getAbsoluteFile)
                .findFirst();
    }

    /** Not a {@code Path}, since an argument need not be a valid one. */
    static File within(Path folder, String name) {
        return new File(name).isAbsolute()
                ? new File(name)
                : new File(folder.toAbsolutePath().toFile(), name);
    }

    static Program start(List<String> command, Path folder) {
        List<String> words = new ArrayList<>(command);
        find(words.get(0), folder).ifPresent(file -> words.set(0, file.getPath()));
        try {
            return new Program(ProcessTree.start(words, folder));
        } catch (IOException e) {
            throw new FitException("cannot start the program: " + Wording.cause(e));
        }
    }

    private Program(ProcessTree tree) {
        this.tree = tree;
        input = tree.root().outputWriter(UTF_8);
        output = tree.root().inputReader(UTF_8);
        errorReader = daemon(this::keepErrors);
        errorReader.start();
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "hindcast-program");
        thread.setDaemon(true);
        return thread;
    }

    private void keepErrors() {
        char[] buffer = new char[4096];
        try (Reader reader = tree.root().errorReader(UTF_8)) {
            for (int read; (read = reader.read(buffer)) > 0; ) {
                errors.accumulateAndGet(
                        new String(buffer, 0, read),
                        (before, more) -> (before + more)
                                .substring(Math.max(0, before.length() + more.length() - ERROR_OUTPUT_KEPT)));
            }
        } catch (IOException closed) {
            // The program has been ended, and what it wrote is kept.
        }
    }

    /** Whether it can be asked again. One that has exited or gone on talking is ended, so the next origin is not blamed. */
    boolean isReadyOrEnd() {
        try {
            if (tree.root().isAlive() && !hasSaidMore()) {
                errors.set("");
                return true;
            }
        } catch (IOException closed) {
            // As good as exited.
        }
        kill();
        return false;
    }

    private boolean hasSaidMore() throws IOException {
        while (output.ready()) {
            if (!Character.isWhitespace(output.read())) {
                return true;
            }
        }
        return false;
    }

    /** Sends a line and parses the one that comes back; after a {@link FitException} the program is gone. */
    <T> T ask(String question, Duration timeout, Function<String, T> parser) {
        Future<T> answer = exchanger.submit(() -> parser.apply(exchange(question)));
        try {
            return answer.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw fail("the program did not answer within " + Decimals.text(timeout.toMillis() / 1000.0) + " s");
        } catch (ExecutionException e) {
            throw fail(
                    e.getCause() instanceof FitException malformed ? String.valueOf(malformed.getMessage()) : ended());
        } catch (InterruptedException e) {
            kill();
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    private String exchange(String question) throws IOException {
        input.write(question + "\n");
        input.flush();
        StringBuilder line = new StringBuilder();
        for (int c; (c = output.read()) != '\n' || line.toString().isBlank(); ) {
            if (c < 0) {
                throw new EOFException();
            }
            if (line.append((char) c).length() > LONGEST_ANSWER) {
                throw new FitException("the program's answer is too long");
            }
        }
        if (hasSaidMore()) {
            throw new FitException("the program answered with more than one line: " + Wording.quote(line.toString()));
        }
        return line.toString();
    }

    private String ended() {
        return awaitExit()
                ? "the program ended with status " + tree.root().exitValue()
                : "the program closed its input or output";
    }

    private FitException fail(String problem) {
        kill();
        if (ProcessTree.isShuttingDown()) {
            throw new CancellationException("the run is being stopped"); // no fault of the program's, so not kept
        }
        try {
            errorReader.join(GRACE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        String said = Wording.printable(String.valueOf(errors.get())).strip();
        return new FitException(said.isEmpty() ? problem : problem + "; its error output: " + said);
    }

    /** Closes the program's input, which tells it to end, and sees that it does. */
    void finish() {
        try {
            input.close();
            awaitExit();
        } catch (IOException alreadyGone) {
            // Only its children can be left, and they are ended next.
        }
        kill();
    }

    private boolean awaitExit() {
        try {
            return tree.root().waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void kill() {
        tree.kill();
        exchanger.shutdownNow();
    }
}
