package dev.hindcast.input.layout;

import dev.hindcast.io.table.Limit;
import dev.hindcast.io.table.Row;
import dev.hindcast.io.table.Rows;
import dev.hindcast.io.table.TextRows;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's rows into entries. A note may come before the data or after it; within it, only after a #. */
public final class EntryReader {
    private static final Pattern RUN_TOGETHER =
            Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}\\W.*\\d", Pattern.DOTALL);
    private static final int MOST_NOTES = 1000;

    private final Layout layout;
    private final Header header;
    private final Entries entries;
    private @Nullable Row noteAfterData;
    private int firstShort;

    public static Entries read(Layout layout) throws IOException {
        return new EntryReader(layout).readAll();
    }

    private EntryReader(Layout layout) {
        this.layout = layout;
        header = layout.table().header;
        long capacity = (long) layout.table().reading.mostRows() * layout.entriesPerRow();
        boolean whole = layout.table().options.selection().where().isEmpty();
        Limit.CELLS.check(whole ? capacity : 0, header.file());
        entries = new Entries(layout, whole ? (int) capacity : 0);
    }

    private Entries readAll() throws IOException {
        RowFilter filter = new RowFilter(header);
        try (Rows rows = layout.table().reading.open()) {
            for (Row row; (row = rows.next()) != null; ) {
                if (row.line() < header.row().line() || row.isComment()) {
                    passOver(row);
                } else if (row.line() > header.row().line() && header.isRepeatedBy(row)) {
                    passOver(row);
                } else if (row.line() > header.row().line() && filter.keeps(row)) {
                    read(row);
                }
            }
            if (firstShort > 0 && rows instanceof TextRows) {
                entries.warnings.add(
                        "line " + firstShort + " has fewer cells than the header; the last ones are taken as empty");
            }
        }
        entries.warnings.addAll(filter.unmet());
        entries.undated.warning("row", "with no date, left out").ifPresent(entries.warnings::add);
        entries.unplaced.warning("row", "with no location, left out").ifPresent(entries.warnings::add);
        if (entries.size == 0) {
            throw header.error("there are no rows of data below the header"
                    + (entries.warnings.isEmpty() ? "" : ": " + String.join("; ", entries.warnings)));
        }
        return entries;
    }

    private void read(Row row) {
        if (layout.read(row, entries)) {
            if (noteAfterData != null) {
                throw entries.error(noteAfterData.line(), layout.whyNotData(noteAfterData));
            }
            if (row.cells().size() > header.width()
                    && row.width() > header.row().cells().size()) {
                throw entries.error(
                        row.line(),
                        "the row has " + row.width() + " cells, but the header has " + header.width()
                                + "; a name or number that holds the separator needs quotation marks");
            }
            firstShort = firstShort == 0 && row.cells().size() < header.width() ? row.line() : firstShort;
            return;
        }
        if (!row.cell(0).startsWith("#")) {
            boolean data =
                    layout.holdsCount(row) || RUN_TOGETHER.matcher(row.cell(0)).matches();
            if (data && !row.beginsLikeAFooter()) {
                throw entries.error(row.line(), layout.whyNotData(row));
            }
            noteAfterData = noteAfterData == null && entries.size > 0 ? row : noteAfterData;
        }
        passOver(row);
    }

    private void passOver(Row row) {
        if (entries.notes.size() < MOST_NOTES) {
            entries.notes.add("line " + row.line());
        }
    }
}
