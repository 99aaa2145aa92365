package dev.hindcast.input.assembly;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.layout.ColumnRole;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Reports;
import dev.hindcast.series.Series;
import dev.hindcast.series.Target;
import dev.hindcast.text.Checksum;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The series of a scenario's data files, by location name, and how the files were understood. */
public record DataSet(List<Series> series, List<Source> sources, List<String> warnings) {
    /** A file that was read, with a line for each finding about it. */
    public record Source(Path file, String sha256, List<String> understood) {}

    /** Reads one file that holds the target's measure, and whatever others it has. */
    public static DataSet read(Path file, DataOptions options, Target target) {
        return read(Map.of(target.measure(), file), false, options, target);
    }

    /** Reads a file for each measure; the target's must be among them. */
    public static DataSet read(Map<Measure, Path> files, DataOptions options, Target target) {
        return read(files, true, options, target);
    }

    private static DataSet read(Map<Measure, Path> files, boolean oneEach, DataOptions options, Target target) {
        SortedMap<String, Map<Measure, Reports>> reports = new TreeMap<>();
        Map<String, Double> populations = new HashMap<>();
        List<Source> sources = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        new EnumMap<>(files).forEach((measure, path) -> {
            DataFile file = DataFile.read(
                    path, oneEach ? options.forFileOf(measure, measure == target.measure()) : options, measure);
            file.locations().forEach((name, location) -> {
                Map<Measure, Reports> known = reports.computeIfAbsent(name, key -> new EnumMap<>(Measure.class));
                location.reports().forEach((held, values) -> {
                    if (!oneEach || held == measure) {
                        known.put(held, values);
                    }
                });
                if (!Double.isNaN(location.population())) {
                    populations.putIfAbsent(name, location.population());
                }
            });
            file.warnings().forEach(warning -> warnings.add(path.getFileName() + ": " + warning));
            sources.add(new Source(path, checksum(path), file.understood()));
        });

        List<Series> series = new ArrayList<>();
        List<String> without = new ArrayList<>();
        reports.forEach((name, measures) -> {
            if (measures.containsKey(target.measure())) {
                series.add(new Series(name, target, measures, populations.getOrDefault(name, Double.NaN)));
            } else {
                without.add(name);
            }
        });
        String measure = ColumnRole.of(target.measure()).key();
        if (series.isEmpty()) {
            throw new BadInputException(
                    requireNonNull(files.get(target.measure())), "every count of " + measure + " is empty");
        }
        if (!without.isEmpty()) {
            warnings.add("left out, for having no " + measure + ": " + Wording.some(without, 5));
        }
        List<String> alike = lookAlikes(reports.keySet());
        if (!alike.isEmpty()) {
            warnings.add("names that differ only in case, accents, spaces or punctuation are kept apart: "
                    + Wording.some(alike, 5));
        }
        return new DataSet(List.copyOf(series), List.copyOf(sources), List.copyOf(warnings));
    }

    private static List<String> lookAlikes(Set<String> names) {
        Map<String, String> first = new HashMap<>();
        List<String> pairs = new ArrayList<>();
        for (String name : names) {
            String earlier = first.putIfAbsent(Wording.bare(name), name);
            if (earlier != null) {
                pairs.add(Wording.quote(earlier) + " and " + Wording.quote(name));
            }
        }
        return pairs;
    }

    /** Of a file that the user named, which is at fault if it cannot be read. */
    public static String checksum(Path file) {
        try {
            return Checksum.of(file);
        } catch (IOException e) {
            throw new BadInputException(file, "cannot read it: " + Wording.cause(e));
        }
    }
}
