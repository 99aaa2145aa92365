package dev.hindcast.hub.table;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.cell.SingleValues;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** A cursor over a table of a hub, whose columns may come in any order. */
public abstract class HubTable {
    private final Path file;
    private final Map<String, LocalDate> dates = new HashMap<>();

    HubTable(Path file) {
        this.file = file;
    }

    /**
     * Gives a reader the table whose header has one of the {@code expected} columns. The reader is started a second time
     * if the file turns out not to be plain CSV.
     */
    public static <T> T read(Path file, List<String> expected, Function<HubTable, T> reader) {
        try {
            if (PlainCsv.mayHold(file)) {
                try (InputStream in = Files.newInputStream(file)) {
                    return reader.apply(new PlainCsv(file, in, expected));
                } catch (PlainCsv.NotPlain e) {
                    return AnyTable.readRows(file, expected, reader);
                }
            }
            return AnyTable.readRows(file, expected, reader);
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

    abstract int line();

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
        return indexIn(header(), names);
    }

    static int indexIn(List<String> header, List<String> names) {
        List<String> bare = header.stream().map(Wording::bare).toList();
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

    /** The date that a text of the current row gives; {@code column} names where it stands. */
    public final LocalDate date(String text, String column) {
        LocalDate date = dates.get(text);
        if (date == null) {
            date = SingleValues.date(text)
                    .orElseThrow(
                            () -> error(Wording.quote(text) + " in " + column + " is not a date such as 2020-03-31"));
            dates.put(text, date);
        }
        return date;
    }

    public final LocalDate date(int column) {
        return date(text(column), header().get(column));
    }

    /** An error at the current row. */
    public final BadInputException error(String problem) {
        return new BadInputException(file, line(), problem);
    }
}
