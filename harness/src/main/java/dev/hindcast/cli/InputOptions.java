package dev.hindcast.cli;

import dev.hindcast.input.BadInputException;
import dev.hindcast.pipeline.Inputs;
import dev.hindcast.pipeline.Plugins;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say what to read. */
final class InputOptions {
    @Parameters(paramLabel = "FILE", description = "A scenario (.yaml), or a data file for the default scenario.")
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

    @Option(names = "--counts", paramLabel = "KIND", description = "cumulative or daily; replaces the scenario's.")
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
        try (Plugins loaded = plugins.open()) {
            return use.apply(new Inputs(file, overrides, Optional.ofNullable(dataFolder), loaded));
        }
    }
}
