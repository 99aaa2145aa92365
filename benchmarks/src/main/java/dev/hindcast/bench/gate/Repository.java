package dev.hindcast.bench.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The git history of the tree at {@code root}, which may have none. It is only ever read. */
record Repository(Path root) {
    /** The full hash; empty if git, the history or that commit is missing. */
    Optional<String> resolve(String revision) {
        return git("rev-parse", "--verify", "--quiet", "--end-of-options", revision + "^{commit}");
    }

    boolean hasUncommittedChanges(String path) {
        return !git("status", "--porcelain", "--", path).orElse("").isEmpty();
    }

    /** Writes a commit's files into a folder. */
    void export(String commit, Path folder) throws IOException {
        Path archive = Files.createDirectories(folder).resolve("commit.zip");
        if (git("archive", "--output=" + archive, commit).isEmpty()) {
            throw new GateException("git archive " + commit + " failed; fetch that commit and run again");
        }
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> entries = Files.walk(zip.getPath(""))) {
            for (Path file : entries.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(file.toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Files.delete(archive);
    }

    private Optional<String> git(String... arguments) {
        List<String> command = new ArrayList<>(List.of("git", "-C", root.toString()));
        command.addAll(List.of(arguments));
        try {
            Process git = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String output = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
            return git.onExit().join().exitValue() == 0 ? Optional.of(output) : Optional.empty();
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
    }
}
