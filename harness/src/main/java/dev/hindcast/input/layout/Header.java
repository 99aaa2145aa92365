package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.table.Row;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A row taken as a table's header. Names are compared by their letters and digits alone, in lower case. */
public final class Header {
    private final Path file;
    private final Row row;
    private final DataOptions options;
    private final List<String> keys;

    Header(Path file, Row row, DataOptions options) {
        this.file = file;
        this.row = row;
        this.options = options;
        keys = IntStream.range(0, row.width())
                .mapToObj(i -> Wording.bare(row.cell(i)))
                .toList();
    }

    public Row row() {
        return row;
    }

    public int width() {
        return keys.size();
    }

    public String name(int column) {
        return row.cell(column);
    }

    /** The first of these headers that is present, or -1. */
    int find(String... candidates) {
        return find(List.of(candidates));
    }

    int find(List<String> candidates) {
        return candidates.stream()
                .mapToInt(keys::indexOf)
                .filter(i -> i >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** The column that the scenario names for the role, or else one recognised by its header, or -1. */
    int find(ColumnRole role) {
        String named = options.columns().get(role);
        if (named == null) {
            return find(role.headers);
        }
        int exact = row.cells().indexOf(named);
        return exact >= 0 ? exact : keys.indexOf(Wording.bare(named));
    }

    /** The other columns with the same header as this one. */
    int[] twins(int column) {
        return IntStream.range(0, width())
                .filter(other -> column >= 0 && other != column && name(other).equalsIgnoreCase(name(column)))
                .toArray();
    }

    /** Fails if the scenario names a column for the role that is not there. */
    void requireIfNamed(ColumnRole role) {
        String named = options.columns().get(role);
        if (named != null && find(role) < 0) {
            throw error("columns." + role.key() + ": " + Wording.unknown("column", named, names()));
        }
    }

    List<String> names() {
        return IntStream.range(0, width()).mapToObj(this::name).toList();
    }

    public BadInputException error(String problem) {
        return new BadInputException(file, row.line(), problem);
    }
}
