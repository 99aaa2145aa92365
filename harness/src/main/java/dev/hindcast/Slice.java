package dev.hindcast;

import dev.hindcast.input.BadInputException;
import dev.hindcast.pipeline.RunSlice;
import dev.hindcast.report.table.ResultTables;
import dev.hindcast.score.Selection;
import dev.hindcast.score.SliceKey;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/**
 * Scores a part of a finished run without refitting, as {@code hindcast summarise} does.
 *
 * <pre>{@code
 * Table scores = Slice.of(result.folder()).by("model", "horizon").locations("Italy", "Spain").table();
 * }</pre>
 */
public final class Slice {
    private final Path folder;
    private List<SliceKey> keys = List.of(SliceKey.MODEL);
    private List<String> models = List.of();
    private List<String> locations = List.of();
    private Optional<LocalDate> from = Optional.empty();
    private Optional<LocalDate> to = Optional.empty();
    private Selection.DateOf dateOf = Selection.Dates.ALL.dateOf();
    private Month seasonStart = Selection.Dates.ALL.seasonStart();

    private Slice(Path folder) {
        this.folder = folder;
    }

    /** All the targets of the run in this output folder, grouped by model. */
    public static Slice of(Path folder) {
        return new Slice(folder);
    }

    /** Groups the targets by any of model, location, horizon, origin, month and season. */
    public Slice by(String... names) {
        keys = Stream.of(names).map(SliceKey::named).toList();
        return this;
    }

    /** Keeps only the rows of these models. Their skill is still measured among all the run's models. */
    public Slice models(String... ids) {
        models = List.of(ids);
        return this;
    }

    /** Keeps only these locations. A hub's may be given by code or by name. */
    public Slice locations(String... names) {
        locations = List.of(names);
        return this;
    }

    /** Keeps only the forecasts that are dated on or after this day. */
    public Slice from(LocalDate first) {
        from = Optional.of(first);
        return this;
    }

    /** Keeps only the forecasts that are dated on or before this day. */
    public Slice to(LocalDate last) {
        to = Optional.of(last);
        return this;
    }

    /** Dates each forecast by the period that it is for, and not by its origin: for from, to, month and season. */
    public Slice datedByTarget() {
        dateOf = Selection.DateOf.TARGET;
        return this;
    }

    /** The month in which a season begins; by default August. */
    public Slice seasonStart(Month month) {
        seasonStart = month;
        return this;
    }

    /**
     * Returns the rows and columns of {@code hindcast summarise --format csv}.
     *
     * @throws BadInputException if the folder holds no run, a name is unknown, or no target is selected
     */
    public Table table() {
        Selection.Dates dates = new Selection.Dates(from, to, dateOf, seasonStart);
        StringBuilder csv = new StringBuilder();
        new RunSlice(folder, new Selection(keys, models, locations, dates)).writeCsv(csv::append);
        return ResultTables.parse("slice", csv.toString());
    }
}
