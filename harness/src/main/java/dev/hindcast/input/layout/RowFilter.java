package dev.hindcast.input.layout;

import dev.hindcast.io.table.Row;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Applies {@code where} during one pass, and afterwards knows the values that it named in vain. */
final class RowFilter {
    private static final int MOST_REMEMBERED = 5000;

    private record Condition(int column, List<String> values, boolean[] met, Set<String> others) {}

    private final Header header;
    private final List<Condition> conditions = new ArrayList<>();
    private boolean keptAny;

    RowFilter(Header header) {
        this.header = header;
        header.options()
                .selection()
                .where()
                .forEach((name, values) -> conditions.add(new Condition(
                        header.require(name, "where"), values, new boolean[values.size()], new TreeSet<>())));
    }

    boolean keeps(Row row) {
        boolean keeps = true;
        for (int i = 0; i < conditions.size(); i++) {
            keeps &= meets(row, conditions.get(i));
        }
        keptAny |= keeps;
        return keeps;
    }

    private static boolean meets(Row row, Condition condition) {
        String cell = row.cell(condition.column());
        for (int i = 0; i < condition.met().length; i++) {
            if (condition.values().get(i).equalsIgnoreCase(cell)) {
                condition.met()[i] = true;
                return true;
            }
        }
        if (condition.others().size() < MOST_REMEMBERED) {
            condition.others().add(cell);
        }
        return false;
    }

    /** A line for each value that no row has. */
    List<String> unmet() {
        List<String> problems = new ArrayList<>();
        for (Condition condition : conditions) {
            for (int i = 0; i < condition.met().length; i++) {
                if (!condition.met()[i]) {
                    problems.add("where: "
                            + Wording.unknown(
                                    header.name(condition.column()),
                                    condition.values().get(i),
                                    condition.others()));
                }
            }
        }
        return problems;
    }

    void requireAnyKept() {
        if (!keptAny && !conditions.isEmpty()) {
            throw header.error(unmet().stream().findFirst().orElse("where: no row meets all the conditions at once"));
        }
    }
}
