package dev.hindcast.pipeline;

import static java.util.Objects.requireNonNull;

import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** The results could not be written. Whatever the folder held before is still there. */
public final class OutputException extends UncheckedIOException {
    /** Work on a folder. */
    interface Work<T> {
        T run() throws IOException;
    }

    private OutputException(Path folder, IOException cause) {
        super(
                "cannot write to " + folder + ": " + Wording.cause(cause) + ". Earlier results there are unchanged.",
                cause);
    }

    static <T> T guard(Path folder, Work<T> work) {
        try {
            return work.run();
        } catch (IOException e) {
            throw new OutputException(folder, e);
        } catch (UncheckedIOException e) {
            throw new OutputException(folder, requireNonNull(e.getCause()));
        }
    }
}
