package dev.hindcast.input;

import java.nio.file.Path;

/** Something the user can mend. The message names the file, the line where there is one, and the cause. */
public final class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(Path file, String problem) {
        super(file + ": " + problem);
    }

    public BadInputException(Path file, int line, String problem) {
        super(file + ", line " + line + ": " + problem);
    }
}
