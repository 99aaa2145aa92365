package dev.hindcast.hub.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.hub.TargetNames;
import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.io.write.CsvText;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.score.QuantileScorer;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Formulas;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes a run's forecasts as a hubverse hub: a folder for each model, the target data and the configuration. */
public final class HubExport {
    private static final byte[] HEADER =
            "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value\n".getBytes(UTF_8);
    private static final byte[] QUANTILE = CsvText.cell("quantile");
    /** The rows held before they are appended to their files. */
    private static final int BATCH_ROWS = 400_000;

    /** What an export says about the run. {@code levels} is empty for the usual 23. */
    public record Run(String name, Quantity quantity, List<Double> levels) {}

    private final Results results;
    private final byte[] target;
    private final List<Double> levels;
    private final Path folder;
    private final ExportLedger ledger;
    private final ExportConfig config;

    // What the rows written so far hold.
    private final Set<Integer> origins = new HashSet<>();
    private final Set<Integer> ends = new HashSet<>();
    private final boolean[] hasLevel;

    private HubExport(Results results, Run run, Path folder) throws IOException {
        ledger = new ExportLedger(folder);
        config = new ExportConfig(run.quantity());
        this.results = results;
        this.folder = folder;
        target = CsvText.cell(TargetNames.of(run.quantity()));
        levels = run.levels().isEmpty()
                ? IntStream.rangeClosed(QuantileScorer.FIRST_LEVEL, QuantileScorer.LAST_LEVEL)
                        .mapToObj(Levels::at)
                        .toList()
                : run.levels();
        hasLevel = new boolean[levels.size()];
    }

    /** Returns each model's folder. */
    public static List<Path> write(Results results, Run run, String team, Path folder) throws IOException {
        HubExport export = new HubExport(results, run, folder);
        export.writeTimeSeries();
        List<Path> folders = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String model : results.models()) {
            ModelMetadata metadata = new ModelMetadata(
                    team,
                    model,
                    "Exported from the Hindcast backtest " + run.name() + ", whose run.json has every setting.",
                    "");
            String name = metadata.id();
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = metadata.id() + "_" + copy;
            }
            folders.add(export.writeModel(model, name));
            export.ledger.writeUnlessForeign(
                    folder.resolve("model-metadata").resolve(name + ".yml"),
                    ExportConfig.modelMetadata(metadata.known(name)));
        }
        export.writeConfig(run.name(), team);
        export.writeOracleOutput();
        return folders;
    }

    private void writeTimeSeries() throws IOException {
        writeOutcomes(
                "time-series.csv",
                "date,location,target,observation,target_end_date",
                (rows, outcomes, time) -> rows.add(
                                CsvText.date(results.timeline().date(time)))
                        .add(outcomes.location())
                        .add(target)
                        .add(outcomes.on(time))
                        .add(CsvText.date(results.timeline().date(time)))
                        .endRow());
    }

    private void writeOracleOutput() throws IOException {
        String name = "oracle-output.csv";
        if (ledger.isForeign(folder.resolve("target-data").resolve(name))) {
            return;
        }
        List<String> types = config.outputTypes();
        writeOutcomes(
                name,
                "location,target_end_date,target,output_type,output_type_id,oracle_value",
                (rows, outcomes, time) -> {
                    for (String type : ends.contains(time) ? types : List.<String>of()) {
                        rows.add(outcomes.location())
                                .add(CsvText.date(results.timeline().date(time)))
                                .add(target);
                        rows.add(type).add("NA").add(outcomes.on(time)).endRow();
                    }
                });
    }

    private interface OutcomeRows {
        void add(CsvText rows, Outcomes outcomes, int time);
    }

    private void writeOutcomes(String name, String header, OutcomeRows each) throws IOException {
        Path file = Files.createDirectories(folder.resolve("target-data")).resolve(name);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(ledger.draft(file)))) {
            out.write((header + "\n").getBytes(UTF_8));
            for (Outcomes outcomes : results.locations()) {
                CsvText rows = new CsvText();
                for (int time = outcomes.first(); time <= outcomes.last(); time++) {
                    if (!Double.isNaN(outcomes.on(time))) {
                        each.add(rows, outcomes, time);
                    }
                }
                rows.writeTo(out);
            }
        }
        ledger.publish(Set.of(file));
    }

    /** A real hub keeps its own. */
    private void writeConfig(String run, String team) throws IOException {
        Timeline timeline = results.timeline();
        origins.forEach(origin -> config.rounds.add(timeline.originDate(origin).toString()));
        ends.forEach(time -> config.ends.add(timeline.date(time).toString()));
        results.locations().forEach(outcomes -> config.locations.add(Formulas.defuse(outcomes.location())));
        IntStream.rangeClosed(1, results.horizons())
                .forEach(horizon -> config.horizons.add(timeline.horizonNumber(horizon)));
        IntStream.range(0, levels.size())
                .filter(place -> hasLevel[place])
                .forEach(place -> config.levels.add(levels.get(place)));
        Path tasks = folder.resolve("hub-config").resolve("tasks.json");
        if (ledger.isForeign(tasks)) {
            return;
        }
        if (Files.exists(tasks)) {
            config.keepValuesOf(new HubConfig(folder));
        }
        // A forecast of horizon 0 is made before its round's date.
        ledger.writeUnlessForeign(tasks, config.tasks(timeline.horizonNumber(1) < 1 ? -1 : 0));
        ledger.writeUnlessForeign(tasks.resolveSibling("target-data.json"), ExportConfig.targetData());
        ledger.writeUnlessForeign(tasks.resolveSibling("admin.json"), ExportConfig.admin(run, team));
        ledger.writeUnlessForeign(
                tasks.resolveSibling("model-metadata-schema.json"), ExportConfig.modelMetadataSchema());
    }

    private Path writeModel(String model, String name) throws IOException {
        Path own = folder.resolve("model-output").resolve(name);
        Files.createDirectories(own);
        Set<Path> files = new HashSet<>();
        Map<Integer, CsvText> batch = new HashMap<>();
        long held = 0;
        for (int location = 0; location < results.locations().size(); location++) {
            byte[] place = CsvText.cell(results.locations().get(location).location());
            for (Attempt attempt : results.attempts(model, location)) {
                if (attempt instanceof Attempt.Issued issued) {
                    addRows(issued, place, batch.computeIfAbsent(issued.origin(), origin -> new CsvText()));
                    held += (long) Levels.COUNT * results.horizons();
                }
            }
            if (held >= BATCH_ROWS || location == results.locations().size() - 1) {
                for (Map.Entry<Integer, CsvText> rows : batch.entrySet()) {
                    Path file = own.resolve(results.timeline().originDate(rows.getKey()) + "-" + name + ".csv");
                    if (files.add(file)) {
                        Files.write(ledger.draft(file), HEADER);
                    }
                    try (OutputStream out = Files.newOutputStream(ledger.draft(file), StandardOpenOption.APPEND)) {
                        rows.getValue().writeTo(out);
                    }
                }
                batch.clear();
                held = 0;
            }
        }
        ledger.replace(own, files);
        return own;
    }

    private void addRows(Attempt.Issued issued, byte[] location, CsvText rows) {
        byte[] origin = CsvText.date(results.timeline().originDate(issued.origin()));
        Forecast forecast = issued.forecast();
        origins.add(issued.origin());
        for (int horizon = 1; horizon <= forecast.horizons(); horizon++) {
            byte[] end = CsvText.date(results.timeline().date(issued.origin() + horizon));
            int number = results.timeline().horizonNumber(horizon);
            ends.add(issued.origin() + horizon);
            for (int place = 0; place < levels.size(); place++) {
                double level = levels.get(place);
                double quantile = issued.quantileAt(horizon, level);
                if (!Double.isNaN(quantile)) {
                    hasLevel[place] = true;
                    rows.add(origin).add(target).add(number).add(end).add(location);
                    rows.add(QUANTILE).add(level).add(quantile).endRow();
                }
            }
            if (forecast.has(horizon) && Double.isNaN(forecast.quantile(horizon, Levels.MEDIAN))) {
                config.hasMedians = true;
                rows.add(origin).add(target).add(number).add(end).add(location);
                rows.add("median").add("NA").add(forecast.point(horizon)).endRow();
            }
        }
    }
}
