package dev.hindcast.cli;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.table.PipedFile;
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
                    "A scenario (.yaml), or data to run with the default settings: a file, a hub's folder, a folder of dated snapshots, or - for standard input. Flags override the scenario.")
    private Path file;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description =
                    "A folder that holds the scenario's hub or data set. A data set that is not there is downloaded.")
    private @Nullable Path dataFolder;

    @Option(
            names = "--target",
            paramLabel = "WHAT",
            description =
                    "What to forecast: cases, deaths, active, new-cases, new-deaths or a hub's target. Repeat it to submit several targets to a hub with forecast.")
    private List<String> targets = new ArrayList<>();

    @Option(
            names = "--score",
            paramLabel = "NAME",
            description = "The score that ranks the models, such as wis, log-wis or energy.")
    private @Nullable String score;

    @Option(
            names = "--samples",
            description = "Draw sample trajectories from the quantiles of every model that gives none.")
    private boolean samples;

    @Option(names = "--column", paramLabel = "NAME", description = "Forecast this column, in place of a --target.")
    private @Nullable String column;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description =
                    "What --column holds: total (a running total), new (new counts) or level (such as beds in use or a rate).")
    private @Nullable String kind;

    @Option(
            names = "--covariates",
            paramLabel = "NAMES",
            description =
                    "Other columns, or a hub's other targets, that models may read, as in rain,tests. Give none to turn them off.")
    private List<String> covariates = new ArrayList<>();

    @Option(
            names = "--period",
            paramLabel = "NAME",
            description = "Forecast by day, week or month. By default the dates decide.")
    private @Nullable String period;

    @Option(
            names = "--week-ends",
            paramLabel = "DAY",
            description = "The last day of the week, when days are summed into weeks; by default saturday.")
    private @Nullable String weekEnds;

    @Option(
            names = "--counts",
            paramLabel = "KIND",
            description = "What the file's values are: cumulative, new (also called daily) or level.")
    private @Nullable String counts;

    @Option(
            names = "--absent",
            paramLabel = "KIND",
            description = "How to read a day without a report: as a gap or as zero.")
    private @Nullable String absent;

    @Option(names = "--horizons", paramLabel = "N", description = "How many days, weeks or months ahead to forecast.")
    private @Nullable String horizons;

    @Option(
            names = "--log-offset",
            paramLabel = "C",
            description =
                    "The c in log(x + c), for scores on the log scale. With auto, the ranking does not depend on the values' unit.")
    private @Nullable String logOffset;

    @Option(
            names = "--ceiling",
            paramLabel = "N",
            description = "The highest value that a built-in model may forecast, such as 100 for a percentage.")
    private @Nullable String ceiling;

    @Option(
            names = "--deadline",
            paramLabel = "DAYS",
            description =
                    "The deadline, for a hub that states none, in days from the round's date: -3 is three days before.")
    private @Nullable String deadline;

    @Option(
            names = "--date-format",
            paramLabel = "PATTERN",
            description = "How to read ambiguous dates, such as dd/MM/yyyy.")
    private @Nullable String dateFormat;

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "The year of the earliest date, where dates have none.")
    private @Nullable String year;

    @Option(
            names = "--columns",
            paramLabel = "ROLE=HEADER",
            description = "Which column holds what, as in date=Datum,cases=Faelle.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Keep only these rows, as in sex=all or level=state,nation.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--repeats",
            paramLabel = "RULE",
            description = "How to combine several rows of one place and day: sum or last.")
    private @Nullable String repeats;

    @Option(
            names = "--revisions",
            paramLabel = "RULE",
            description =
                    "Whether a later report of a value (a row with a later as_of) replaces the earlier one or adds to it: replace or add.")
    private @Nullable String revisions;

    @Option(names = "--rename", paramLabel = "OLD=NEW", description = "Relabel a location, or join it to another.")
    private List<String> rename = new ArrayList<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The file's text encoding, such as Shift_JIS; by default it is detected.")
    private @Nullable String encoding;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "A workbook's sheet, by name or number, or a zip file's table.")
    private @Nullable String sheet;

    @Option(names = "--weeks", paramLabel = "NAME", description = "How weeks are numbered: iso, mmwr or annual.")
    private @Nullable String weeks;

    @Mixin
    private final PluginOption plugins = new PluginOption();

    /** Runs {@code use} while the plugins' jars are open. */
    <T> T with(Function<Inputs, T> use) {
        if (targets.size() > 1) {
            throw new BadInputException("give --target once; a run scores one target");
        }
        return withAnyTargets(use);
    }

    List<String> targets() {
        return targets;
    }

    /** The same for a command that takes several targets. The inputs name the first. */
    <T> T withAnyTargets(Function<Inputs, T> use) {
        Map<String, String> overrides = new LinkedHashMap<>();
        targets.stream().findFirst().ifPresent(value -> overrides.put("target", value));
        Optional.ofNullable(score).ifPresent(value -> overrides.put("score", value));
        if (samples) {
            overrides.put("samples", "true");
        }
        if (!targets.isEmpty() && (column != null || kind != null)) {
            throw new BadInputException("give either --target, or --column and --kind");
        }
        Optional.ofNullable(column).ifPresent(value -> overrides.put("target.column", value));
        Optional.ofNullable(kind).ifPresent(value -> overrides.put("target.kind", value));
        Optional.ofNullable(period).ifPresent(value -> overrides.put("period", value));
        Optional.ofNullable(weekEnds).ifPresent(value -> overrides.put("week-ends", value));
        Optional.ofNullable(counts).ifPresent(value -> overrides.put("data.counts", value));
        Optional.ofNullable(absent).ifPresent(value -> overrides.put("data.absent", value));
        Optional.ofNullable(horizons).ifPresent(value -> overrides.put("horizons", value));
        Optional.ofNullable(logOffset).ifPresent(value -> overrides.put("log-offset", value));
        Optional.ofNullable(deadline).ifPresent(value -> overrides.put("deadline", value));
        Optional.ofNullable(ceiling).ifPresent(value -> overrides.put("ceiling", value));
        Optional.ofNullable(dateFormat).ifPresent(value -> overrides.put("data.date-format", value));
        Optional.ofNullable(year).ifPresent(value -> overrides.put("data.year", value));
        Optional.ofNullable(repeats).ifPresent(value -> overrides.put("data.repeats", value));
        Optional.ofNullable(revisions).ifPresent(value -> overrides.put("data.revisions", value));
        Optional.ofNullable(encoding).ifPresent(value -> overrides.put("data.encoding", value));
        Optional.ofNullable(sheet).ifPresent(value -> overrides.put("data.sheet", value));
        Optional.ofNullable(weeks).ifPresent(value -> overrides.put("data.weeks", value));
        if (!covariates.isEmpty()) {
            overrides.put("covariates", String.join("\n", covariates).replaceAll(LIST_COMMA, "\n"));
        }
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
