package dev.hindcast.model.external;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A process and all that it starts, none of which may outlive the JVM. A JVM that is killed runs no hooks, so on Unix a
 * small guard process waits on a pipe from it, and kills the program's process group when that pipe closes.
 */
final class ProcessTree {
    private static final String GUARD = "trap '' INT TERM HUP; read -r _; kill -s KILL -- \"$1\"";
    private static final long GUARD_SECONDS = 2;
    private static final Optional<File> SETSID = Program.find("setsid", Path.of(""));
    private static final Optional<File> SHELL = Program.find("/bin/sh", Path.of(""));
    private static final Set<ProcessTree> RUNNING = ConcurrentHashMap.newKeySet();
    private static volatile boolean shuttingDown;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            shuttingDown = true;
            RUNNING.forEach(ProcessTree::kill);
        }));
    }

    private final Process root;
    private final @Nullable Process guard;

    static ProcessTree start(List<String> command, Path folder) throws IOException {
        List<String> words = new ArrayList<>(command);
        SETSID.ifPresent(setsid -> words.add(0, setsid.getPath()));
        ProcessTree tree = new ProcessTree(new ProcessBuilder(words)
                .directory(folder.toAbsolutePath().toFile())
                .start());
        RUNNING.add(tree);
        return tree;
    }

    private ProcessTree(Process root) throws IOException {
        this.root = root;
        String target = (SETSID.isPresent() ? "-" : "") + root.pid();
        try {
            guard = SHELL.isEmpty()
                    ? null
                    : new ProcessBuilder(SHELL.get().getPath(), "-c", GUARD, "hindcast-guard", target)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start();
        } catch (IOException e) {
            root.destroyForcibly();
            throw e;
        }
    }

    static boolean isShuttingDown() {
        return shuttingDown;
    }

    Process root() {
        return root;
    }

    void kill() {
        List<ProcessHandle> descendants = root.descendants().toList();
        root.toHandle().destroyForcibly(); // through the handle, which leaves its error output readable
        descendants.forEach(ProcessHandle::destroyForcibly);
        try {
            if (guard != null) {
                guard.getOutputStream().close();
                guard.waitFor(GUARD_SECONDS, TimeUnit.SECONDS);
            }
        } catch (IOException alreadyGone) {
            // A guard that has ended has done its work.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        RUNNING.remove(this);
    }
}
