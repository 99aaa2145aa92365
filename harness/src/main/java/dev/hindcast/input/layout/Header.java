package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.table.Row;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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

    Header with(DataOptions other) {
        return new Header(file, row, other);
    }

    Path file() {
        return file;
    }

    DataOptions options() {
        return options;
    }

    /** The name as it is compared. */
    String key(int column) {
        return keys.get(column);
    }

    List<String> keys() {
        return keys;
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
        if (named != null) {
            return indexOf(named);
        }
        return role.headers.stream()
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0 && !isNamed(column))
                .findFirst()
                .orElse(-1);
    }

    IntStream matching(Predicate<String> name) {
        return IntStream.range(0, width()).filter(column -> name.test(name(column)));
    }

    int population() {
        int usual = find(ColumnRole.POPULATION);
        return usual >= 0 ? usual : find(ColumnWords.POPULATIONS);
    }

    /** The column that a user means by a name, or -1. */
    int indexOf(String named) {
        int exact = names().indexOf(named);
        return exact >= 0 ? exact : keys.indexOf(Wording.bare(named));
    }

    /** The same, for a setting that needs it. */
    int require(String named, String setting) {
        if (indexOf(named) < 0) {
            throw error(setting + ": " + Wording.unknown("column", named, names()));
        }
        return indexOf(named);
    }

    /** Whether the scenario gives the column a role. */
    boolean isNamed(int column) {
        return options.columns().values().stream().anyMatch(named -> indexOf(named) == column);
    }

    /** Whether the scenario says that each row is one of this measure. */
    boolean countsRowsAs(ColumnRole role) {
        return LineList.EACH_ROW.equals(options.columns().get(role))
                && find(role) < 0
                && (role == ColumnRole.CASES || role == ColumnRole.DEATHS);
    }

    boolean isInWhere(int column) {
        return options.selection().where().keySet().stream().anyMatch(named -> indexOf(named) == column);
    }

    /** As where files have been joined end to end. */
    boolean isRepeatedBy(Row other) {
        return other.cell(0).equals(name(0)) && other.cells().equals(row.cells());
    }

    void requireOneRoleEach() {
        Map<Integer, ColumnRole> roles = new HashMap<>();
        for (ColumnRole role : ColumnRole.values()) {
            ColumnRole other = options.columns().containsKey(role) ? roles.put(find(role), role) : null;
            if (other != null) {
                throw error("columns gives " + Wording.quote(name(find(role))) + " as both " + other.key() + " and "
                        + role.key() + "; leave one out");
            }
        }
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
        if (named != null && !countsRowsAs(role)) {
            require(named, "columns." + role.key());
        }
    }

    List<String> names() {
        return IntStream.range(0, width()).mapToObj(this::name).toList();
    }

    public BadInputException error(String problem) {
        return new BadInputException(file, row.line(), problem);
    }
}
