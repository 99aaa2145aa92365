package dev.hindcast.input.layout;

import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Recognises a table with dates and no counts, in which each row is a case. */
final class LineList {
    /** In place of a header under {@code columns}, it says that every row counts for one. */
    static final String EACH_ROW = "1";

    private LineList() {}

    static Optional<Layout> find(FreeColumns free, RequestedValues wanted) {
        if (wanted.column().isPresent() || !hasNoCounts(free)) {
            return Optional.empty();
        }
        if (wanted.measure() != Measure.CASES
                && free.table().options.selection().where().isEmpty()) {
            free.indices().forEach(column -> refuseIfOutcome(free.table(), column, wanted.measure()));
        }
        return Optional.of(of(free, wanted.measure()));
    }

    static Layout of(FreeColumns free, Measure measure) {
        String name = ColumnRole.of(measure).key();
        var rows = new Contents.Column(measure, -1, name, Optional.of(Kind.NEW));
        var contents = new Contents(List.of(rows), Contents.Subject.LINE_LIST, name);
        return new RowPerDay(free.table(), free.time(), PlaceColumns.of(free.table(), free.location()), contents);
    }

    /** Where the scenario says to add rows up, numbers that say yes or no are no counts either. */
    private static boolean hasNoCounts(FreeColumns free) {
        Table table = free.table();
        boolean countsStartLater = free.indices().stream()
                .anyMatch(column -> table.cells(column).isEmpty()
                        && table.distinct(column).stream().anyMatch(Table::standsForNumber)
                        && !ColumnWords.isDescriptive(table.header.name(column)));
        boolean sums = table.options.repeatsAre(DataOptions.Repeats.SUM);
        return !countsStartLater
                && (sums
                        ? free.measurements().stream()
                                .allMatch(column -> Set.of("0", "1").containsAll(table.distinct(column)))
                        : free.measurements().isEmpty() && free.repeatsADate(free.location()));
    }

    private static void refuseIfOutcome(Table table, int column, Measure measure) {
        String name = table.header.name(column);
        if (HeaderWords.ofAnyMeasure(name).flatMap(HeaderWords.Meaning::measure).equals(Optional.of(measure))) {
            String yes = table.distinct(column).stream()
                    .filter(text -> Wording.bare(text).matches("y|yes|true|1|si|sim|oui|ja"))
                    .findFirst()
                    .orElse("VALUE");
            throw table.header.error("a row is a case here; say which rows are " + Wording.name(measure) + ", as with "
                    + Advice.where(name, yes));
        }
    }
}
