package dev.hindcast.io.cursor;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.io.table.Limit;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** A cursor over a table that a program wrote, whose columns may come in any order. */
public abstract class TableCursor {
    private final Path file;
    private final Map<String, Integer> epochDays = new HashMap<>();

    private List<String> bareHeader = List.of();

    TableCursor(Path file) {
        this.file = file;
    }

    /**
     * Gives a reader the table whose header has one of the {@code expected} columns. The reader is started a second time
     * if the file turns out not to be plain CSV.
     */
    public static <T> T read(Path file, List<String> expected, Function<TableCursor, T> reader) {
        try {
            if (PlainCsv.mayHold(file)) {
                try (InputStream in = Files.newInputStream(file)) {
                    return reader.apply(new PlainCsv(file, in, expected));
                } catch (PlainCsv.NotPlain e) {
                    return RowsCursor.readRows(file, expected, reader);
                }
            }
            return RowsCursor.readRows(file, expected, reader);
        } catch (IOException e) {
            throw new BadInputException(file, "cannot read it: " + Wording.cause(e));
        } catch (UncheckedIOException e) {
            throw new BadInputException(file, "cannot read it: " + Wording.cause(requireNonNull(e.getCause())));
        }
    }

    /** Whether a file's name is that of a table in one of the hubverse's formats. */
    public static boolean isTable(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return !name.startsWith(".")
                && (name.endsWith(".csv")
                        || name.endsWith(".csv.gz")
                        || name.endsWith(".parquet")
                        || name.endsWith(".arrow"));
    }

    /** Whether a cell is how R, pandas or Arrow write a missing value. */
    public static boolean isMissing(String cell) {
        return cell.isEmpty() || cell.equals("NA") || cell.equalsIgnoreCase("NaN") || cell.equalsIgnoreCase("null");
    }

    public abstract List<String> header();

    /** Moves to the next row, if there is one. */
    public abstract boolean next();

    public abstract int line();

    /** How many cells at the start of the row are known to be those of the row above. */
    public int repeatedCells() {
        return 0;
    }

    /** A cell without the spaces around it; empty for column -1. */
    public abstract String text(int column);

    /** NaN for a missing value. */
    public abstract double number(int column);

    /** The first of these columns that is present, or -1. */
    public final int optional(List<String> names) {
        if (bareHeader.isEmpty()) {
            bareHeader = bare(header());
        }
        return indexAmong(bareHeader, names);
    }

    static int indexIn(List<String> header, List<String> names) {
        return indexAmong(bare(header), names);
    }

    private static List<String> bare(List<String> header) {
        return header.stream().map(Wording::bare).toList();
    }

    private static int indexAmong(List<String> bare, List<String> names) {
        for (String name : names) {
            int column = bare.indexOf(Wording.bare(name));
            if (column >= 0) {
                return column;
            }
        }
        return -1;
    }

    public final int required(List<String> names) {
        int column = optional(names);
        if (column < 0) {
            throw error("there is no column " + String.join(" or ", names));
        }
        return column;
    }

    /** The epoch day that a text of the current row gives; {@code column} names where it stands. */
    public final int epochDay(String text, String column) {
        Integer day = epochDays.get(text);
        if (day == null) {
            day = (int) SingleValues.date(text)
                    .orElseThrow(
                            () -> error(Wording.quote(text) + " in " + column + " is not a date such as 2020-03-31"))
                    .toEpochDay();
            require(Limit.DATE_TEXTS, epochDays.size());
            epochDays.put(text, day);
        }
        return day;
    }

    public final int epochDay(int column) {
        return epochDay(text(column), header().get(column));
    }
    /** Refuses the file at the current row if an amount is over its limit. */
    public final void require(Limit limit, long amount) {
        limit.check(amount, file, line());
    }

    public final Path file() {
        return file;
    }

    /** An error at the current row. */
    public final BadInputException error(String problem) {
        return new BadInputException(file, line(), problem);
    }
}
