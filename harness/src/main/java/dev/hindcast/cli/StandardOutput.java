package dev.hindcast.cli;

import dev.hindcast.text.Wording;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output, which remembers why a write failed. A {@link java.io.PrintWriter} would lose the cause. */
final class StandardOutput extends FileOutputStream {
    private @Nullable IOException failure;

    StandardOutput() {
        super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        try {
            super.write(bytes, from, length);
        } catch (IOException e) {
            failure = e;
        }
    }

    /** Returns the cause of lost output. A reader that has left, as {@code head} does, has lost nothing that it wanted. */
    Optional<String> failure() {
        return Optional.ofNullable(failure).map(Wording::cause).filter(cause -> !cause.equals("Broken pipe"));
    }
}
