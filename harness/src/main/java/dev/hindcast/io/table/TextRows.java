package dev.hindcast.io.table;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of separated text. */
public final class TextRows implements Rows {
    private static final int HAND_TYPED_LINES = 100_000;

    private enum Separator {
        COMMAS(','),
        SEMICOLONS(';'),
        TABS('\t'),
        BARS('|');

        private final char character;

        Separator(char character) {
            this.character = character;
        }
    }

    private record Separated(TextFile file, Separator separator) implements Reading {
        @Override
        public Rows open() throws IOException {
            return new TextRows(file, separator.character);
        }

        @Override
        public String describe() {
            return file.describe() + ", separated by " + Wording.name(separator);
        }

        @Override
        public int mostRows() {
            return file.lines();
        }

        @Override
        public List<String> warnings() {
            return file.warnings();
        }
    }

    private final Path path;
    private final CloseableIterator<CsvRecord> records;
    private int line;

    static List<Reading> readings(TextFile file) {
        return Arrays.stream(Separator.values())
                .<Reading>map(separator -> new Separated(file, separator))
                .toList();
    }

    private TextRows(TextFile file, char separator) throws IOException {
        path = file.path();
        // Allowing spaces around quotation marks is much slower, and only hand-typed files need it.
        boolean padded = separator != '\t' && file.lines() < HAND_TYPED_LINES;
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!padded)
                .trimWhitespacesAroundQuotes(padded)
                .maxBufferSize(2 * Limit.LINE_BYTES.most)
                .build(CsvRecordHandler.of(limits -> limits.maxFields(Limit.COLUMNS.most)), file.reader())
                .iterator();
    }

    @Override
    public @Nullable Row next() {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                line = (int) record.getStartingLineNumber();
                Row row = new Row(line, record.getFields());
                if (row.cell(record.getFieldCount() - 1).indexOf('\n') >= 0 && !records.hasNext()) {
                    throw new BadInputException(
                            path, line, "a quotation mark is left open, and swallows the rest of the file");
                }
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        } catch (CsvParseException e) {
            String detail = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
            throw new BadInputException(
                    path,
                    line + 1,
                    detail.contains("fields")
                            ? Limit.COLUMNS.problem()
                            : "cannot split the row; is a quotation mark left open? (" + detail + ")");
        }
    }

    @Override
    public void close() throws IOException {
        records.close();
    }
}
