package dev.hindcast.io.cursor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.io.table.Row;
import dev.hindcast.io.table.Rows;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A table in any format that Hindcast reads: Parquet, packed text, or text that a spreadsheet has saved. */
final class RowsCursor extends TableCursor {
    private static final int MOST_TITLE_LINES = 10;

    private final Rows rows;
    private final List<String> header;
    private final PlainNumbers numbers = new PlainNumbers();
    private Row row;

    /** Shown by the levels, once a spreadsheet has saved the file. */
    private boolean decimalComma;

    private RowsCursor(Path file, Rows rows, Row first) {
        super(file);
        this.rows = rows;
        header = names(first);
        row = first;
    }

    static <T> T readRows(Path file, List<String> expected, Function<TableCursor, T> reader) throws IOException {
        if (String.valueOf(file.getFileName()).endsWith(".arrow")) {
            throw new BadInputException(file, "Arrow files are not read; save it as Parquet or CSV");
        }
        for (Rows.Reading reading : Rows.readings(file)) {
            try (Rows rows = reading.open()) {
                for (int skipped = 0; skipped < MOST_TITLE_LINES; skipped++) {
                    Row first = rows.next();
                    if (first != null && indexIn(names(first), expected) >= 0) {
                        return reader.apply(new RowsCursor(file, rows, first));
                    }
                }
            }
        }
        throw new BadInputException(file, 1, "not a hub file: it has no column " + String.join(" or ", expected));
    }

    private static List<String> names(Row header) {
        return IntStream.range(0, header.width()).mapToObj(header::cell).toList();
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public boolean next() {
        Row next = rows.next();
        if (next == null) {
            return false;
        }
        row = next;
        if (row.cells().size() < header.size() || (row.cells().size() > header.size() && row.width() > header.size())) {
            throw error("the row has " + Wording.count(row.cells().size(), "cell") + ", but the header has "
                    + header.size() + "; is the file cut short, or a comma not quoted?");
        }
        for (String cell : row.cells()) {
            decimalComma |= cell.startsWith("0,");
        }
        return true;
    }

    @Override
    public int line() {
        return row.line();
    }

    @Override
    public String text(int column) {
        return row.cell(column);
    }

    @Override
    public double number(int column) {
        String text = row.cell(column);
        if (isMissing(text)) {
            return Double.NaN;
        }
        byte[] bytes = text.getBytes(UTF_8);
        double number = decimalComma ? Double.NaN : numbers.parse(bytes, 0, bytes.length);
        if (Double.isNaN(number)) {
            number = SingleValues.number(text, decimalComma).orElse(Double.NaN);
        }
        if (!Double.isFinite(number)) {
            throw error(Wording.quote(text) + " in " + header.get(column) + " is not a number");
        }
        return number;
    }
}
