package dev.hindcast.bench.gate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps processes on one core. Virtual cores can differ in speed by a quarter, which would pass for a difference in code. */
final class Affinity {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final Path TASKSET = Path.of("/usr/bin/taskset");
    private static final String ALLOWED = "Cpus_allowed_list:";

    private Affinity() {}

    /** To the last core that this process may use. It does nothing without Linux's taskset. */
    static void pin(Process process) throws IOException {
        if (!Files.isExecutable(TASKSET) || !Files.isReadable(STATUS)) {
            return;
        }
        for (String line : Files.readAllLines(STATUS)) {
            if (line.startsWith(ALLOWED)) {
                String core = line.replaceFirst(".*\\D", "");
                new ProcessBuilder(TASKSET.toString(), "-apc", core, String.valueOf(process.pid()))
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .onExit()
                        .join();
            }
        }
    }
}
