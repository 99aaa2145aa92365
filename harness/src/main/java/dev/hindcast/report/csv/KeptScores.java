package dev.hindcast.report.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.hindcast.input.BadInputException;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Selection;
import dev.hindcast.score.SliceGroup;
import dev.hindcast.score.SliceKey;
import dev.hindcast.score.SliceRow;
import dev.hindcast.text.Formulas;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Slices the score tables of a run that has no forecasts left, by pooling the rows of by-location.csv.
 *
 * <p>A pooled mean needs the number of targets behind each row's mean, which the tables do not give if a model had
 * quantiles for only some targets. So a model's metric is pooled only if pooling reproduces summary.csv and ranking.csv.
 */
public final class KeptScores {
    /** The tables have 12 significant digits. */
    private static final double TOLERANCE = 1e-10;

    private record Line(String model, String location, int horizon, double[] values) {
        double get(Metric metric) {
            return values[metric.ordinal()];
        }
    }

    private final List<Line> byLocation;
    private final List<Line> summary;
    private final Map<String, Set<Metric>> unpoolable = new HashMap<>();

    public KeptScores(Path folder) throws IOException {
        byLocation = read(OutputFile.BY_LOCATION.in(folder));
        summary = read(OutputFile.SUMMARY.in(folder));
        Map<String, List<Line>> byModel = byLocation.stream().collect(Collectors.groupingBy(Line::model));
        for (Line total : summary) {
            List<Line> own = byModel.getOrDefault(total.model(), List.of());
            check(
                    total,
                    own.stream()
                            .filter(line -> line.horizon() == total.horizon())
                            .toList());
        }
        for (Line total : read(OutputFile.RANKING.in(folder))) {
            check(total, byModel.getOrDefault(total.model(), List.of()));
        }
    }

    private void check(Line total, List<Line> parts) {
        Set<Metric> failed = unpoolable.computeIfAbsent(total.model(), model -> EnumSet.noneOf(Metric.class));
        for (Metric metric : Metric.values()) {
            double expected = total.get(metric);
            if (!isCount(metric) && Math.abs(pool(metric, parts) - expected) > TOLERANCE * (1 + Math.abs(expected))) {
                failed.add(metric);
            }
        }
    }

    public List<String> locations() {
        return byLocation.stream().map(Line::location).distinct().sorted().toList();
    }

    /** {@code selection} must have been {@linkplain Selection#within spelled out}, and must need no dates. */
    public List<SliceRow> rows(Selection selection) {
        Set<String> locations = Set.copyOf(selection.locations());
        boolean isSummary = !selection.isBy(SliceKey.LOCATION) && locations.containsAll(locations());
        List<Line> lines = isSummary ? summary : byLocation;
        return lines.stream()
                .filter(line -> selection.models().contains(line.model()) && line.get(Metric.N) > 0)
                .filter(line -> isSummary || locations.contains(line.location()))
                .collect(Collectors.groupingBy(line -> selection.group(line.model(), line.location(), line.horizon())))
                .entrySet()
                .stream()
                .map(group -> new SliceRow(group.getKey(), metric -> value(metric, group.getValue()), Double.NaN))
                .sorted(Comparator.comparing(SliceRow::group, SliceGroup.order(selection.by(), selection.models())))
                .toList();
    }

    private double value(Metric metric, List<Line> lines) {
        if (lines.size() == 1) {
            return lines.get(0).get(metric);
        }
        boolean isUnknown = lines.stream()
                .anyMatch(
                        line -> unpoolable.getOrDefault(line.model(), Set.of()).contains(metric));
        return isUnknown ? Double.NaN : pool(metric, lines);
    }

    private static boolean isCount(Metric metric) {
        return metric == Metric.N || metric.column().startsWith("n_");
    }

    private static double pool(Metric metric, List<Line> lines) {
        String column = metric.column();
        if (isCount(metric)) {
            return lines.stream().mapToDouble(line -> line.get(metric)).sum();
        }
        double sum = 0;
        double targets = 0;
        for (Line line : lines) {
            if (!Double.isNaN(line.get(metric))) {
                sum += targetsBehind(metric, line) * line.get(metric);
                targets += targetsBehind(metric, line);
            }
        }
        return column.startsWith("median_") ? Double.NaN : sum / targets;
    }

    private static double targetsBehind(Metric metric, Line line) {
        String column = metric.column();
        return switch (metric) {
            case CRPS -> line.get(Metric.N_CRPS);
            case ENERGY -> line.get(Metric.N_ENERGY);
            default ->
                line.get(Metric.N)
                        - (column.contains("rel_")
                                ? line.get(Metric.N_ZERO)
                                : column.contains("increase") ? line.get(Metric.N_NO_INCREASE) : 0);
        };
    }

    private static List<Line> read(Path file) throws IOException {
        List<Line> lines = new ArrayList<>();
        try (CsvReader<NamedCsvRecord> records = CsvReader.builder().ofNamedCsvRecord(file)) {
            for (NamedCsvRecord cells : records) {
                lines.add(new Line(
                        Formulas.restore(cells.getField("model")),
                        Formulas.restore(cells.findField("location").orElse("")),
                        Integer.parseInt(cells.findField("horizon")
                                .filter(text -> !text.isEmpty())
                                .orElse("0")),
                        Arrays.stream(Metric.values())
                                .mapToDouble(metric -> LongRangeCsv.added(cells, metric.column()))
                                .toArray()));
            }
        } catch (CsvParseException | IllegalArgumentException | NoSuchElementException e) {
            throw new BadInputException(file, lines.size() + 2, "is damaged: " + e.getMessage() + "; run it again");
        }
        return lines;
    }
}
