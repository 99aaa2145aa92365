package dev.hindcast.input.layout;

import dev.hindcast.input.cell.DateText;
import dev.hindcast.input.cell.NumberText;
import dev.hindcast.input.cell.WeekText;
import dev.hindcast.input.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that say when a row is from: a date or a week's label, or else its fields. Any but the first may be -1.
 *
 * @param date the date; with {@code year} the week's number, and with {@code month} too the day of the month
 */
record TimeColumns(Header header, int date, int month, int year, int asOf) {
    private static final Pattern WEEK_NUMBER = Pattern.compile("(?i)(?:[a-z]{1,6} ?)?(\\d\\d?)(?:\\.0)?");

    /** With a whole date in this column, or else with the fields that go with it. */
    static TimeColumns at(Header header, int date, List<Row> below) {
        int asOf = header.find(ColumnRole.AS_OF) == date ? -1 : header.find(ColumnRole.AS_OF);
        int year = yearBeside(header, date);
        int month = header.find("month", "mes", "mois", "monat", "mese", "maand");
        boolean day = date == header.find("day", "dia", "jour", "tag", "giorno", "dag") && month >= 0;
        boolean small = below.isEmpty()
                || below.stream()
                        .anyMatch(row -> WEEK_NUMBER.matcher(row.cell(date)).matches());
        boolean named = header.options().columns().containsKey(ColumnRole.DATE);
        return year >= 0 && small && (day || named || ColumnWords.isWeek(header.name(date)))
                ? new TimeColumns(header, date, day ? month : -1, year, asOf)
                : new TimeColumns(header, date, -1, -1, asOf);
    }

    /** MMWR_WEEK goes with MMWR_YEAR, where there is an ISO_YEAR too. */
    private static int yearBeside(Header header, int week) {
        int own = header.find(header.key(week).replace("week", "year"));
        return own >= 0 && own != week ? own : header.find(ColumnWords.YEARS);
    }

    /** The columns that their headers mark as dates or weeks and that hold some, the most telling first. */
    static Stream<TimeColumns> named(Header header, List<Row> below) {
        IntStream columns = header.options().columns().containsKey(ColumnRole.DATE)
                ? IntStream.of(header.find(ColumnRole.DATE))
                : IntStream.concat(
                                Stream.concat(ColumnRole.DATE.headers.stream(), ColumnWords.DATES.stream())
                                        .mapToInt(header::find),
                                IntStream.range(0, header.width()).filter(i -> ColumnWords.isWeek(header.name(i))))
                        .filter(column -> column != header.find(ColumnRole.AS_OF));
        return columns.filter(column -> column >= 0)
                .mapToObj(column -> at(header, column, below))
                .filter(time ->
                        below.isEmpty() || below.stream().map(time::text).anyMatch(time::isDateOrWeek));
    }

    private boolean isDateOrWeek(String text) {
        return DateColumn.parse(text, header.options()) != null || WeekText.parse(text) != null;
    }

    /** Whether the text is a date or a week whatever its header. */
    static boolean isPlainly(String text) {
        WeekText week = WeekText.parse(text);
        return week != null ? week.marked() : DateText.isPlainly(text);
    }

    String text(Row row) {
        if (year < 0) {
            return row.cell(date);
        }
        if (NumberText.isMissing(row.cell(date)) || NumberText.isMissing(row.cell(year))) {
            return "";
        }
        return month >= 0
                ? row.cell(year) + "-" + row.cell(month) + "-" + row.cell(date)
                : row.cell(year).replace(".0", "") + "-"
                        + WEEK_NUMBER.matcher(row.cell(date)).replaceFirst("$1");
    }

    boolean uses(int column) {
        return column == date || column == month || column == year || column == asOf;
    }

    /** A column of the time of day, which orders the bulletins of one day; or -1. */
    int clock() {
        int clock = header.find("time", "hour", "hora", "heure", "uhrzeit", "zeit", "ora", "tijd");
        return clock == date ? -1 : clock;
    }

    DateColumn.Hints hints(List<Row> below) {
        return new DateColumn.Hints(
                Optional.ofNullable(orderShown(below)), year >= 0 || ColumnWords.isWeek(name()), name(), header.keys());
    }

    /** ECDC changed the order of its dates between files, but gives the day in a column of its own too. */
    private DateText.@Nullable Order orderShown(List<Row> below) {
        int dayColumn = header.find("day");
        int monthColumn = header.find("month");
        for (Row row : dayColumn < 0 || monthColumn < 0 ? List.<Row>of() : below) {
            DateText text = DateText.parse(row.cell(date));
            NumberText day = NumberText.parse(row.cell(dayColumn));
            NumberText ofYear = NumberText.parse(row.cell(monthColumn));
            if (text != null && day != null && ofYear != null && text.order() == null && !day.equals(ofYear)) {
                return text.first() == day.withPoint() ? DateText.Order.DAY_FIRST : DateText.Order.MONTH_FIRST;
            }
        }
        return null;
    }

    String name() {
        return year < 0 || month >= 0 ? header.name(date) : header.name(year) + " and " + header.name(date);
    }

    String describe() {
        return "date = " + name() + (asOf < 0 ? "" : "; as_of = " + header.name(asOf));
    }
}
