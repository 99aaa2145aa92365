package dev.hindcast.report.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.hindcast.input.BadInputException;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.text.Formulas;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Turns Hindcast's CSV tables into Tablesaw's. Tablesaw's own reader is not used, because it would read the location 06
 * as a number and Namibia's code, NA, as missing.
 */
public final class ResultTables {
    private static final String SUFFIX = ".csv";
    private static final Set<String> TEXTS = Set.of(
            "model",
            "without",
            "covariates",
            "location",
            "season",
            "parameter",
            "status",
            "reason",
            "not_ranked",
            "note");
    private static final Set<String> COUNTS = Set.of("horizon", "n", "scored", "ineligible", "failed");
    private static final Pattern DATE_TEXT = Pattern.compile("\\d{4}-\\d{2}-\\d{2}");
    private static final Pattern NUMBER_TEXT = Pattern.compile("-?(Inf|\\d+(\\.\\d+)?([eE][-+]?\\d+)?)");

    private enum Type {
        /** No cell has been filled so far. */
        EMPTY,
        NUMBER,
        DATE,
        BOOLEAN,
        TEXT;

        Type with(String cell) {
            if (cell.isEmpty() || this == TEXT) {
                return this;
            }
            Type own = of(cell);
            return this == EMPTY || this == own ? own : TEXT;
        }

        private static Type of(String cell) {
            if (NUMBER_TEXT.matcher(cell).matches()) {
                return NUMBER;
            }
            if (DATE_TEXT.matcher(cell).matches()) {
                return DATE;
            }
            return cell.equals("true") || cell.equals("false") ? BOOLEAN : TEXT;
        }
    }

    private interface Source {
        Reader open() throws IOException;
    }

    private ResultTables() {}

    /** Returns a CSV file of a run's folder, by its name without {@code .csv}. */
    public static Table read(Path folder, String name) {
        List<String> names = OutputFile.OF_RUN.stream()
                .filter(file -> file.fileName.endsWith(SUFFIX) && Files.exists(file.in(folder)))
                .map(file -> file.fileName.replace(SUFFIX, ""))
                .toList();
        if (!names.contains(name)) {
            throw new IllegalArgumentException(Wording.unknown("table", name, names));
        }
        Path file = folder.resolve(name + SUFFIX);
        try {
            return table(name, () -> Files.newBufferedReader(file));
        } catch (CsvParseException e) {
            throw new BadInputException(file, "is damaged: " + e.getMessage() + "; run it again");
        }
    }

    public static Table parse(String name, String csv) {
        return table(name, () -> new StringReader(csv));
    }

    /** Reads the source twice: to learn the columns' types, and to fill them. */
    private static Table table(String name, Source source) {
        List<Type> types = new ArrayList<>();
        forEachCell(
                source,
                (column, heading) -> types.add(typeByName(heading)),
                (column, cell) -> types.set(column, types.get(column).with(cell)));
        List<Column<?>> columns = new ArrayList<>();
        forEachCell(
                source,
                (column, heading) -> columns.add(create(heading, types.get(column))),
                (column, cell) -> append(columns.get(column), cell));
        return Table.create(name, columns);
    }

    /** The usual columns keep their types in a table without rows, as skipped.csv often is. */
    private static Type typeByName(String heading) {
        if (heading.equals("origin") || heading.equals("date")) {
            return Type.DATE;
        }
        return TEXTS.contains(heading) ? Type.TEXT : Type.EMPTY;
    }

    private static void forEachCell(
            Source source, BiConsumer<Integer, String> headings, BiConsumer<Integer, String> cells) {
        try (CsvReader<CsvRecord> lines = CsvReader.builder().ofCsvRecord(source.open())) {
            for (CsvRecord line : lines) {
                for (int column = 0; column < line.getFieldCount(); column++) {
                    (line.getStartingLineNumber() == 1 ? headings : cells).accept(column, line.getField(column));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Column<?> create(String name, Type type) {
        return switch (type) {
            case EMPTY, NUMBER ->
                COUNTS.contains(name) || name.startsWith("n_") ? IntColumn.create(name) : DoubleColumn.create(name);
            case DATE -> DateColumn.create(name);
            case BOOLEAN -> BooleanColumn.create(name);
            case TEXT -> StringColumn.create(name);
        };
    }

    private static void append(Column<?> column, String cell) {
        if (cell.isEmpty()) {
            column.appendMissing();
        } else if (column instanceof StringColumn texts) {
            texts.append(Formulas.restore(cell));
        } else if (column instanceof DoubleColumn numbers) {
            numbers.append(Double.parseDouble(cell.replace("Inf", "Infinity")));
        } else if (column instanceof DateColumn dates) {
            dates.append(LocalDate.parse(cell));
        } else {
            column.appendCell(cell);
        }
    }
}
