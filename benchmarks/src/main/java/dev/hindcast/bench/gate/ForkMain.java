package dev.hindcast.bench.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The measured JVM: JMH runs one iteration of one benchmark for each line of input, so that two JVMs can take turns.
 * This class file is copied to the class path of older commits, so it may use only the JDK and JMH.
 */
public final class ForkMain implements InternalProfiler {
    /** Starts an iteration's line: microseconds per operation, then the JIT's milliseconds so far. */
    static final String RESULT = "iteration: ";

    private static final TimeValue ITERATION = TimeValue.milliseconds(10);
    private static final Scanner REQUESTS = new Scanner(System.in, UTF_8);

    public static void main(String[] args) throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include("^" + Pattern.quote(args[0]) + "$")
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .forks(0)
                        .warmupIterations(0)
                        .measurementIterations(Integer.MAX_VALUE)
                        .measurementTime(ITERATION)
                        .syncIterations(false)
                        .addProfiler(ForkMain.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        if (!REQUESTS.hasNextLine()) {
            System.exit(0);
        }
        REQUESTS.nextLine();
    }

    @Override
    public List<Result<?>> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        long compiling = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
        System.out.println(RESULT + result.getPrimaryResult().getScore() + " " + compiling);
        return List.of();
    }

    @Override
    public String getDescription() {
        return "Runs iterations on request";
    }
}
