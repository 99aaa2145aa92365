package dev.hindcast.pipeline;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.write.CsvTable;
import dev.hindcast.report.csv.KeptScores;
import dev.hindcast.report.csv.ScoreCsv;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.folder.OutputFolder;
import dev.hindcast.report.summary.RunInfo;
import dev.hindcast.report.summary.SliceNotes;
import dev.hindcast.report.summary.SliceTable;
import dev.hindcast.result.Results;
import dev.hindcast.score.Selection;
import dev.hindcast.score.SliceKey;
import dev.hindcast.score.SliceRow;
import dev.hindcast.score.SliceScoring;
import dev.hindcast.series.Outcomes;
import dev.hindcast.store.Store;
import dev.hindcast.store.StoredResults;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The scores of a part of a finished run. The run's folder is only read, and so is not locked. */
public final class RunSlice {
    private static final String NO_FORECASTS =
            "has no stored forecasts, as it was run with --keep scores or its store is damaged";
    private static final String RUN_AGAIN = "run it again without --keep scores";

    private final Path folder;
    private final Selection asked;
    private final Manifest manifest;
    private final RunInfo info;

    public RunSlice(Path folder, Selection asked) {
        if (!Files.exists(OutputFile.MANIFEST.in(folder))) {
            throw new BadInputException(folder, "holds no finished run; name the folder that hindcast run wrote");
        }
        this.folder = folder;
        this.asked = asked;
        manifest = Manifest.read(folder);
        info = manifest.info();
        if (asked.isBy(SliceKey.HORIZON) && !info.form().hasHorizons()) {
            throw new BadInputException(
                    folder, "its target has no horizons; group by other keys, as in --by model,month");
        }
    }

    /** Writes the main scores as a table for people, and returns the notes that belong with it. */
    public List<String> writeTable(Consumer<String> out) {
        SliceTable table = new SliceTable(info, asked.by());
        List<String> notes = forEach(table::add);
        out.accept(table.plain());
        return notes;
    }

    /** Writes every score as CSV, a line at a time, and returns the notes. A slice that is refused writes nothing. */
    public List<String> writeCsv(Consumer<String> out) {
        CsvTable<SliceRow> table = ScoreCsv.slice(asked.by(), ScoreCsv.metricsIn(folder));
        AtomicBoolean isFirst = new AtomicBoolean(true);
        return forEach(row -> out.accept((isFirst.getAndSet(false) ? table.header() : "") + table.line(row)));
    }

    private List<String> forEach(Consumer<SliceRow> rows) {
        try (Store store = new Store(OutputFolder.store(folder))) {
            Optional<StoredResults> results = StoredResults.open(store, manifest.contents(), manifest.timeline());
            return results.isPresent() ? fromForecasts(results.get(), rows) : fromScores(rows);
        } catch (IOException e) {
            throw new BadInputException(folder, "cannot read the run's store or tables: " + Wording.cause(e));
        }
    }

    private List<String> fromForecasts(Results results, Consumer<SliceRow> rows) {
        Selection selection = asked.within(
                results.models(),
                results.withBaseline(),
                results.locations().stream().map(Outcomes::location).toList(),
                info.locationNames());
        SliceNotes notes = new SliceNotes(info, results.baseline(), selection);
        new SliceScoring(results, info.quantity(), info.rules(), selection).forEach(rows.andThen(notes::add));
        if (notes.hasNoRows()) {
            throw whyEmpty(scoredOrigins(results, selection));
        }
        return notes.all();
    }

    private List<String> scoredOrigins(Results results, Selection selection) {
        Selection undated =
                new Selection(List.of(SliceKey.ORIGIN), selection.models(), selection.locations(), Selection.Dates.ALL);
        List<String> origins = new ArrayList<>();
        new SliceScoring(results, info.quantity(), info.rules(), undated)
                .forEach(row -> origins.add(row.group().origin()));
        return origins;
    }

    private BadInputException whyEmpty(List<String> origins) {
        return new BadInputException(
                folder,
                origins.isEmpty()
                        ? "the chosen models have no scored target in the chosen locations; choose others"
                        : "no scored target is within those dates; widen --from and --to. The chosen models and"
                                + " locations have origins from " + origins.get(0) + " to "
                                + origins.get(origins.size() - 1));
    }

    private List<String> fromScores(Consumer<SliceRow> rows) throws IOException {
        if (asked.needsDates()) {
            throw new BadInputException(
                    folder,
                    NO_FORECASTS + ". It can be sliced by model, location and horizon, but not by date. For origin,"
                            + " month, season, --from or --to, " + RUN_AGAIN);
        }
        KeptScores kept = new KeptScores(folder);
        List<String> models = manifest.contents().models();
        Selection selection = asked.within(models, models, kept.locations(), info.locationNames());
        SliceNotes notes = new SliceNotes(info, manifest.contents().baseline(), selection);
        kept.rows(selection).forEach(rows.andThen(notes::add));
        if (notes.hasNoRows()) {
            throw whyEmpty(List.of());
        }
        String limits = "This run " + NO_FORECASTS + ". The scores are pooled from its tables. There is no skill,"
                + " and a score that cannot be pooled exactly, such as a median, is left empty. Do not compare the"
                + " means of models with different numbers of targets. For every score, " + RUN_AGAIN + ".";
        return Stream.concat(Stream.of(limits), notes.all().stream()).toList();
    }
}
