package dev.hindcast.input.layout;

import dev.hindcast.io.cell.NumberText;
import dev.hindcast.io.cell.WeekText;
import dev.hindcast.io.table.Row;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** A row for each place and a column for each day, as JHU publishes. */
final class DatesAcross implements Layout {
    private static final Pattern LIKE_A_DATE = Pattern.compile("\\w?\\d\\w*([-/.]+\\w*){2,}\\W*");
    private static final int MOST_TYPOS = 2;

    private final Table table;
    private final Header header;
    private final Contents contents;
    private final PlaceColumns place;
    private final int population;
    private final int asOf;
    private final int[] columns;
    private int @Nullable [] days;

    static DatesAcross of(Table table, RequestedValues wanted) {
        Header header = table.header;
        header.requireIfNamed(ColumnRole.LOCATION);
        int[] columns = IntStream.range(0, header.width())
                .filter(column -> isDate(header.name(column), table.options))
                .toArray();
        refuseMistypedDates(header, columns);
        int usual = header.find(ColumnRole.LOCATION);
        int location = usual >= 0 ? usual : columns[0] > 0 ? 0 : -1;
        return new DatesAcross(table, Contents.across(wanted), PlaceColumns.of(table, location), columns);
    }

    static boolean isDate(String text, DataOptions options) {
        WeekText week = WeekText.parse(text);
        return week == null
                ? DateColumn.isDate(text, options)
                : week.marked()
                        || !text.matches("\\d+")
                        || options.dates().weeks().isPresent()
                        || options.dates().period().equals(Optional.of(TimeStep.MONTH));
    }

    /** Among the dates every header must be one; beside them, every header that nearly is. */
    private static void refuseMistypedDates(Header header, int[] dates) {
        int first = dates[0];
        int last = dates[dates.length - 1];
        for (int column = 0; column < header.width(); column++) {
            String name = header.name(column);
            if (name.isEmpty() || Arrays.binarySearch(dates, column) >= 0) {
                continue;
            }
            boolean alike = name.chars().anyMatch(Character::isDigit)
                    && name.length() > MOST_TYPOS + 1
                    && new LevenshteinDistance(MOST_TYPOS + 1).apply(name, header.name(column < first ? first : last))
                            >= 0;
            if ((column > first && column < last)
                    || alike
                    || LIKE_A_DATE.matcher(name).matches()) {
                throw header.error(Wording.quote(name) + " in column " + (column + 1)
                        + " is not a date; write it like the others, such as " + Wording.quote(header.name(first)));
            }
        }
    }

    private DatesAcross(Table table, Contents contents, PlaceColumns place, int[] columns) {
        this.table = table;
        this.contents = contents;
        this.place = place;
        this.columns = columns;
        header = table.header;
        population = header.population();
        asOf = table.options.columns().containsKey(ColumnRole.AS_OF) ? header.find(ColumnRole.AS_OF) : -1;
    }

    @Override
    public Table table() {
        return table;
    }

    @Override
    public Contents contents() {
        return contents;
    }

    @Override
    public DateColumn.Hints dateHints() {
        return new DateColumn.Hints(Optional.empty(), "the header", List.of());
    }

    @Override
    public int entriesPerRow() {
        return columns.length;
    }

    @Override
    public boolean read(Row row, Entries into) {
        boolean allMissing = row.width() > 1
                && row.cells().size() > columns[columns.length - 1]
                && Arrays.stream(columns).allMatch(column -> NumberText.isMissing(row.cell(column)));
        boolean footnote = (row.width() < header.width() || place.name(row).isEmpty()) && row.beginsLikeAFooter();
        if (!(allMissing || holdsCount(row)) || footnote) {
            return false;
        }
        if (place.name(row).isEmpty()) {
            into.unplaced.add(row.line());
            return true;
        }
        if (days == null) {
            days = Arrays.stream(columns).map(column -> dateId(column, into)).toArray();
        }
        int where = into.place(place.name(row), place.part(row), row.line());
        for (int i = 0; i < columns.length; i++) {
            if (asOf >= 0 && row.cell(columns[i]).isEmpty()) {
                continue; // a day after this row's release
            }
            into.add(where, days[i], row.line(), columns[i] + 1);
            into.count(0).add(row.cell(columns[i]), row.line());
            if (asOf >= 0) {
                into.publishedOn(row.cell(asOf), row.line());
            }
        }
        into.population(where, row.cell(population));
        return true;
    }

    private int dateId(int column, Entries into) {
        int id = into.dates.add(header.name(column), header.row().line());
        if (id < 0) {
            throw header.error(Wording.quote(header.name(column)) + " in column " + (column + 1)
                    + " mixes weeks with dates; write it like the others");
        }
        return id;
    }

    @Override
    public boolean holdsCount(Row row) {
        return Arrays.stream(columns).anyMatch(column -> Table.standsForNumber(row.cell(column)));
    }

    @Override
    public String whyNotData(Row row) {
        return "the row has no counts; begin it with '# ' to pass it over";
    }

    @Override
    public List<Integer> otherColumns() {
        return IntStream.range(0, header.width())
                .filter(column -> Arrays.binarySearch(columns, column) < 0 && column != population)
                .boxed()
                .toList();
    }

    @Override
    public int locationColumn() {
        return place.location();
    }

    @Override
    public List<String> partNames() {
        return place.partNames();
    }

    @Override
    public Layout dividedBy(List<Integer> strata) {
        return new DatesAcross(table, contents, place.dividedBy(strata), columns);
    }

    @Override
    public String describe() {
        return "dates across, of " + contents.name() + ": " + place.describe();
    }
}
