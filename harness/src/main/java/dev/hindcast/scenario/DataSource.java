package dev.hindcast.scenario;

import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.catalogue.Catalogue;
import dev.hindcast.input.catalogue.DataCache;
import dev.hindcast.input.cell.DateFormat;
import dev.hindcast.input.layout.ColumnRole;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Target;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.text.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** A scenario's {@code data}: where its series come from, and how to read them. */
public final class DataSource {
    private final Section section;
    private final Optional<Path> file;
    private final Map<Measure, Path> files;
    private final Optional<Catalogue.Entry> dataset;
    private final DataOptions options;
    private final Optional<String> datePattern;
    private final boolean hindsight;

    DataSource(Section data) {
        section = data;
        file = data.path("file", "one file, relative to the scenario");
        files = data.section("files", "a file for each measure", DataSource::files);
        dataset = data.oneOf(
                        "dataset",
                        Catalogue.names(),
                        "a public data set: found in --data-dir or the cache, else downloaded")
                .flatMap(Catalogue::find);
        Map<ColumnRole, String> columns =
                data.section("columns", "the headers that are not recognised", DataSource::columns);
        var counts = data.optionalChoice(
                "counts", DataOptions.Counts.class, "cumulative, unless the headers show otherwise");
        var absent = data.optionalChoice(
                "absent", DataOptions.Absent.class, "a day without a report: zero in daily counts, else a gap");
        datePattern = data.text("date-format", "such as dd/MM/yyyy, where the dates are ambiguous");
        OptionalInt year =
                data.optionalInteger("year", 1000, 9999, "the year of the earliest date, where dates have none");
        Optional<String> location = data.text("location", "the name of a single series that has no location column");
        hindsight = data.flag("hindsight", false, "with an as_of column, let every origin see the latest values");
        options = new DataOptions(
                columns,
                counts,
                absent,
                datePattern.flatMap(DateFormat::of),
                year.isPresent() ? year : dataset.map(Catalogue.Entry::year).orElse(year),
                location.or(() -> dataset.flatMap(Catalogue.Entry::location)));
    }

    private static Map<Measure, Path> files(Section files) {
        Map<Measure, Path> paths = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            String key = Wording.name(measure);
            files.path(key, "the file of " + key).ifPresent(path -> paths.put(measure, existing(path, files, key)));
        }
        return paths;
    }

    private static Map<ColumnRole, String> columns(Section columns) {
        Map<ColumnRole, String> headers = new EnumMap<>(ColumnRole.class);
        for (ColumnRole role : ColumnRole.values()) {
            columns.text(role.key(), "the header of the " + role.key() + " column")
                    .ifPresent(name -> headers.put(role, name));
        }
        return headers;
    }

    private static Path existing(Path path, Section section, String key) {
        if (!Files.isRegularFile(path)) {
            throw section.invalid(
                    key, "names " + path + ", but there is no such file; a path is relative to the scenario");
        }
        return path;
    }

    void validate(Target target) {
        int given = (file.isPresent() ? 1 : 0) + (files.isEmpty() ? 0 : 1) + (dataset.isPresent() ? 1 : 0);
        if (given != 1) {
            throw section.scalars.error(section.line("dataset"), "data needs exactly one of file, files and dataset");
        }
        file.ifPresent(path -> existing(path, section, "file"));
        if (!files.isEmpty() && !files.containsKey(target.measure())) {
            throw section.invalid("files", "needs a file of " + Wording.name(target.measure()) + " for this target");
        }
        if (datePattern.isPresent() && options.dateFormat().isEmpty()) {
            throw section.invalid("date-format", "must show the day and the month, as dd/MM/yyyy does");
        }
    }

    /** The measures that have a file of their own. */
    public Set<Measure> measures() {
        return files.keySet();
    }

    /** Whether the settings speak of days: daily counts, or days without a report that count as zeros. */
    boolean saysDaily() {
        return options.counts().equals(Optional.of(DataOptions.Counts.DAILY))
                || options.absent().equals(Optional.of(DataOptions.Absent.ZERO));
    }

    public boolean hindsight() {
        return hindsight;
    }

    public DataSet load(TargetChoice target, DataCache cache) {
        Optional<Path> single =
                file.or(() -> dataset.flatMap(Catalogue.Entry::file).map(cache::locate));
        if (single.isPresent()) {
            return DataSet.read(single.get(), options, target);
        }
        Map<Measure, Path> paths = new EnumMap<>(Measure.class);
        paths.putAll(files);
        dataset.ifPresent(entry ->
                new EnumMap<>(entry.files()).forEach((measure, pinned) -> paths.put(measure, cache.locate(pinned))));
        return DataSet.read(paths, options, target);
    }
}
