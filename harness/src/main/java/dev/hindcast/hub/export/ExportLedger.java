package dev.hindcast.hub.export;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The list of the files that exports have put in a hub folder. Only those may be replaced or deleted: the folder may be
 * a real hub, with target data of its own.
 */
final class ExportLedger {
    private final Path hub;
    private final Path ledger;
    private final SortedSet<String> own = new TreeSet<>();

    ExportLedger(Path hub) throws IOException {
        this.hub = hub.toAbsolutePath();
        ledger = hub.resolve(".hindcast-export");
        if (Files.exists(ledger)) {
            own.addAll(Files.readAllLines(ledger));
        }
    }

    boolean isForeign(Path file) {
        return Files.exists(file) && !own.contains(name(file));
    }

    /** Writes a small file, unless the hub has one of its own by that name. */
    void writeUnlessForeign(Path file, String text) throws IOException {
        if (!isForeign(file)) {
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.writeString(draft(file), text);
            publish(Set.of(file));
        }
    }

    /** Where to write a file until it is published. Refuses one that would replace someone else's. */
    Path draft(Path file) {
        if (isForeign(file)) {
            throw new BadInputException(
                    file, "was not written by Hindcast, and would be replaced; move it, or choose another --out");
        }
        return file.resolveSibling("." + file.getFileName() + ".part");
    }

    /** Puts drafts in place. */
    void publish(Set<Path> files) throws IOException {
        files.forEach(file -> own.add(name(file)));
        Files.write(ledger, own);
        for (Path file : files) {
            Files.move(draft(file), file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Puts one folder's drafts in place, and deletes what an earlier export left there for other origins. */
    void replace(Path folder, Set<Path> files) throws IOException {
        publish(files);
        try (Stream<Path> present = Files.list(folder)) {
            for (Path file : present.toList()) {
                if (!files.contains(file) && own.remove(name(file))) {
                    Files.delete(file);
                }
            }
        }
        Files.write(ledger, own);
    }

    private String name(Path file) {
        return hub.relativize(file.toAbsolutePath()).toString().replace(File.separatorChar, '/');
    }
}
