package dev.hindcast.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.numerics.Kernels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a benchmark in a JVM of its own, with the launcher's options. A smoke run is too short to mean anything. */
record Jmh(boolean smoke, String option) {
    private static final int ITERATION_MILLIS = 200;
    private static final int WARM_UP_ITERATIONS = 15;
    private static final int ITERATIONS = 20;
    /** For the whole backtest, which takes over a second. */
    private static final int SLOW_ITERATIONS = 6;

    private List<String> options() {
        return List.of(
                "@" + Windows.ROOT.resolve("harness/src/main/launcher/jvm.options"),
                "-XX:+UseParallelGC",
                "-Xmn48m",
                option);
    }

    Timing time(String benchmark) {
        boolean slow = benchmark.startsWith("Backtest");
        Options options = new OptionsBuilder()
                .include("\\." + benchmark.replace(".", "Benchmark.") + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .warmupIterations(smoke ? 0 : slow ? SLOW_ITERATIONS : WARM_UP_ITERATIONS)
                .warmupTime(TimeValue.milliseconds(ITERATION_MILLIS))
                .measurementIterations(smoke ? 1 : slow ? SLOW_ITERATIONS : ITERATIONS)
                .measurementTime(TimeValue.milliseconds(ITERATION_MILLIS))
                .forks(1)
                .jvmArgs(options().toArray(String[]::new))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            RunResult result = new Runner(options).runSingle();
            return Timing.of(result.getAggregatedResult().getIterationResults().stream()
                    .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
                    .toArray());
        } catch (RunnerException e) {
            throw new IllegalStateException(benchmark + " did not run", e);
        }
    }

    /** The vector width under the same options. */
    int lanes() throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(options());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Jmh.class.getName()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return Integer.parseInt(new String(process.getInputStream().readAllBytes(), UTF_8).strip());
    }

    public static void main(String[] args) {
        System.out.println(Kernels.best().lanes());
    }
}
