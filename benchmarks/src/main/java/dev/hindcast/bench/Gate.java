package dev.hindcast.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Formatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code mvn verify -Pbench} runs. Machines differ and are noisy, so each benchmark is judged by its ratio to plain
 * scalar code timed in the same run. The arguments are check, record or smoke, and an option for the measured JVMs.
 */
public final class Gate {
    private static final Path BASELINE = Path.of("baseline.csv");
    private static final int ATTEMPTS = 3;
    private static final int YARDSTICK_JVMS = 2;
    private static final String PLAIN_GRID = "GridSearch.plain";
    private static final String PLAIN_CONVOLUTION = "Convolution.plain";
    private static final List<String> BENCHMARKS = List.of(
            "Convolution.tuned",
            "GridSearch.tuned",
            "Fit.gompertz",
            "Fit.rtBasic",
            "Fit.rtExtended",
            "Fit.scir",
            "Fit.trend",
            "Backtest.example");

    private final Jmh jmh;
    private final int lanes;

    private Gate(Jmh jmh) throws IOException {
        this.jmh = jmh;
        lanes = jmh.lanes();
    }

    public static void main(String[] args) throws IOException {
        Gate gate = new Gate(new Jmh(args[0].equals("smoke"), args[1]));
        Baseline baseline = Baseline.read(BASELINE);
        switch (args[0]) {
            case "smoke" -> gate.measure(BENCHMARKS, null);
            case "record" -> baseline.with(gate.measure(BENCHMARKS, null)).write(BASELINE);
            case "check" -> {
                List<String> slower =
                        baseline.regressions(BENCHMARKS, ATTEMPTS, suspects -> gate.measure(suspects, baseline));
                System.out.println(
                        slower.isEmpty() ? "No regression." : "Too slow " + ATTEMPTS + " times running: " + slower);
                System.exit(slower.isEmpty() ? 0 : 1);
            }
            default -> throw new IllegalArgumentException("-Dbench must be check, record or smoke, not " + args[0]);
        }
    }

    private List<Ratio> measure(List<String> benchmarks, @Nullable Baseline baseline) {
        // Printed at the end, since each JVM announces the incubator module as it starts.
        Formatter table = new Formatter(Locale.ROOT);
        table.format(
                "%nOn vectors of %d doubles%n%-20s %12s %14s %10s %7s %12s %8s%n",
                lanes, "benchmark", "time, us", "yardstick, us", "ratio", "error", "of baseline", "allowed");
        Map<String, Timing> yardsticks = new HashMap<>();
        List<Ratio> ratios = new ArrayList<>();
        for (String benchmark : benchmarks) {
            Timing yardstick = yardsticks.computeIfAbsent(
                    benchmark.startsWith("Grid") ? PLAIN_GRID : PLAIN_CONVOLUTION, this::yardstick);
            Timing own = jmh.time(benchmark);
            Ratio ratio = Ratio.of(benchmark, lanes, own, yardstick);
            ratios.add(ratio);
            table.format(
                    "%-20s %12.2f %14.2f %10.4g %6.0f%%%s%n",
                    benchmark,
                    own.micros(),
                    yardstick.micros(),
                    ratio.value(),
                    100 * ratio.error(),
                    baseline == null ? "" : judged(ratio, baseline.nearest(ratio)));
        }
        System.out.print(table);
        return ratios;
    }

    /** Now and then a JVM compiles the plain code a third slower, which would skew every ratio. */
    private Timing yardstick(String name) {
        return Stream.generate(() -> jmh.time(name))
                .limit(jmh.smoke() ? 1 : YARDSTICK_JVMS)
                .min(Comparator.comparingDouble(Timing::micros))
                .orElseThrow();
    }

    private static String judged(Ratio ratio, Ratio baseline) {
        return String.format(
                Locale.ROOT,
                " %11.2fx %7.2fx  %s",
                ratio.value() / baseline.value(),
                ratio.allowance(baseline),
                ratio.isSlowerThan(baseline) ? "SLOWER" : "ok");
    }
}
