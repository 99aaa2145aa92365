package dev.hindcast.input.table;

import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard input, or a pipe, saved for the life of the program, since a table is read more than once. */
public final class PipedFile {
    private PipedFile() {}

    /** The path itself, unless it is {@code -} or a pipe. */
    public static Path savedIfPiped(Path path) {
        boolean standard = path.toString().equals("-");
        if (!standard && (!Files.exists(path) || Files.isRegularFile(path) || Files.isDirectory(path))) {
            return path;
        }
        try {
            Path folder = Files.createTempDirectory("hindcast");
            Path saved = folder.resolve("stdin");
            folder.toFile().deleteOnExit();
            saved.toFile().deleteOnExit();
            try (InputStream in = standard ? System.in : Files.newInputStream(path);
                    OutputStream out = Files.newOutputStream(saved)) {
                byte[] buffer = new byte[1 << 16];
                long size = 0;
                for (int read; (read = in.read(buffer)) > 0; ) {
                    size += read;
                    Limit.FILE_BYTES.check(size, path);
                    out.write(buffer, 0, read);
                }
            }
            return saved;
        } catch (IOException e) {
            throw new BadInputException(path, "cannot save it to the temporary folder: " + Wording.cause(e));
        }
    }
}
