package dev.hindcast.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The committed ratios, for each vector width that has been recorded. */
record Baseline(List<Ratio> ratios) {
    private static final String HEADER = "benchmark,lanes,ratio_to_yardstick,relative_error";

    static Baseline read(Path file) throws IOException {
        return new Baseline(Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Ratio(
                        cells[0],
                        Integer.parseInt(cells[1]),
                        Double.parseDouble(cells[2]),
                        Double.parseDouble(cells[3])))
                .toList());
    }

    void write(Path file) throws IOException {
        Stream<String> rows = ratios.stream()
                .sorted(Comparator.comparingInt(Ratio::lanes).reversed().thenComparing(Ratio::benchmark))
                .map(ratio -> String.format(
                        Locale.ROOT,
                        "%s,%d,%.4g,%.3f",
                        ratio.benchmark(),
                        ratio.lanes(),
                        ratio.value(),
                        ratio.error()));
        Files.writeString(file, Stream.concat(Stream.of(HEADER), rows).collect(Collectors.joining("\n", "", "\n")));
    }

    /** Replaces the ratios of the same vector width, and keeps the rest. */
    Baseline with(List<Ratio> measured) {
        Stream<Ratio> others =
                ratios.stream().filter(ratio -> ratio.lanes() != measured.get(0).lanes());
        return new Baseline(Stream.concat(others, measured.stream()).toList());
    }

    /** The same benchmark at the same width, or else at the next wider, or else at the widest. */
    Ratio nearest(Ratio measured) {
        return ratios.stream()
                .filter(ratio -> ratio.benchmark().equals(measured.benchmark()))
                .min(Comparator.comparing((Ratio ratio) -> ratio.lanes() < measured.lanes())
                        .thenComparingInt(ratio -> Math.abs(ratio.lanes() - measured.lanes())))
                .orElseThrow(() -> new IllegalStateException(
                        measured.benchmark() + " has no baseline; record one with -Dbench=record"));
    }

    /** The benchmarks that are too slow every one of {@code attempts} times; only those still in doubt are measured again. */
    List<String> regressions(List<String> benchmarks, int attempts, Function<List<String>, List<Ratio>> measure) {
        List<String> suspects = benchmarks;
        for (int attempt = 0; attempt < attempts && !suspects.isEmpty(); attempt++) {
            suspects = measure.apply(suspects).stream()
                    .filter(ratio -> ratio.isSlowerThan(nearest(ratio)))
                    .map(Ratio::benchmark)
                    .toList();
        }
        return suspects;
    }
}
