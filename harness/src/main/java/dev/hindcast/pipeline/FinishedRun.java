package dev.hindcast.pipeline;

import dev.hindcast.hub.export.HubExport;
import dev.hindcast.input.BadInputException;
import dev.hindcast.report.RunFiles;
import dev.hindcast.report.csv.LongRangeCsv;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.folder.OutputFolder;
import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.report.summary.RunInfo;
import dev.hindcast.result.Results;
import dev.hindcast.store.Store;
import dev.hindcast.store.StoredResults;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** What can be made from a finished run's folder alone, without its scenario or data. */
public final class FinishedRun {
    /** The team of a submission or an export, unless the user names one. */
    public static final String DEFAULT_TEAM = "hindcast";

    private interface Use<T> {
        T apply(RunInfo info, Results results) throws IOException;
    }

    private FinishedRun() {}

    /** Writes report.html again, and returns its path. */
    public static Path rebuildReport(Path folder, int threads) {
        return OutputException.guard(folder, () -> {
            try (OutputFolder output = lock(folder, Set.of(OutputFile.REPORT))) {
                return read(folder, (info, results) -> {
                    RunFiles.writeReport(
                            Evaluation.of(info, results, threads),
                            LongRangeCsv.read(folder),
                            output.staging(),
                            threads);
                    output.publish();
                    return OutputFile.REPORT.in(folder);
                });
            }
        });
    }

    /** Writes hub files below {@code hub}, and returns each model's folder. */
    public static List<Path> export(Path folder, String team, Path hub) {
        return OutputException.guard(hub, () -> {
            // A folder that is read-only cannot be locked, and can still be exported.
            OutputFolder locked = Files.isWritable(folder) ? lock(folder, Set.of()) : null;
            try (locked) {
                return read(folder, (info, results) -> {
                    info.form().name().ifPresent(target -> {
                        throw new BadInputException(
                                folder,
                                "is a run of " + Wording.quote(target)
                                        + ", but export takes only forecasts of a series;"
                                        + " hindcast forecast --origin DATE writes every target of a round");
                    });
                    return HubExport.write(
                            results, new HubExport.Run(info.name(), info.quantity(), info.levels()), team, hub);
                });
            }
        });
    }

    private static OutputFolder lock(Path folder, Set<OutputFile> replaced) throws IOException {
        if (!Files.isDirectory(OutputFolder.store(folder))) {
            throw unfinished(folder);
        }
        return OutputFolder.open(folder, replaced);
    }

    private static <T> T read(Path folder, Use<T> use) throws IOException {
        if (!Files.exists(OutputFile.MANIFEST.in(folder))) {
            throw unfinished(folder);
        }
        Manifest manifest = Manifest.read(folder);
        try (Store store = new Store(OutputFolder.store(folder))) {
            Results results = StoredResults.open(store, manifest.contents(), manifest.timeline())
                    .orElseThrow(
                            () -> new BadInputException(
                                    OutputFolder.store(folder),
                                    "some of the run's fits are missing or damaged; run it again with --resume, and without --keep scores"));
            return use.apply(manifest.info(), results);
        }
    }

    private static BadInputException unfinished(Path folder) {
        return new BadInputException(
                folder, "holds no finished run, which has a run.json and a store folder; use hindcast run");
    }
}
