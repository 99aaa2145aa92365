package dev.hindcast.hub.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hindcast.hub.TargetNames;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.report.csv.CsvText;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.score.Wis;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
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

/** Writes a run's forecasts as a hubverse hub: a folder for each model, a file for each origin, and the target data. */
public final class HubExport {
    private static final byte[] HEADER =
            "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value\n".getBytes(UTF_8);
    private static final byte[] QUANTILE = CsvText.cell("quantile");
    /** The rows held before they are appended to their files. */
    private static final int BATCH_ROWS = 400_000;

    private final Results results;
    private final byte[] target;
    private final Path folder;
    private final ExportLedger ledger;

    private HubExport(Results results, Quantity target, Path folder) throws IOException {
        ledger = new ExportLedger(folder);
        this.results = results;
        this.target = CsvText.cell(TargetNames.of(target));
        this.folder = folder;
    }

    /** Returns each model's folder. */
    public static List<Path> write(Results results, Quantity target, String team, Path folder) throws IOException {
        HubExport export = new HubExport(results, target, folder);
        export.writeTargets();
        List<Path> folders = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String model : results.models()) {
            String name = abbreviation(team) + "-" + abbreviation(model);
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = abbreviation(team) + "-" + abbreviation(model) + "_" + copy;
            }
            folders.add(export.writeModel(model, name));
        }
        return folders;
    }

    /** A hub allows only letters, digits and underscores on either side of the hyphen. */
    private static String abbreviation(String name) {
        return name.replaceAll("[^A-Za-z0-9_]", "_");
    }

    private void writeTargets() throws IOException {
        Path file = Files.createDirectories(folder.resolve("target-data")).resolve("time-series.csv");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(ledger.draft(file)))) {
            out.write("date,location,target,observation\n".getBytes(UTF_8));
            for (Outcomes outcomes : results.locations()) {
                CsvText rows = new CsvText();
                for (int day = outcomes.first(); day <= outcomes.last(); day++) {
                    if (!Double.isNaN(outcomes.on(day))) {
                        rows.add(CsvText.date(results.timeline().date(day)))
                                .add(outcomes.location())
                                .add(target)
                                .add(outcomes.on(day))
                                .endRow();
                    }
                }
                rows.writeTo(out);
            }
        }
        ledger.publish(requireNonNull(file.getParent()), Set.of(file));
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
        ledger.publish(own, files);
        return own;
    }

    private void addRows(Attempt.Issued issued, byte[] location, CsvText rows) {
        byte[] origin = CsvText.date(results.timeline().originDate(issued.origin()));
        Forecast forecast = issued.forecast();
        for (int horizon = 1; horizon <= forecast.horizons(); horizon++) {
            byte[] end = CsvText.date(results.timeline().date(issued.origin() + horizon));
            int number = results.timeline().horizonNumber(horizon);
            for (int level = Wis.FIRST_LEVEL; level <= Wis.LAST_LEVEL; level++) {
                if (!Double.isNaN(forecast.quantile(horizon, level))) {
                    rows.add(origin).add(target).add(number).add(end).add(location);
                    rows.add(QUANTILE)
                            .add(Levels.at(level))
                            .add(forecast.quantile(horizon, level))
                            .endRow();
                }
            }
            if (forecast.has(horizon) && Double.isNaN(forecast.quantile(horizon, Levels.MEDIAN))) {
                rows.add(origin).add(target).add(number).add(end).add(location);
                rows.add("median").add("NA").add(forecast.point(horizon)).endRow();
            }
        }
    }
}
