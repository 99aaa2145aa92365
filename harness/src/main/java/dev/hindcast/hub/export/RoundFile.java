package dev.hindcast.hub.export;

import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.ModelTask;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.hub.replay.Hub;
import dev.hindcast.io.cursor.TableCursor;
import dev.hindcast.io.write.CsvTable;
import dev.hindcast.io.write.ParquetTable;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model's file for one round. A hub takes one for all its targets, so new rows are added to those that it already has. */
public final class RoundFile {
    static final String NONE = "NA";
    private static final String OUTPUT_TYPE = "output_type";
    private static final String OUTPUT_ID = "output_type_id";
    private static final String VALUE = "value";

    private final Hub hub;
    private final Round round;
    private final List<String> columns;
    private final List<String> warnings = new ArrayList<>();

    public RoundFile(Hub hub, Round round) {
        this.hub = hub;
        this.round = round;
        columns = columnsOf(round);
    }

    /** Returns every task id of the round, since a file has the same columns for all its targets, and then the output's. */
    static List<String> columnsOf(Round round) {
        return Stream.concat(
                        round.tasks().stream()
                                .flatMap(task -> task.ids().keySet().stream())
                                .distinct(),
                        Stream.of(OUTPUT_TYPE, OUTPUT_ID, VALUE))
                .toList();
    }

    /**
     * Writes the file below a folder, as {@code model-output} would hold it, and returns it.
     *
     * @param wholeTarget whether the rows replace all the earlier ones of their targets, or only those of their locations
     */
    public Path write(List<RoundRows> fresh, boolean wholeTarget, Path folder, String modelId) throws IOException {
        List<String> formats = hub.config().formats(round);
        boolean parquet = formats.contains("parquet") && !formats.contains("csv");
        if (!formats.isEmpty() && !parquet && !formats.contains("csv")) {
            warnings.add("the round takes only " + String.join(" or ", formats)
                    + " files, which Hindcast cannot write; convert this one before you submit");
        }
        Path file = Files.createDirectories(folder.resolve("model-output").resolve(modelId))
                .resolve(round.id() + "-" + modelId + (parquet ? ".parquet" : ".csv"));
        ExportLedger ledger = new ExportLedger(folder);
        Path draft = ledger.draft(file);
        List<List<String>> rows = new ArrayList<>(Files.exists(file) ? kept(file, fresh, wholeTarget) : List.of());
        if (!rows.isEmpty()) {
            warnings.add(file.getFileName() + " keeps its " + Wording.count(rows.size(), "row")
                    + " of other targets or locations");
        }
        fresh.forEach(target -> rows.addAll(target.rows()));
        warnOfMissingTargets(rows);
        if (parquet) {
            writeParquet(rows, draft);
        } else {
            writeCsv(rows, draft);
        }
        ledger.publish(Set.of(file));
        return file;
    }

    private Predicate<List<String>> isReplacedBy(RoundRows fresh, boolean wholeTarget) {
        int[] key = fresh.replacedBy(wholeTarget).stream()
                .mapToInt(columns::indexOf)
                .toArray();
        Function<List<String>, List<String>> keyOf =
                row -> Arrays.stream(key).mapToObj(row::get).toList();
        Set<List<String>> replaced = fresh.rows().stream().map(keyOf).collect(Collectors.toSet());
        return row -> replaced.contains(keyOf.apply(row));
    }

    private List<List<String>> kept(Path file, List<RoundRows> fresh, boolean wholeTarget) {
        return TableCursor.read(file, List.of(OUTPUT_TYPE), table -> {
            int[] places = columns.stream()
                    .mapToInt(name -> table.optional(List.of(name)))
                    .toArray();
            List<List<String>> rows = new ArrayList<>();
            while (table.next()) {
                rows.add(Arrays.stream(places)
                        .mapToObj(table::text)
                        .map(cell -> cell.isEmpty() ? NONE : cell)
                        .toList());
            }
            fresh.forEach(target -> rows.removeIf(isReplacedBy(target, wholeTarget)));
            return rows;
        });
    }

    private void warnOfMissingTargets(List<List<String>> rows) {
        for (ModelTask task : round.tasks()) {
            for (HubTarget other : task.targets()) {
                boolean missing = other.keys().entrySet().stream()
                        .anyMatch(key -> task.values(key.getKey()).required().contains(key.getValue())
                                && rows.stream()
                                        .noneMatch(row -> row.get(columns.indexOf(key.getKey()))
                                                .equals(key.getValue())));
                if (missing) {
                    warnings.add("the hub also requires the target " + Wording.quote(other.id()) + "; "
                            + (hub.config().isSeries(other)
                                    ? "run this again with that --target, which adds its rows"
                                    : "give its rule under derived-targets, or add its rows before you submit"));
                }
            }
        }
    }

    private void writeCsv(List<List<String>> rows, Path file) throws IOException {
        CsvTable<List<String>> table = new CsvTable<>();
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            // A negative horizon is a number, and no formula to be defused.
            if (typeOf(columns.get(i)) == ParquetTable.ColumnType.TEXT) {
                table.names(columns.get(i), row -> row.get(column));
            } else {
                table.words(columns.get(i), row -> row.get(column));
            }
        }
        table.write(rows, file);
    }

    private void writeParquet(List<List<String>> rows, Path file) throws IOException {
        List<ParquetTable.ColumnType> types = columns.stream().map(this::typeOf).toList();
        Files.deleteIfExists(file);
        try (ParquetTable table = new ParquetTable(file, columns, this::typeOf, "hindcast.submission")) {
            for (List<String> row : rows) {
                table.add(IntStream.range(0, row.size())
                        .mapToObj(i -> typed(row.get(i), types.get(i), columns.get(i)))
                        .toList());
            }
        }
    }

    /** The types are those that the hubverse derives from tasks.json. */
    private ParquetTable.ColumnType typeOf(String column) {
        List<ModelTask.Values> listed =
                round.tasks().stream().map(task -> task.values(column)).toList();
        List<String> values = listed.stream().flatMap(own -> own.all().stream()).toList();
        TaskColumns roles = hub.format().columns();
        if (column.equals(VALUE)) {
            boolean whole = round.tasks().stream()
                    .flatMap(task -> task.outputs().values().stream())
                    .allMatch(ModelTask.Output::whole);
            return whole ? ParquetTable.ColumnType.INTEGER : ParquetTable.ColumnType.DOUBLE;
        }
        if (column.equals(OUTPUT_ID)) {
            return hub.config().hasTextIds() ? ParquetTable.ColumnType.TEXT : ParquetTable.ColumnType.DOUBLE;
        }
        if (roles.origin().contains(column)
                || roles.end().contains(column)
                || (!values.isEmpty() && values.stream().allMatch(TaskColumns::isDate))) {
            return ParquetTable.ColumnType.DATE;
        }
        if (roles.horizon().contains(column) || listed.stream().anyMatch(ModelTask.Values::areNumbers)) {
            return values.stream().anyMatch(value -> value.contains("."))
                    ? ParquetTable.ColumnType.DOUBLE
                    : ParquetTable.ColumnType.INTEGER;
        }
        return ParquetTable.ColumnType.TEXT;
    }

    /** NaN stands for null. In a column of locations, NA is Namibia. */
    private Object typed(String cell, ParquetTable.ColumnType type, String column) {
        if (cell.equals(NONE) && !column.equals(TaskColumns.LOCATION)) {
            return Double.NaN;
        }
        return switch (type) {
            case TEXT -> cell;
            case DATE -> LocalDate.parse(cell);
            case INTEGER -> (Object) (int) Double.parseDouble(cell);
            case DOUBLE -> (Object) Double.parseDouble(cell);
        };
    }

    public List<String> warnings() {
        return warnings;
    }
}
