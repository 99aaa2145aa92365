package dev.hindcast.hub;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.cell.SingleValues;
import dev.hindcast.input.table.Row;
import dev.hindcast.input.table.Rows;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** A CSV file of a hub, whose columns may come in any order. */
final class HubFile {
    private final Path path;
    private final Row header;
    private final Map<String, LocalDate> dates = new HashMap<>();
    /** Shown by the levels, once a spreadsheet has saved the file. */
    private boolean decimalComma;

    private HubFile(Path path, Row header) {
        this.path = path;
        this.header = header;
    }

    /** Gives each row below the header to the reader that {@code forFile} makes. */
    static void read(Path path, Function<HubFile, Consumer<Row>> forFile) throws IOException {
        for (Rows.Reading reading : Rows.readings(path)) {
            try (Rows rows = reading.open()) {
                for (int skipped = 0; skipped < 10; skipped++) {
                    Row header = rows.next();
                    if (header != null && new HubFile(path, header).optional("location") >= 0) {
                        Consumer<Row> reader = forFile.apply(new HubFile(path, header));
                        for (Row row; (row = rows.next()) != null; ) {
                            reader.accept(row);
                        }
                        return;
                    }
                }
            }
        }
        throw new BadInputException(path, 1, "not a hub file: it has no location column");
    }

    /** The first of these columns that is present, or -1. */
    int optional(String... names) {
        for (String name : names) {
            for (int column = 0; column < header.width(); column++) {
                if (Wording.bare(header.cell(column)).equals(Wording.bare(name))) {
                    return column;
                }
            }
        }
        return -1;
    }

    int required(String... names) {
        int column = optional(names);
        if (column < 0) {
            throw error(header, "there is no column " + String.join(" or ", names));
        }
        return column;
    }

    LocalDate date(Row row, int column) {
        return dates.computeIfAbsent(
                row.cell(column),
                text -> SingleValues.date(text)
                        .orElseThrow(() -> error(row, describe(row, column) + " is not a date such as 2020-03-31")));
    }

    double number(Row row, int column) {
        decimalComma = decimalComma || row.cells().stream().anyMatch(cell -> cell.startsWith("0,"));
        return SingleValues.number(row.cell(column), decimalComma)
                .orElseThrow(() -> error(row, describe(row, column) + " is not a number"));
    }

    private String describe(Row row, int column) {
        return Wording.quote(row.cell(column)) + " in " + header.cell(column);
    }

    BadInputException error(Row row, String problem) {
        return new BadInputException(path, row.line(), problem);
    }
}
