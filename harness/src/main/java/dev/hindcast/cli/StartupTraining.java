package dev.hindcast.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Runs a small daily study, a weekly one and a hub in one JVM. The launcher saves the classes that they load, and later
 * runs of each kind start the sooner for it.
 */
public final class StartupTraining {
    private StartupTraining() {}

    /** Takes the folder of the shipped scenarios, and a folder to write in. */
    public static void main(String[] args) {
        Path scenarios = Path.of(args[0]);
        Path scratch = Path.of(args[1]);
        execute("run", scenarios.resolve("example.yaml"), "--out", scratch.resolve("daily"));
        execute(
                "run",
                scenarios.resolve("data/first-wave.csv"),
                "--target",
                "new-cases",
                "--period",
                "week",
                "--out",
                scratch.resolve("weekly"));
        execute("export", scratch.resolve("weekly"), "--out", scratch.resolve("hub"));
        execute("run", scratch.resolve("hub"), "--out", scratch.resolve("replayed"), "--keep", "scores");
    }

    private static void execute(Object... words) {
        PrintWriter out = new PrintWriter(System.err, true, UTF_8);
        if (Main.execute(out, out, Stream.of(words).map(String::valueOf).toArray(String[]::new)) != 0) {
            System.exit(1);
        }
    }
}
