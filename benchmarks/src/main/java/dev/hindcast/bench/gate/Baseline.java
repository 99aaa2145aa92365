package dev.hindcast.bench.gate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commit to compare with, and recorded ratios for when it cannot be run. */
record Baseline(String commit, List<Ratio> ratios) {
    private static final String COMMIT = "# commit ";
    private static final String HEADER = "benchmark,lanes,ratio_to_reference";

    /** A benchmark's time over that of its scalar reference, at a vector width in doubles. */
    record Ratio(String benchmark, int lanes, double value) {}

    static Baseline read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        if (lines.size() < 2
                || !lines.get(0).startsWith(COMMIT)
                || !lines.get(1).equals(HEADER)) {
            throw new GateException(file + " must start with the lines '" + COMMIT + "HASH' and '" + HEADER + "'");
        }
        List<Ratio> ratios = new ArrayList<>();
        for (int i = 2; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!line.matches("[\\w.]+,[1-9]\\d?,(?=[0.]*[1-9])\\d+(\\.\\d+)?(e[+-]?\\d+)?")) {
                throw new GateException(file + ", line " + (i + 1) + ": '" + line
                        + "' should be a name, a width and a positive ratio, as in Fit.scir,8,1244");
            }
            String[] cells = line.split(",", -1);
            ratios.add(new Ratio(cells[0], Integer.parseInt(cells[1]), Double.parseDouble(cells[2])));
        }
        return new Baseline(lines.get(0).substring(COMMIT.length()).strip(), ratios);
    }

    void write(Path file) throws IOException {
        Stream<String> rows = ratios.stream()
                .sorted(Comparator.comparingInt(Ratio::lanes).reversed().thenComparing(Ratio::benchmark))
                .map(ratio ->
                        String.format(Locale.ROOT, "%s,%d,%.4g", ratio.benchmark(), ratio.lanes(), ratio.value()));
        Files.writeString(
                file,
                Stream.concat(Stream.of(COMMIT + commit, HEADER), rows).collect(Collectors.joining("\n", "", "\n")));
    }

    /** Replaces the ratio of the same benchmark and width, and keeps the rest. */
    Baseline with(Ratio measured) {
        Stream<Ratio> others = ratios.stream()
                .filter(ratio ->
                        ratio.lanes() != measured.lanes() || !ratio.benchmark().equals(measured.benchmark()));
        return new Baseline(commit, Stream.concat(others, Stream.of(measured)).toList());
    }

    /** The benchmark's ratio at the same width, or else at the next wider, or else at the widest. */
    Ratio nearest(String benchmark, int lanes) {
        return ratios.stream()
                .filter(ratio -> ratio.benchmark().equals(benchmark))
                .min(Comparator.comparing((Ratio ratio) -> ratio.lanes() < lanes)
                        .thenComparingInt(ratio -> Math.abs(ratio.lanes() - lanes)))
                .orElseThrow(() -> new GateException(
                        benchmark + " has no baseline; record one with -Dbench=record -Dbench.only=" + benchmark));
    }
}
