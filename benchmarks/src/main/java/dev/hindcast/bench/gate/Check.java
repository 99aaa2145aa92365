package dev.hindcast.bench.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;

/** Runs the comparisons within the gate's time, and prints their readings and verdicts. */
final class Check {
    /** No reading starts later, which leaves the last one time to end within five minutes. */
    private static final Duration BUDGET = Duration.ofSeconds(260);

    private final Map<Comparison, SequentialTest> tests = new LinkedHashMap<>();

    Check(List<Comparison> comparisons) {
        for (Comparison comparison : comparisons) {
            tests.put(comparison, new SequentialTest(() -> read(comparison), comparison.limit()));
        }
    }

    boolean passes() throws IOException {
        SequentialTest.run(List.copyOf(tests.values()), Deadline.after(BUDGET)::hasPassed);
        print(
                "%n%-20s %12s  %-9s %8s %6s %14s %6s  %s%n",
                "benchmark", "time, us", "against", "readings", "ratio", "95% interval", "limit", "verdict");
        tests.forEach(Check::printRow);
        List<String> slower = benchmarks(Verdict.SLOWER);
        List<String> inconclusive = benchmarks(Verdict.INCONCLUSIVE);
        if (!slower.isEmpty()) {
            print("Slower: %s.%n", String.join(", ", slower));
        }
        if (!inconclusive.isEmpty()) {
            print(
                    "Inconclusive, which is not a pass: %s. The readings are too noisy, too few or too near the limit."
                            + " Try -Dbench.only=%s on a quiet machine.%n",
                    String.join(", ", inconclusive), inconclusive.get(0));
        }
        boolean passes = slower.isEmpty() && inconclusive.isEmpty();
        if (passes) {
            print("No regression.%n");
        }
        return passes;
    }

    private List<String> benchmarks(Verdict verdict) {
        return tests.entrySet().stream()
                .filter(entry -> entry.getValue().verdict() == verdict)
                .map(entry -> entry.getKey().own().benchmark())
                .toList();
    }

    private static Reading read(Comparison comparison) throws IOException {
        Reading reading = comparison.read();
        print("%-20s %5.2fx, error %.1f%%%n", comparison.own().benchmark(), reading.ratio(), 100 * reading.error());
        return reading;
    }

    private static void printRow(Comparison comparison, SequentialTest test) {
        List<Reading> readings = test.readings();
        Estimate estimate = Estimate.of(readings);
        print(
                "%-20s %12.2f  %-9s %8d %6.2f %6.2f to %4.2f %6.2f  %s%n",
                comparison.own().benchmark(),
                StatUtils.percentile(
                        readings.stream().mapToDouble(Reading::micros).toArray(), 50),
                comparison.against(),
                readings.size(),
                readings.isEmpty() ? Double.NaN : estimate.ratio(),
                estimate.lower(),
                estimate.upper(),
                comparison.limit(),
                test.verdict());
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would be this module's only use of its library
    private static void print(String format, Object... values) {
        System.out.print(String.format(Locale.ROOT, format, values));
    }
}
