package dev.hindcast.scenario;

import dev.hindcast.input.catalogue.Catalogue;
import dev.hindcast.input.layout.ColumnRole;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.io.cell.DateFormat;
import dev.hindcast.io.cell.WeekNumbering;
import dev.hindcast.io.table.Row;
import dev.hindcast.io.table.Rows;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Target;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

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
        file = data.path("file", "one file, or a folder of dated snapshots, relative to the scenario");
        files = data.section("files", "a file for each measure", DataSource::files);
        dataset = data.oneOf(
                        "dataset",
                        Catalogue.names(),
                        "a public data set: found in --data-dir or the cache, else downloaded")
                .flatMap(Catalogue::find);
        Map<ColumnRole, String> columns =
                data.section("columns", "the headers that are not recognised", DataSource::columns);
        var counts = data.optionalChoice(
                "counts",
                DataOptions.Counts.class,
                "what the values are; by default as the headers and the values show");
        var absent = data.optionalChoice(
                "absent", DataOptions.Absent.class, "a day without a report: zero in daily counts, else a gap");
        datePattern = data.text("date-format", "such as dd/MM/yyyy, where the dates are ambiguous");
        OptionalInt year =
                data.optionalInteger("year", 1000, 9999, "the year of the earliest date, where dates have none");
        Optional<String> location = data.text("location", "the name of a single series that has no location column");
        hindsight = data.flag("hindsight", false, "with an as_of column, let every origin see the latest values");
        var weeks = data.optionalChoice(
                "weeks", WeekNumbering.class, "how weeks are numbered, where the file does not show it");
        options = new DataOptions(
                columns,
                counts,
                absent,
                new DataOptions.Dates(
                        datePattern.flatMap(DateFormat::of),
                        year.isPresent()
                                ? year
                                : dataset.map(Catalogue.Entry::year).orElse(year),
                        weeks),
                location.or(() -> dataset.flatMap(Catalogue.Entry::location)),
                selection(data),
                new Rows.Choices(
                        data.text("encoding", "such as Shift_JIS, in place of the one detected")
                                .map(name -> charset(name, data)),
                        data.text(
                                "sheet",
                                "a workbook's sheet, by name or number, or a zip file's table; by default the first sheet with a table")));
    }

    private static DataOptions.Selection selection(Section data) {
        return new DataOptions.Selection(
                mapping(
                        data,
                        "where",
                        Setting.listSchema(Setting.nameSchema()),
                        "keep only the rows with these values in these columns",
                        node -> Scalars.items(node).stream()
                                .flatMap(item -> cells(item, data))
                                .toList()),
                data.optionalChoice(
                        "repeats", DataOptions.Repeats.class, "what to make of several rows for one place and day"),
                data.optionalChoice(
                        "revisions",
                        DataOptions.Revisions.class,
                        "whether a row with an as_of replaces what was known, the default, or adds to it"),
                mapping(
                        data,
                        "rename",
                        Setting.nameSchema(),
                        "new names for locations, which may join them",
                        node -> Row.composed(data.scalars.text(node, "rename"))));
    }

    /** An empty text matches an empty cell. A flag passes its values as lines of one text. */
    private static Stream<String> cells(Node item, Section data) {
        String text = item instanceof Node.Scalar scalar ? scalar.text() : data.scalars.text(item, "where");
        return Arrays.stream(text.split("\n", -1)).map(String::strip).map(Row::composed);
    }

    private static <T> Map<String, T> mapping(
            Section data, String key, Map<String, Object> schema, String meaning, Function<Node, T> parser) {
        Node node = data.declare(new Setting(
                key, meaning, Optional.empty(), Json.object("type", "object", "additionalProperties", schema), false));
        Map<String, T> values = new LinkedHashMap<>();
        if (node != null) {
            data.scalars
                    .mapping(node, key)
                    .entries()
                    .forEach((name, entry) -> values.put(Row.composed(name), parser.apply(entry.value())));
            data.resolved().put(key, values);
        }
        return values;
    }

    /** Files that are called Shift-JIS, GBK or EUC-KR are nearly always in Windows's wider forms of them. */
    private static Charset charset(String name, Section data) {
        try {
            return Charset.forName(
                    switch (Wording.bare(name)) {
                        case "shiftjis", "sjis", "cp932" -> "windows-31j";
                        case "gbk", "gb2312", "cp936" -> "GB18030";
                        case "euckr", "cp949" -> "x-windows-949";
                        case "latin1" -> "ISO-8859-1";
                        case "utf8sig" -> "UTF-8";
                        default -> name;
                    });
        } catch (IllegalArgumentException unknown) {
            throw data.invalid(
                    "encoding",
                    Wording.quote(name) + " is unknown; the usual ones are UTF-8, UTF-16, windows-1250,"
                            + " windows-1251, windows-1252, Shift_JIS, GBK and EUC-KR");
        }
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
        if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
            throw section.invalid(
                    key, "names " + path + ", but there is no such file; a path is relative to the scenario");
        }
        return path;
    }

    /** Refuses settings that name no data, or data that do not exist. */
    public void validate(Target target) {
        int given = (file.isPresent() ? 1 : 0) + (files.isEmpty() ? 0 : 1) + (dataset.isPresent() ? 1 : 0);
        if (given != 1) {
            throw section.scalars.error(section.line("dataset"), "data needs exactly one of file, files and dataset");
        }
        file.ifPresent(path -> existing(path, section, "file"));
        if (!files.isEmpty() && !files.containsKey(target.measure())) {
            throw section.invalid("files", "needs a file of " + Wording.name(target.measure()) + " for this target");
        }
        if (datePattern.isPresent() && options.dates().format().isEmpty()) {
            throw section.invalid(
                    "date-format",
                    "must show the day and the month, as dd/MM/yyyy does; weeks and months need no pattern");
        }
    }

    /** Whether the settings speak of days: daily counts, or days without a report that count as zeros. */
    boolean saysDaily() {
        return options.counts().equals(Optional.of(DataOptions.Counts.DAILY))
                || options.absent().equals(Optional.of(DataOptions.Absent.ZERO));
    }

    /** Whether it names a file, files or a data set, which beside a hub it need not. */
    public boolean namesData() {
        return file.isPresent() || !files.isEmpty() || dataset.isPresent();
    }

    public boolean hindsight() {
        return hindsight;
    }

    /** The one file or folder, if {@code file} names it. */
    public Optional<Path> file() {
        return file;
    }

    /** The file of each measure, if {@code files} names them. */
    public Map<Measure, Path> files() {
        return files;
    }

    public Optional<Catalogue.Entry> dataset() {
        return dataset;
    }

    public DataOptions options() {
        return options;
    }
}
