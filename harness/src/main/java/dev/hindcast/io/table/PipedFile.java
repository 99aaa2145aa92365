package dev.hindcast.io.table;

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
        try (InputStream in = standard ? System.in : Files.newInputStream(path)) {
            return saved(in, "stdin", path);
        } catch (IOException e) {
            throw new BadInputException(path, "cannot save it to the temporary folder: " + Wording.cause(e));
        }
    }

    /** Copies a stream from {@code source} to a temporary file of this name. */
    static Path saved(InputStream in, String name, Path source) throws IOException {
        Path folder = Files.createTempDirectory("hindcast");
        Path saved = folder.resolve(name);
        folder.toFile().deleteOnExit();
        saved.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(saved)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int read; (read = in.read(buffer)) > 0; ) {
                size += read;
                Limit.FILE_BYTES.check(size, source);
                out.write(buffer, 0, read);
            }
        }
        return saved;
    }
}
