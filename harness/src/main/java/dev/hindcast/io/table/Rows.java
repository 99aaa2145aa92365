package dev.hindcast.io.table;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.DateText;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One pass over a table, whatever kind of file holds it. */
public interface Rows extends Closeable {
    /** The next row that holds anything, or null at the end. */
    @Nullable
    Row next();

    /** A way of reading a file as a table: a separator for text, or a sheet of a workbook. */
    interface Reading {
        Rows open() throws IOException;

        String describe();

        /** No fewer than the rows it has; 0 if unknown. */
        int mostRows();

        /** The name of the sheet, if it is one. */
        default Optional<String> sheet() {
            return Optional.empty();
        }

        /** The day from which a date that is stored as a plain number counts. */
        default LocalDate dayZero() {
            return DateText.SPREADSHEET_DAY_ZERO;
        }

        /** What the user should know about how the file was decoded. */
        default List<String> warnings() {
            return List.of();
        }
    }

    /** What the user says about a file, in place of what would be detected. */
    record Choices(Optional<Charset> encoding, Optional<String> sheet) {
        public static final Choices NONE = new Choices(Optional.empty(), Optional.empty());
    }

    /** The ways in which this file might be read, the likeliest first. */
    static List<Reading> readings(Path file) throws IOException {
        return readings(file, Choices.NONE);
    }

    static List<Reading> readings(Path file, Choices choices) throws IOException {
        Optional<List<Reading>> zipped = TextFile.startsWith(TextFile.head(file), 'P', 'K', 3, 4)
                ? ZippedTable.readings(file, choices)
                : Optional.empty();
        return zipped.isPresent() ? zipped.get() : ofOneTable(file, choices);
    }

    /** The same for text, Parquet or a workbook. */
    static List<Reading> ofOneTable(Path file, Choices choices) throws IOException {
        byte[] head = TextFile.head(file);
        if (TextFile.startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new BadInputException(file, "an old or password-protected Excel file; save it as xlsx or CSV");
        }
        if (TextFile.startsWith(head, 'P', 'A', 'R', '1')) {
            return List.of(ParquetRows.reading(file));
        }
        return TextFile.startsWith(head, 'P', 'K', 3, 4)
                ? Workbook.readings(file, choices.sheet())
                : TextRows.readings(TextFile.open(file, choices.encoding()));
    }
}
