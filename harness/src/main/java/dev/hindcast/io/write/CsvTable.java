package dev.hindcast.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A table with a row for each of some objects, declared a column at a time. */
public final class CsvTable<R> {
    private final CsvText header = new CsvText();
    private final List<BiConsumer<R, CsvText>> columns = new ArrayList<>();

    /** Adds a column of a user's text, which no spreadsheet may take for a formula. */
    public CsvTable<R> names(String name, Function<R, String> cell) {
        return column(name, (row, text) -> text.add(cell.apply(row)));
    }

    /** Adds a column of our own words or dates, which need no quoting. */
    public CsvTable<R> words(String name, Function<R, String> cell) {
        return column(name, (row, text) -> text.add(cell.apply(row).getBytes(UTF_8)));
    }

    public CsvTable<R> numbers(String name, ToDoubleFunction<R> cell) {
        return column(name, (row, text) -> text.add(cell.applyAsDouble(row)));
    }

    private CsvTable<R> column(String name, BiConsumer<R, CsvText> cell) {
        header.add(name);
        columns.add(cell);
        return this;
    }

    /** The line of the columns' names, with its line end. */
    public String header() {
        header.endRow();
        return header.toString();
    }

    /** One row's line, with its line end. */
    public String line(R row) {
        CsvText text = new CsvText();
        columns.forEach(column -> column.accept(row, text));
        text.endRow();
        return text.toString();
    }

    public void write(List<R> rows, Path file) throws IOException {
        header.endRow();
        CsvText text = new CsvText();
        for (R row : rows) {
            columns.forEach(column -> column.accept(row, text));
            text.endRow();
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            header.writeTo(out);
            text.writeTo(out);
        }
    }
}
