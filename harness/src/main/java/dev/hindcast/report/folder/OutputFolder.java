package dev.hindcast.report.folder;

import dev.hindcast.input.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;

/**
 * A locked output folder, whose files are replaced all together or not at all. They are written to {@code
 * store/staging}; one rename makes that {@code store/ready}, and from then on whoever next opens the folder finishes
 * moving them into place.
 */
public final class OutputFolder implements Closeable {
    private final Path folder;
    private final Path staging;
    private final Path ready;
    private final FileChannel lock;

    /** Refuses the folder if another run has it, or if any of {@code files} would replace a file of the user's. */
    public static OutputFolder open(Path folder, Set<OutputFile> files) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder, "is a file, not a folder; choose another --out");
        }
        for (OutputFile file : files) {
            if (file.isForeignIn(folder)) {
                throw new BadInputException(
                        file.in(folder),
                        "was not written by Hindcast, and would be replaced; move it, or choose another --out");
            }
        }
        OutputFolder output = new OutputFolder(folder);
        try {
            output.lock();
            output.moveReady();
            output.discardStaged();
            return output;
        } catch (IOException | BadInputException e) {
            output.lock.close();
            throw e;
        }
    }

    private OutputFolder(Path folder) throws IOException {
        this.folder = folder;
        Path store = Files.createDirectories(store(folder));
        staging = store.resolve("staging");
        ready = store.resolve("ready");
        lock = FileChannel.open(store.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    // The system drops the lock when its holder dies, so a killed run leaves no stale one.
    private void lock() throws IOException {
        if (!Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
        FileLock held;
        try {
            held = lock.tryLock();
        } catch (OverlappingFileLockException inThisProcess) {
            held = null;
        }
        if (held == null) {
            throw new BadInputException(
                    folder, "another run is using this folder; wait for it, or choose another --out");
        }
    }

    public static Path store(Path folder) {
        return folder.resolve("store");
    }

    /** Where to write the new files. */
    public Path staging() throws IOException {
        return Files.createDirectories(staging);
    }

    public void publish() throws IOException {
        Files.move(staging, ready, StandardCopyOption.ATOMIC_MOVE);
        moveReady();
    }

    /** On publishing, deletes those of {@code files} that an earlier run left and this one has not written. */
    public void retire(Set<OutputFile> files) throws IOException {
        for (OutputFile file : files) {
            if (!Files.exists(file.in(staging)) && Files.exists(file.in(folder)) && !file.isForeignIn(folder)) {
                Files.createFile(retirement(file, staging));
            }
        }
    }

    private static Path retirement(OutputFile file, Path within) {
        return within.resolve(file.fileName + ".retired");
    }

    private void moveReady() throws IOException {
        for (OutputFile file : OutputFile.values()) {
            if (Files.exists(retirement(file, ready))) {
                Files.deleteIfExists(file.in(folder));
                Files.delete(retirement(file, ready));
            }
            if (Files.exists(file.in(ready))) {
                Files.move(file.in(ready), file.in(folder), StandardCopyOption.ATOMIC_MOVE);
            }
        }
        Files.deleteIfExists(ready);
    }

    private void discardStaged() throws IOException {
        for (OutputFile file : OutputFile.values()) {
            Files.deleteIfExists(file.in(staging));
            Files.deleteIfExists(retirement(file, staging));
        }
        Files.deleteIfExists(staging);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            discardStaged();
        }
    }
}
