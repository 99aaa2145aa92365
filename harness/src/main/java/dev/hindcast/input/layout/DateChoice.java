package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.DateText;
import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.io.table.Row;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks, among a table's columns of dates, the one that says which day a row is about. */
final class DateChoice {
    private static final int ROWS_LOOKED_AT = 8;

    private final Table table;
    private final Header header;

    DateChoice(Table table) {
        this.table = table;
        header = table.header;
    }

    TimeColumns choose() {
        List<TimeColumns> named = TimeColumns.named(header, table.sample).toList();
        if (header.options().columns().containsKey(ColumnRole.DATE)) {
            return at(header.find(ColumnRole.DATE));
        }
        if (!named.isEmpty() && !ColumnWords.isPeriod(header.name(named.get(0).date()))) {
            return ColumnWords.isReport(named.get(0).name()) ? besideReport(named) : named.get(0);
        }
        List<Integer> dated = byContent();
        List<Integer> own = dated.stream().filter(column -> !isRelease(column)).toList();
        // A whole date says more than a week's number, which leaves the numbering open.
        List<Integer> whole = own.stream().filter(this::hasYear).toList();
        if (!named.isEmpty() && whole.stream().allMatch(table::isConstant)) {
            return named.get(0);
        }
        List<Integer> candidates = !whole.isEmpty() ? whole : prefer(dated, this::hasYear);
        if (candidates.size() > 1) {
            candidates = prefer(candidates, column -> !table.isConstant(column));
        }
        if (candidates.isEmpty() || candidates.equals(List.of(header.find(ColumnRole.AS_OF)))) {
            throw header.error("no column says which day a row is about"
                    + (candidates.isEmpty()
                            ? "; name it with --columns date=HEADER"
                            : "; if the release date does, pass "
                                    + Advice.columns(ColumnRole.DATE, header.name(candidates.get(0)))));
        }
        int first = candidates.get(0);
        if (candidates.stream().anyMatch(other -> !spansOnePeriod(first, other))) {
            throw ambiguous(candidates);
        }
        return at(first);
    }

    /** Beside the day of an event, the day of its report is either a release date or a rival. */
    private TimeColumns besideReport(List<TimeColumns> named) {
        for (TimeColumns other : named) {
            if (List.of("targetenddate", "timevalue", "referencedate").contains(header.key(other.date()))) {
                return other;
            }
        }
        for (int other : byContent()) {
            if (ColumnWords.isEvent(header.name(other))) {
                if (header.options().addsRevisions()) {
                    return at(other);
                }
                throw ambiguous(List.of(other, named.get(0).date()));
            }
        }
        return named.get(0);
    }

    private List<Integer> byContent() {
        return IntStream.range(0, header.width())
                .filter(column ->
                        table.cells(column).stream().limit(ROWS_LOOKED_AT).anyMatch(TimeColumns::isPlainly))
                .filter(column -> !ColumnWords.isGroup(header.name(column))) // ages, such as 5-14
                .boxed()
                .toList();
    }

    private boolean isRelease(int column) {
        return column == header.find(ColumnRole.AS_OF) || ColumnWords.isRelease(header.name(column));
    }

    private boolean hasYear(int column) {
        return table.cells(column).stream()
                .limit(ROWS_LOOKED_AT)
                .map(DateText::parse)
                .anyMatch(date -> date != null && date.hasYear());
    }

    /** Whether two columns hold the same day, or the first and last of a week or a month. */
    private boolean spansOnePeriod(int first, int other) {
        for (Row row : table.sample) {
            Optional<Long> days = SingleValues.date(row.cell(first))
                    .flatMap(from -> SingleValues.date(row.cell(other)).map(to -> ChronoUnit.DAYS.between(from, to)));
            if (days.map(Math::abs)
                    .filter(apart -> apart != 0 && apart != 6 && (apart < 27 || apart > 30))
                    .isPresent()) {
                return false;
            }
        }
        return true;
    }

    private static List<Integer> prefer(List<Integer> columns, Predicate<Integer> better) {
        List<Integer> best = columns.stream().filter(better).toList();
        return best.isEmpty() ? columns : best;
    }

    private TimeColumns at(int column) {
        return TimeColumns.at(header, column, table.sample);
    }

    private BadInputException ambiguous(List<Integer> columns) {
        return header.error("more than one column could be the date; choose with "
                + columns.stream()
                        .map(column -> Advice.columns(ColumnRole.DATE, header.name(column)))
                        .collect(Collectors.joining(" or ")));
    }
}
