package dev.hindcast.store;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A run's journals, one for each key. A journal is {@code .partial} until the run's tables are in place, so that a run
 * which never gets that far leaves the earlier one whole.
 */
public final class Store implements Closeable {
    private static final String FINISHED = ".fits";
    private static final String PARTIAL = ".partial";
    private static final Pattern KEY = Pattern.compile("[0-9a-f]{24}");
    private static final Pattern OWN_FILE = Pattern.compile("(" + KEY + ")\\.(fits|partial)");

    private final Path folder;
    private final Map<String, Journal> journals = new LinkedHashMap<>();

    public Store(Path folder) {
        this.folder = folder;
    }

    /** A journal to fill with {@code records} records. With {@code resume} it keeps those that it already has. */
    public Journal open(String key, int records, boolean resume) {
        Path partial = folder.resolve(key + PARTIAL);
        try {
            if (!resume) {
                Files.deleteIfExists(partial);
            }
            // An unfinished journal is the later of the two.
            Optional<Journal> finished = resume && !Files.exists(partial) ? whole(key, records) : Optional.empty();
            Journal journal = finished.isPresent() ? finished.get() : Journal.append(partial);
            journals.put(key, journal);
            return journal;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A finished run's journal; empty unless all its records are there and sound. */
    Optional<Journal> whole(String key, int records) throws IOException {
        Path file = folder.resolve(key + FINISHED);
        if (!KEY.matcher(key).matches() || !Files.exists(file)) {
            return Optional.empty();
        }
        Journal journal = Journal.read(file);
        if (journal.records() != records) {
            journal.close();
            return Optional.empty();
        }

        journals.put(key, journal);
        return Optional.of(journal);
    }

    /** Closes the open journals, and marks them finished. */
    public void finish() throws IOException {
        close();
        for (String key : journals.keySet()) {
            if (Files.exists(folder.resolve(key + PARTIAL))) {
                Files.move(
                        folder.resolve(key + PARTIAL), folder.resolve(key + FINISHED), StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    /** Deletes a journal whose records have been copied into another. */
    public void drop(String key) throws IOException {
        requireNonNull(journals.remove(key)).close();
        Files.deleteIfExists(folder.resolve(key + PARTIAL));
    }

    /** Drops what this run has added, when none of it is worth resuming. */
    public void discard() throws IOException {
        close();
        for (String key : journals.keySet()) {
            Files.deleteIfExists(folder.resolve(key + PARTIAL));
        }
    }

    /** Deletes every journal, those of the finished run too. */
    public void clear() throws IOException {
        journals.clear();
        prune();
    }

    /** Deletes the journals of earlier runs that this one has not used, and no other file. */
    public void prune() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Matcher name = OWN_FILE.matcher(String.valueOf(file.getFileName()));
                if (name.matches() && !journals.containsKey(name.group(1))) {
                    Files.delete(file);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Journal journal : journals.values()) {
            journal.close();
        }
    }
}
