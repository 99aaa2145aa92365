package dev.hindcast.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.testing.Fixtures;
import dev.hindcast.text.Checksum;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What the command line did. */
public record Cli(int status, String out, String err) {
    private static final List<String> REPEATABLE = List.of(
            "summary.csv",
            "by-location.csv",
            "by-phase.csv",
            "ranking.csv",
            "diebold-mariano.csv",
            "forecasts.csv",
            "fits.csv",
            "skipped.csv",
            "README.md",
            "report.html");

    /** Runs a command in this JVM. */
    public static Cli of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    public static Cli ok(Object... args) {
        Cli done = of(args);
        assertThat(done.status()).as(done.err()).isZero();
        return done;
    }

    /** Runs a scenario that must succeed, and returns its output folder. */
    public static Path run(Path scenario, Path out, Object... more) {
        ok(Stream.concat(Stream.of("run", scenario, "--out", out), Arrays.stream(more))
                .toArray());
        return out;
    }

    /** A scenario on the built-in table, with these further lines. */
    public static Path onExample(Path folder, String lines) {
        return Fixtures.write(folder, "study.yaml", "data: {file: '" + Fixtures.EXAMPLE + "'}\n" + lines + "\n");
    }

    /** The words that run a command in a JVM of its own. */
    public static List<String> command(List<String> options, Object... args) {
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        words.addAll(options);
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Arrays.stream(args).map(Object::toString).forEach(words::add);
        return words;
    }

    /** Runs a process to its end; its two streams are both in {@code err}. */
    public static Cli spawn(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Cli(process.waitFor(), "", output);
    }

    /** A checksum of each file that must repeat byte for byte. */
    public static Map<String, String> tables(Path folder) throws IOException {
        Map<String, String> checksums = new TreeMap<>();
        for (String name : REPEATABLE) {
            checksums.put(name, Checksum.of(folder.resolve(name)));
        }
        return checksums;
    }

    /** Waits for something that another process brings about. */
    public static void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (!condition.call()) {
            assertThat(System.nanoTime() - deadline)
                    .as("the condition never held")
                    .isNegative();
            Thread.sleep(2);
        }
    }

    /** Asserts exit status 2, no stack trace, and a message with all these parts. */
    public void refuses(String... parts) {
        assertThat(err).contains(parts).doesNotContain("\tat ");
        assertThat(status).isEqualTo(2);
    }
}
