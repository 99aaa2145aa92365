package dev.hindcast.input.layout;

import dev.hindcast.io.cell.DateText;
import dev.hindcast.io.cell.MonthText;
import dev.hindcast.io.cell.NumberText;
import dev.hindcast.io.cell.WeekText;
import dev.hindcast.io.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that say when a row is from: a date or a week's label, or else its fields. Any but the first may be -1.
 *
 * @param date the date; with {@code year} the week or the month, and with {@code month} too the day of the month
 */
record TimeColumns(Header header, int date, int month, int year, int asOf) {
    private static final Pattern WEEK_NUMBER = Pattern.compile("(?i)(?:[a-z]{1,6} ?)?(\\d\\d?)(?:\\.0)?");

    /** With a whole date in this column, or else with the fields that go with it. */
    static TimeColumns at(Header header, int date, List<Row> below) {
        int asOf = header.find(ColumnRole.AS_OF) == date ? -1 : header.find(ColumnRole.AS_OF);
        int year = yearBeside(header, date, below);
        int month = header.find(ColumnWords.MONTHS);
        boolean day = date == header.find("day", "dia", "jour", "tag", "giorno", "dag") && month >= 0;
        boolean small = below.isEmpty()
                || below.stream()
                        .anyMatch(row ->
                                WEEK_NUMBER.matcher(row.cell(date)).matches() || MonthText.number(row.cell(date)) > 0);
        boolean named = header.options().columns().containsKey(ColumnRole.DATE);
        return year >= 0
                        && small
                        && (day
                                || named
                                || ColumnWords.isWeek(header.name(date))
                                || ColumnWords.isMonth(header.name(date)))
                ? new TimeColumns(header, date, day ? month : -1, year, asOf)
                : new TimeColumns(header, date, -1, -1, asOf);
    }

    /** MMWR_WEEK goes with MMWR_YEAR, where there is an ISO_YEAR too. A season stands in for a year, unless the weeks count from its start. */
    private static int yearBeside(Header header, int week, List<Row> below) {
        int own = header.find(header.key(week).replace("week", "year"));
        int year = own >= 0 && own != week ? own : header.find(ColumnWords.YEARS);
        return year >= 0 || ColumnWords.isSeason(header.name(week))
                ? year
                : header.matching(ColumnWords::isSeason)
                        .filter(season -> below.stream().anyMatch(row -> WeekText.season(row.cell(season)) != null))
                        .findFirst()
                        .orElse(-1);
    }

    /** The columns that their headers mark as dates or weeks and that hold some, the most telling first. */
    static Stream<TimeColumns> named(Header header, List<Row> below) {
        IntStream columns = header.options().columns().containsKey(ColumnRole.DATE)
                ? IntStream.of(header.find(ColumnRole.DATE))
                : IntStream.concat(
                                Stream.concat(ColumnRole.DATE.headers.stream(), ColumnWords.DATES.stream())
                                        .mapToInt(header::find),
                                IntStream.concat(
                                                header.matching(ColumnWords::isWeek),
                                                header.matching(ColumnWords::isPeriod))
                                        .distinct())
                        .filter(column -> column != header.find(ColumnRole.AS_OF));
        return columns.filter(column -> column >= 0)
                .mapToObj(column -> at(header, column, below))
                .filter(time ->
                        below.isEmpty() || below.stream().map(time::text).anyMatch(time::isDateOrWeek));
    }

    private boolean isDateOrWeek(String text) {
        return DateColumn.isDate(text, header.options()) || WeekText.parse(text) != null;
    }

    /** Whether the text is a date or a week whatever its header. */
    static boolean isPlainly(String text) {
        WeekText week = WeekText.parse(text);
        return week != null
                ? week.marked()
                : DateText.isPlainly(text)
                        || MonthText.parse(text) != null
                        || !DateText.range(text).isEmpty();
    }

    String text(Row row) {
        if (year < 0) {
            return row.cell(date);
        }
        if (NumberText.isMissing(row.cell(date)) || NumberText.isMissing(row.cell(year))) {
            return "";
        }
        String season = row.cell(year).length() > 4 ? WeekText.season(row.cell(year)) : null;
        return (season != null ? season + " " : row.cell(year).replace(".0", "") + "-")
                + (month >= 0 ? number(row.cell(month)) + "-" : "")
                + number(row.cell(date));
    }

    /** The number in a cell such as W07, 7.0 or July. */
    private static String number(String cell) {
        Matcher number = WEEK_NUMBER.matcher(cell);
        return number.matches()
                ? number.group(1)
                : MonthText.number(cell) > 0 ? String.valueOf(MonthText.number(cell)) : cell;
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
        return new DateColumn.Hints(Optional.ofNullable(orderShown(below)), name(), header.keys());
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
