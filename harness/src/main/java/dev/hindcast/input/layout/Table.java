package dev.hindcast.input.layout;

import dev.hindcast.io.cell.NumberText;
import dev.hindcast.io.table.Row;
import dev.hindcast.io.table.Rows;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The rows below a header that {@code where} keeps. The first few settle most questions, and a pass over all the rest. */
public final class Table {
    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_CELLS = 50_000;
    private static final int MOST_DISTINCT = 1000;

    public final Rows.Reading reading;
    public final Header header;
    public final DataOptions options;
    /** What had to be assumed about the roles of its columns. */
    public final Set<String> assumptions = new LinkedHashSet<>();

    final List<Row> sample = new ArrayList<>();
    private final Map<Integer, Set<String>> distinct = new HashMap<>();

    Table(Rows.Reading reading, Header header) {
        this.reading = reading;
        this.header = header;
        options = header.options();
        int rows = Math.max(8, Math.min(SAMPLE_ROWS, SAMPLE_CELLS / header.width()));
        scan(row -> sample.add(row) && sample.size() < rows);
    }

    public Table with(DataOptions other) {
        return new Table(reading, header.with(other));
    }

    /** Hands over the rows until {@code visit} answers false. */
    public void scan(Predicate<Row> visit) {
        RowFilter filter = new RowFilter(header);
        try (Rows rows = reading.open()) {
            for (Row row; (row = rows.next()) != null; ) {
                boolean body = row.line() > header.row().line() && !row.isComment() && !header.isRepeatedBy(row);
                if (body && filter.keeps(row) && !visit.test(row)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        filter.requireAnyKept();
    }

    /** What a column holds in the whole table, notes aside, up to a thousand texts. */
    Set<String> distinct(int column) {
        return distinct.computeIfAbsent(column, key -> {
            Set<String> texts = new LinkedHashSet<>();
            scan(row -> {
                if (row.width() > 1 && !row.cell(column).isEmpty()) {
                    texts.add(row.cell(column));
                }
                return texts.size() < MOST_DISTINCT;
            });
            return texts;
        });
    }

    boolean hasSurveyed(int column) {
        return distinct.containsKey(column);
    }

    /** The sample's cells of a column, but for the missing ones. */
    List<String> cells(int column) {
        return sample.stream()
                .filter(row -> row.width() > 1 || header.width() == 1)
                .map(row -> row.cell(column))
                .filter(text -> !NumberText.isMissing(text))
                .toList();
    }

    boolean isConstant(int column) {
        return Set.copyOf(cells(column)).size() == 1 && distinct(column).size() == 1;
    }

    /** Whether the sample shows nothing against it: at least half of its cells are numbers, or stand for one. */
    boolean mayHoldNumbers(int column) {
        List<String> cells = cells(column);
        return 2 * cells.stream().filter(Table::standsForNumber).count() >= cells.size();
    }

    boolean holdsNumbers(int column) {
        return mayHoldNumbers(column)
                && cells(column).stream().anyMatch(text -> NumberText.parse(NumberText.withoutPercent(text)) != null);
    }

    static boolean standsForNumber(String text) {
        return NumberText.parse(NumberText.withoutPercent(text)) != null
                || NumberText.isSuppressed(text)
                || text.startsWith(Row.UNSAVED_FORMULA);
    }
}
