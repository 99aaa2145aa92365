package dev.hindcast.io.cursor;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fast way through CSV as programs write it: UTF-8, commas, one line for each row. A hub's row mostly begins as the one
 * above does, so only the cells from the first differing byte on are split again. At anything unusual it gives up, and
 * {@link RowsCursor} reads the file or says what is wrong with it.
 */
final class PlainCsv extends TableCursor {
    /** The file needs the general reader. */
    static final class NotPlain extends RuntimeException {
        NotPlain() {
            super(null, null, false, false);
        }
    }

    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream in;
    /** With room for the line end that a last row may lack, and for reading whole words. */
    private final byte[] buffer = new byte[BUFFER_BYTES + 1 + ByteWords.SLACK];

    private final CellTexts cellTexts = new CellTexts();
    private final CellNumbers numbers = new CellNumbers();
    private final List<String> header;
    /** Where each cell starts, and then where the next row does, counted from the start of the row. */
    private final int[] starts;

    /** Where each cell's text starts and ends, without quotes, counted likewise. */
    private final int[] froms;

    private final int[] tos;

    private final @Nullable String[] texts;

    private int filled;
    /** The end of the last whole line in the buffer. */
    private int limit;
    /** The start of the current row; -1 if it is not in the buffer. */
    private int row = -1;

    private int repeated;
    private int position;
    private int line = 1;

    static boolean mayHold(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    PlainCsv(Path file, InputStream in, List<String> expected) {
        super(file);
        this.in = in;
        if (!fill()) {
            throw new NotPlain();
        }
        int width = 1;
        for (int at = 0; buffer[at] != '\n'; at++) {
            width += buffer[at] == ',' ? 1 : 0;
        }
        starts = new int[width + 1];
        froms = new int[width];
        tos = new int[width];
        texts = new String[width];
        split();
        header = IntStream.range(0, width).mapToObj(this::text).toList();
        row = -1; // the header is no row above
        if (indexIn(header, expected) < 0) {
            throw new NotPlain();
        }
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int repeatedCells() {
        return repeated;
    }

    @Override
    public boolean next() {
        while (position < limit || fill()) {
            line++;
            int end = buffer[position] == '\r' ? position + 1 : position;
            if (buffer[end] != '\n') {
                split();
                return true;
            }
            position = end + 1;
        }
        return false;
    }

    private boolean fill() {
        System.arraycopy(buffer, limit, buffer, 0, filled - limit);
        filled -= limit;
        try {
            filled += in.readNBytes(buffer, filled, BUFFER_BYTES - filled);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (filled > 0 && filled < BUFFER_BYTES && buffer[filled - 1] != '\n') {
            buffer[filled++] = '\n';
        }
        limit = filled;
        while (limit > 0 && buffer[limit - 1] != '\n') {
            limit--;
        }
        if (limit == 0 && filled > 0) {
            throw new NotPlain();
        }
        position = 0;
        row = -1;
        return limit > 0;
    }

    private void split() {
        int last = texts.length - 1;
        int column = countRepeated();
        repeated = column;
        row = position;
        int at = row + starts[column];
        for (; column <= last; column++) {
            texts[column] = null;
            at = findText(column, at);
            if (buffer[at++] != (column == last ? '\n' : ',')) {
                throw new NotPlain();
            }
            starts[column + 1] = at - row;
        }
        if (at - row <= texts.length + 1) {
            throw new NotPlain(); // nothing but commas
        }
        position = at;
    }

    /** How many cells at the start of the coming row are those of the current one. */
    private int countRepeated() {
        if (row < 0) {
            return 0;
        }
        int column = texts.length - 1;
        // The coming row differs at its own end at the latest, so the comparison stays within the buffer.
        int shared = ByteWords.sharedLength(buffer, row, position, starts[column]);
        while (starts[column] > shared) {
            column--;
        }
        return column;
    }

    /** Notes where a cell's text lies, and returns where the cell ends. */
    private int findText(int column, int start) {
        if (buffer[start] != '"') {
            int end = ByteWords.nextOnLine(buffer, start, ',');
            froms[column] = start - row;
            tos[column] = (end > start && buffer[end - 1] == '\r' ? end - 1 : end) - row;
            return end;
        }
        int quote = ByteWords.nextOnLine(buffer, start + 1, '"');
        if (buffer[quote] != '"') {
            throw new NotPlain();
        }
        froms[column] = start + 1 - row;
        tos[column] = quote - row;
        return buffer[quote + 1] == '\r' ? quote + 2 : quote + 1;
    }

    @Override
    public String text(int column) {
        if (column < 0) {
            return "";
        }
        String text = texts[column];
        if (text == null) {
            text = cellTexts.of(buffer, row + froms[column], row + tos[column]);
            texts[column] = text;
        }
        return text;
    }

    @Override
    public double number(int column) {
        double number = numbers.of(buffer, row + froms[column], row + tos[column]);
        if (Double.isNaN(number) && !isMissing(text(column))) {
            throw new NotPlain();
        }
        return number;
    }
}
