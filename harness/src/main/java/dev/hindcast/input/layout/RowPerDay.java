package dev.hindcast.input.layout;

import dev.hindcast.input.cell.DateText;
import dev.hindcast.input.cell.NumberText;
import dev.hindcast.input.table.Row;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** One row per day and location, with a column for each measure. ECDC, Our World in Data and the NYT publish so. */
public final class RowPerDay implements Layout {
    private static final List<String> BARE_COUNTS = List.of("value", "count", "counts", "total", "observation");

    private final Header header;
    private final int date;
    private final int month;
    private final int year;
    private final int asOf;
    private final int population;
    private final PlaceColumns place;
    private final Map<Measure, Integer> columns;
    private final int[] counts;
    private final int[][] twins;
    private final int needed;
    private final boolean daily;
    private final DateText.@Nullable Order order;

    RowPerDay(Header header, int date, List<Row> below, DataOptions options, Measure measure) {
        this.header = header;
        this.date = date;
        month = isSplitDate(header, date) ? header.find("month") : -1;
        year = isSplitDate(header, date) ? header.find("year") : -1;
        asOf = header.find(ColumnRole.AS_OF);
        population = header.find(ColumnRole.POPULATION);
        place = PlaceColumns.of(header, header.find(ColumnRole.LOCATION), options);
        order = orderShown(header, date, below);

        Map<Measure, Integer> usual = columns(m -> header.find(ColumnRole.of(m)));
        Map<Measure, Integer> named = columns(m -> options.columns().containsKey(ColumnRole.of(m))
                ? header.find(ColumnRole.of(m))
                : header.find(
                        "new" + ColumnRole.of(m).key(),
                        "daily" + ColumnRole.of(m).key()));
        boolean wantsDaily = options.counts()
                .filter(given -> given.kind == Quantity.Kind.NEW)
                .isPresent();
        boolean usualIsTotal = header.find(
                        "total" + ColumnRole.of(measure).key(),
                        "cumulative" + ColumnRole.of(measure).key())
                >= 0;
        int dailyColumn = header.find(
                "new" + ColumnRole.of(measure).key(),
                "daily" + ColumnRole.of(measure).key());
        boolean takesDaily = dailyColumn >= 0
                && Objects.equals(named.get(measure), dailyColumn)
                && (!usual.containsKey(measure) || usual.get(measure) == dailyColumn || (wantsDaily && usualIsTotal));
        columns = takesDaily ? named : usual;
        if (columns.isEmpty() && header.find(BARE_COUNTS) >= 0 && (place.location() >= 0 || header.width() == 2)) {
            columns.put(measure, header.find(BARE_COUNTS));
        }
        daily = takesDaily || header.find("countriesandterritories") >= 0;
        counts = columns.values().stream().mapToInt(Integer::intValue).toArray();
        twins = Arrays.stream(counts).mapToObj(header::twins).toArray(int[][]::new);
        needed = Math.max(Math.max(date, place.location()), columns.getOrDefault(measure, 0)) + 1;
    }

    /** Whether the date column holds only the day of the month, beside columns for the month and the year. */
    static boolean isSplitDate(Header header, int date) {
        return date == header.find("day") && header.find("month") >= 0 && header.find("year") >= 0;
    }

    private static Map<Measure, Integer> columns(ToIntFunction<Measure> finder) {
        Map<Measure, Integer> columns = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            if (finder.applyAsInt(measure) >= 0) {
                columns.put(measure, finder.applyAsInt(measure));
            }
        }
        return columns;
    }

    /** ECDC changed the order of its dates between files, but gives the day in a column of its own too. */
    private static DateText.@Nullable Order orderShown(Header header, int date, List<Row> below) {
        for (Row row : below) {
            DateText text = DateText.parse(row.cell(date));
            NumberText day = NumberText.parse(row.cell(header.find("day")));
            NumberText month = NumberText.parse(row.cell(header.find("month")));
            if (text != null && day != null && month != null && text.order() == null && !day.equals(month)) {
                return text.first() == day.withPoint() ? DateText.Order.DAY_FIRST : DateText.Order.MONTH_FIRST;
            }
        }
        return null;
    }

    @Override
    public Set<Measure> measures() {
        return columns.keySet();
    }

    @Override
    public boolean showsDaily() {
        return daily;
    }

    @Override
    public int entriesPerRow() {
        return 1;
    }

    @Override
    public DateText.@Nullable Order dateOrder() {
        return order;
    }

    @Override
    public boolean read(Row row, Entries into) {
        int day = into.dates.add(dateText(row), row.line());
        if (day < 0 || row.cells().size() < needed) {
            return false;
        }
        int where = into.place(place.name(row), place.part(row), row.line());
        into.add(where, day, row.line(), 0);
        for (int i = 0; i < counts.length; i++) {
            into.count(i).add(row.cell(counts[i]), row.line());
            for (int twin : twins[i]) {
                if (!row.cell(twin).equals(row.cell(counts[i]))) {
                    throw into.error(
                            row.line(),
                            "columns " + (counts[i] + 1) + " and " + (twin + 1) + " are both headed "
                                    + Wording.quote(header.name(twin)) + " and disagree");
                }
            }
        }
        if (asOf >= 0) {
            into.publishedOn(row.cell(asOf), row.line());
        }
        into.population(where, row.cell(population));
        return true;
    }

    private String dateText(Row row) {
        return year < 0 ? row.cell(date) : row.cell(year) + "-" + row.cell(month) + "-" + row.cell(date);
    }

    @Override
    public boolean holdsCount(Row row) {
        return DateText.isPlainly(dateText(row))
                || Arrays.stream(counts).anyMatch(column -> NumberText.parse(row.cell(column)) != null);
    }

    @Override
    public String whyNotData(Row row) {
        return row.cells().size() < needed
                ? "the row has " + Wording.count(row.cells().size(), "cell") + ", but the header has " + header.width()
                : DateColumn.notADate(dateText(row), header.name(date));
    }

    @Override
    public String describe() {
        StringJoiner text = new StringJoiner("; ", "one row per day and location: ", "");
        text.add("date = " + header.name(date)).add(place.describe());
        columns.forEach((measure, column) -> text.add(ColumnRole.of(measure).key() + " = " + header.name(column)));
        if (asOf >= 0) {
            text.add("as_of = " + header.name(asOf));
        }
        if (population >= 0) {
            text.add("population = " + header.name(population));
        }
        return text.toString();
    }
}
