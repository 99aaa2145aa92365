package dev.hindcast.cli;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.table.PipedFile;
import dev.hindcast.pipeline.Inputs;
import dev.hindcast.pipeline.Plugins;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say what to read. */
final class InputOptions {
    /** A comma before a space is part of a name, as in "Korea, South". */
    private static final String LIST_COMMA = ",(?! )";

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A scenario (.yaml), or for the default scenario a data file, a folder of dated snapshots, or - for standard input.")
    private Path file;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Where to look for a dataset before downloading it.")
    private @Nullable Path dataFolder;

    @Option(
            names = "--target",
            paramLabel = "WHAT",
            description = "cases, deaths, active, new-cases or new-deaths; replaces the scenario's.")
    private @Nullable String target;

    @Option(names = "--column", paramLabel = "NAME", description = "Forecast this column, in place of a --target.")
    private @Nullable String column;

    @Option(names = "--kind", paramLabel = "KIND", description = "What the column holds: total, new or level.")
    private @Nullable String kind;

    @Option(names = "--period", paramLabel = "NAME", description = "day or week; by default as the dates show.")
    private @Nullable String period;

    @Option(
            names = "--week-ends",
            paramLabel = "DAY",
            description = "For summing days into weeks; by default saturday.")
    private @Nullable String weekEnds;

    @Option(
            names = "--counts",
            paramLabel = "KIND",
            description = "cumulative, daily, new or level; replaces the scenario's.")
    private @Nullable String counts;

    @Option(names = "--absent", paramLabel = "KIND", description = "What a day without a report is: gap or zero.")
    private @Nullable String absent;

    @Option(
            names = "--horizons",
            paramLabel = "N",
            description = "How many days or weeks ahead to forecast; replaces the scenario's.")
    private @Nullable String horizons;

    @Option(
            names = "--date-format",
            paramLabel = "PATTERN",
            description = "Such as dd/MM/yyyy, where dates are ambiguous.")
    private @Nullable String dateFormat;

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "The year of the earliest date, where dates have none.")
    private @Nullable String year;

    @Option(names = "--columns", paramLabel = "ROLE=HEADER", description = "Such as date=Datum,cases=Faelle.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Keep only these rows, as in sex=all or level=state,nation.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--repeats",
            paramLabel = "RULE",
            description = "For several rows of one place and day: sum or last.")
    private @Nullable String repeats;

    @Option(names = "--rename", paramLabel = "OLD=NEW", description = "Relabel a location, or join it to another.")
    private List<String> rename = new ArrayList<>();

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as Shift_JIS, in place of the one detected.")
    private @Nullable String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet, by name or number.")
    private @Nullable String sheet;

    @Option(names = "--weeks", paramLabel = "NAME", description = "How weeks are numbered: iso, mmwr or annual.")
    private @Nullable String weeks;

    @Mixin
    private final PluginOption plugins = new PluginOption();

    /** Runs {@code use} while the plugins' jars are open. */
    <T> T with(Function<Inputs, T> use) {
        Map<String, String> overrides = new LinkedHashMap<>();
        Optional.ofNullable(target).ifPresent(value -> overrides.put("target", value));
        if (target != null && (column != null || kind != null)) {
            throw new BadInputException("give either --target, or --column and --kind");
        }
        Optional.ofNullable(column).ifPresent(value -> overrides.put("target.column", value));
        Optional.ofNullable(kind).ifPresent(value -> overrides.put("target.kind", value));
        Optional.ofNullable(period).ifPresent(value -> overrides.put("period", value));
        Optional.ofNullable(weekEnds).ifPresent(value -> overrides.put("week-ends", value));
        Optional.ofNullable(counts).ifPresent(value -> overrides.put("data.counts", value));
        Optional.ofNullable(absent).ifPresent(value -> overrides.put("data.absent", value));
        Optional.ofNullable(horizons).ifPresent(value -> overrides.put("horizons", value));
        Optional.ofNullable(dateFormat).ifPresent(value -> overrides.put("data.date-format", value));
        Optional.ofNullable(year).ifPresent(value -> overrides.put("data.year", value));
        Optional.ofNullable(repeats).ifPresent(value -> overrides.put("data.repeats", value));
        Optional.ofNullable(encoding).ifPresent(value -> overrides.put("data.encoding", value));
        Optional.ofNullable(sheet).ifPresent(value -> overrides.put("data.sheet", value));
        Optional.ofNullable(weeks).ifPresent(value -> overrides.put("data.weeks", value));
        pairs("columns", columns).forEach(pair -> overrides.put(pair.getKey(), pair.getValue()));
        pairs("rename", rename).forEach(pair -> overrides.put(pair.getKey(), pair.getValue()));
        pairs("where", where)
                .forEach(pair -> overrides.merge(
                        pair.getKey(),
                        pair.getValue().replaceAll(LIST_COMMA, "\n"),
                        (first, next) -> first + "\n" + next));
        try (Plugins loaded = plugins.open()) {
            return use.apply(
                    new Inputs(PipedFile.savedIfPiped(file), overrides, Optional.ofNullable(dataFolder), loaded));
        }
    }

    /** Each NAME=VALUE of a flag, under the path of its setting. */
    private static List<Map.Entry<String, String>> pairs(String key, List<String> arguments) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        for (String argument : arguments) {
            for (String pair : argument.split(LIST_COMMA + "(?=[^,=]+=)", -1)) {
                int equals = pair.indexOf('=');
                if (equals < 1) {
                    throw new BadInputException("--" + key + " takes NAME=VALUE, not " + Wording.quote(pair));
                }
                pairs.add(Map.entry(
                        "data." + key + "." + pair.substring(0, equals).strip(),
                        pair.substring(equals + 1).strip()));
            }
        }
        return pairs;
    }
}
