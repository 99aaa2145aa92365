package dev.hindcast.report.csv;

import dev.hindcast.numerics.Decimals;
import dev.hindcast.text.Formulas;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.NumberColumnFormatter;
import tech.tablesaw.io.csv.CsvWriteOptions;
import tech.tablesaw.io.csv.CsvWriter;

/** A result table, built a column at a time in Tablesaw. That takes a second to load, so no plain run may need it. */
final class SmallTable<R> {
    private static final NumberColumnFormatter DIGITS = new NumberColumnFormatter() {
        @Override
        public String format(double value) {
            return Decimals.text(value);
        }
    };

    private final List<R> rows;
    private final Table table = Table.create();

    SmallTable(List<R> rows) {
        this.rows = rows;
    }

    /** A user's text, which no spreadsheet may take for a formula. */
    SmallTable<R> names(String name, Function<R, String> cell) {
        return words(name, cell.andThen(Formulas::defuse));
    }

    SmallTable<R> words(String name, Function<R, String> cell) {
        table.addColumns(StringColumn.create(name, rows.stream().map(cell).toList()));
        return this;
    }

    SmallTable<R> numbers(String name, ToDoubleFunction<R> cell) {
        DoubleColumn column =
                DoubleColumn.create(name, rows.stream().mapToDouble(cell).toArray());
        column.setPrintFormatter(DIGITS);
        table.addColumns(column);
        return this;
    }

    void write(Path file) throws IOException {
        // By way of a string, as Tablesaw's writer would turn a full disk into an exception of its own.
        StringWriter text = new StringWriter();
        new CsvWriter()
                .write(
                        table,
                        CsvWriteOptions.builder(text)
                                .lineEnd("\n")
                                .usePrintFormatters(true)
                                .build());
        Files.writeString(file, text.getBuffer());
    }
}
