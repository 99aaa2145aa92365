package dev.hindcast.input.assembly;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.input.layout.RequestedValues;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Sampling;
import dev.hindcast.series.Series;
import dev.hindcast.series.Target;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.text.Checksum;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The series of a scenario's data files, by location name, and how the files were understood.
 *
 * @param assumptions those of the warnings that say what was assumed where a file could be read in two ways
 * @param summary what the target's file was taken to be, on one line
 */
public record DataSet(
        Sampling sampling,
        List<Series> series,
        List<Source> sources,
        List<String> warnings,
        List<String> assumptions,
        String summary) {
    /** A file that was read, with a line for each finding about it. */
    public record Source(Path file, String sha256, List<String> understood) {}

    public DataSet(
            Sampling sampling, List<Series> series, List<Source> sources, List<String> warnings, String summary) {
        this(sampling, series, sources, warnings, List.of(), summary);
    }

    public DataSet(Sampling sampling, List<Series> series, List<Source> sources, List<String> warnings) {
        this(
                sampling,
                series,
                sources,
                warnings,
                "Read " + sampling.quantity().name() + " in " + Wording.count(series.size(), "location"));
    }

    /** Reads one file, or one folder of snapshots, that holds the target's measure and whatever others it has. */
    public static DataSet read(Path file, DataOptions options, TargetChoice choice) {
        DataSetBuilder builder = new DataSetBuilder(options, choice);
        return builder.build(file, builder.read(file, options, RequestedValues.of(choice, options), any -> true));
    }

    /** The same for daily cases, deaths or active cases. */
    public static DataSet read(Path file, DataOptions options, Target target) {
        return read(file, options, TargetChoice.of(target));
    }

    /** Reads a file for each measure; the target's must be among them. */
    public static DataSet read(Map<Measure, Path> files, DataOptions options, TargetChoice choice) {
        DataSetBuilder builder = new DataSetBuilder(options, choice);
        RequestedValues wanted = RequestedValues.of(choice, options);
        Map<Measure, DataFile> read = new EnumMap<>(Measure.class);
        new EnumMap<>(files)
                .forEach((measure, path) -> read.put(
                        measure,
                        builder.read(
                                path,
                                options.forFileOf(measure, measure == wanted.measure()),
                                wanted.only(measure),
                                measure::equals)));
        return builder.build(requireNonNull(files.get(wanted.measure())), requireNonNull(read.get(wanted.measure())));
    }

    public static DataSet read(Map<Measure, Path> files, DataOptions options, Target target) {
        return read(files, options, TargetChoice.of(target));
    }

    /** Reads FluView's file of visits and its files of laboratory results, as the visits that were for influenza. */
    public static DataSet readPositiveVisits(
            Path visits, List<Path> laboratories, DataOptions options, TargetChoice choice) {
        if (choice.target() != Target.CASES || choice.column().isPresent()) {
            throw new BadInputException(
                    visits, "this data set holds only ILI+; leave target out, or give this file as data.file");
        }
        DataSetBuilder builder = new DataSetBuilder(options, choice);
        DataFile file =
                builder.add(visits, checksum(visits), PositiveVisits.read(visits, laboratories, options), any -> true);
        laboratories.forEach(builder::addSource);
        return builder.build(visits, file);
    }

    /** The same data under another name for their quantity, or on a hub's rounds. */
    public DataSet with(Sampling other) {
        return new DataSet(other, series.stream().map(own -> own.with(other)).toList(), sources, warnings);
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
