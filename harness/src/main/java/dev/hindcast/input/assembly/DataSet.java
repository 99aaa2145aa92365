package dev.hindcast.input.assembly;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.layout.ColumnRole;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Reports;
import dev.hindcast.series.Sampling;
import dev.hindcast.series.Series;
import dev.hindcast.series.Target;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.text.Checksum;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The series of a scenario's data files, by location name, and how the files were understood. */
public record DataSet(Sampling sampling, List<Series> series, List<Source> sources, List<String> warnings) {
    /** A file that was read, with a line for each finding about it. */
    public record Source(Path file, String sha256, List<String> understood) {}

    /** Reads one file that holds the target's measure, and whatever others it has. */
    public static DataSet read(Path file, DataOptions options, TargetChoice choice) {
        return read(Map.of(choice.target().measure(), file), false, options, choice);
    }

    /** The same for daily cases, deaths or active cases. */
    public static DataSet read(Path file, DataOptions options, Target target) {
        return read(file, options, TargetChoice.of(target));
    }

    /** Reads a file for each measure; the target's must be among them. */
    public static DataSet read(Map<Measure, Path> files, DataOptions options, TargetChoice choice) {
        return read(files, true, options, choice);
    }

    public static DataSet read(Map<Measure, Path> files, DataOptions options, Target target) {
        return read(files, options, TargetChoice.of(target));
    }

    private static DataSet read(Map<Measure, Path> files, boolean oneEach, DataOptions given, TargetChoice choice) {
        Target target = choice.target();
        DataOptions options = given.with(choice);
        SortedMap<String, Map<Measure, Reports>> reports = new TreeMap<>();
        Map<String, Double> populations = new HashMap<>();
        List<Source> sources = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        new EnumMap<>(files).forEach((measure, path) -> {
            DataFile file = DataFile.read(
                    path, oneEach ? options.forFileOf(measure, measure == target.measure()) : options, measure, choice);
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

        String measure = choice.column().orElse(ColumnRole.of(target.measure()).key());
        Path targetFile = requireNonNull(files.get(target.measure()));
        List<Reports> ofTarget = reports.values().stream()
                .map(measures -> measures.get(target.measure()))
                .filter(Objects::nonNull)
                .toList();
        if (ofTarget.isEmpty()) {
            throw new BadInputException(targetFile, "every count of " + measure + " is empty");
        }
        Sampling sampling = Sampling.of(choice, Optional.empty(), ofTarget);
        List<Series> series = new ArrayList<>();
        List<String> without = new ArrayList<>();
        reports.forEach((name, measures) -> {
            Series one = new Series(name, sampling, measures, populations.getOrDefault(name, Double.NaN));
            if (one.has(target.measure()) && !one.isEmpty()) {
                series.add(one);
            } else {
                without.add(name);
            }
        });
        if (series.isEmpty()) {
            throw new BadInputException(
                    targetFile,
                    "its dates make no whole "
                            + Wording.name(sampling.quantity().period()) + " of "
                            + sampling.quantity().name() + "; see --period and --absent");
        }
        if (!without.isEmpty()) {
            warnings.add("left out, for having no " + measure + ": " + Wording.some(without, 5));
        }
        List<String> alike = lookAlikes(reports.keySet());
        if (!alike.isEmpty()) {
            warnings.add("names that differ only in case, accents, spaces or punctuation are kept apart: "
                    + Wording.some(alike, 5));
        }
        return new DataSet(sampling, List.copyOf(series), List.copyOf(sources), List.copyOf(warnings));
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
