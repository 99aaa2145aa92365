package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.DateFormat;
import dev.hindcast.io.cell.DateText;
import dev.hindcast.io.cell.DateText.Order;
import dev.hindcast.io.cell.MonthText;
import dev.hindcast.io.cell.WeekNumbering;
import dev.hindcast.io.cell.WeekText;
import dev.hindcast.io.table.Limit;
import dev.hindcast.io.table.Row;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dates of a column or a header. Each distinct text is parsed once, and the whole decides the order of fields. */
public final class DateColumn {

    /**
     * What the rest of the table shows.
     *
     * @param keys the table's headers, as they are compared
     */
    public record Hints(Optional<Order> order, String name, List<String> keys) {}

    /** Which day of its period a date is. */
    public enum Edge {
        FIRST,
        LAST,
        UNSAID
    }

    public final List<String> assumptions = new ArrayList<>();
    private final String name;
    private final LocalDate dayZero;

    private final NumberedPeriods weeks;
    private final Path file;
    private final DataOptions options;
    private final Map<String, Integer> ids = new HashMap<>();
    private final List<DateEntry> entries = new ArrayList<>();
    /** The texts read as months. Jan-19 is here and among the entries, until another text rules one of them out. */
    private final List<YearMonth> months = new ArrayList<>();

    private boolean monthly;
    private @Nullable Order order;
    private Optional<WeekNumbering> numbering = Optional.empty();

    public DateColumn(Path file, DataOptions options) {
        this(file, options, new Hints(Optional.empty(), "", List.of()), DateText.SPREADSHEET_DAY_ZERO);
    }

    DateColumn(Path file, DataOptions options, Hints hints, LocalDate dayZero) {
        this.file = file;
        this.dayZero = dayZero;
        name = hints.name();
        this.options = options;
        order = options.dates().format().map(DateFormat::order).or(hints::order).orElse(null);
        weeks = new NumberedPeriods(file, hints);
    }

    /** The text's index in the array that {@link #resolve} returns, or -1 if it is no date. */
    public int add(String text, int line) {
        Integer known = ids.get(text);
        if (known != null) {
            return known;
        }
        int id = ids.size();
        DateText whole = parse(text, options, dayZero);
        List<DateText> ends = whole != null ? List.of(whole) : DateText.range(text);
        YearMonth month = months.size() == id ? MonthText.parse(text) : null;
        WeekText week = ends.isEmpty() && weeks.size() == id ? WeekText.parse(text) : null;
        boolean dated = !ends.isEmpty() && entries.size() == id;
        if (!dated && month == null && week == null) {
            return -1;
        }
        Limit.DATE_TEXTS.check(id + 1L, file, line);
        if (dated) {
            entries.add(new DateEntry(text, ends.get(ends.size() - 1), ends.size() > 1 ? ends.get(0) : null, line));
        }
        if (month != null) {
            months.add(month);
        }
        if (week != null) {
            weeks.add(text, week, line);
        }
        ids.put(text, id);
        return id;
    }

    /** Whether the text is a date, a range of dates or a month that is written with its name. */
    static boolean isDate(String text, DataOptions options) {
        return parse(text, options, DateText.SPREADSHEET_DAY_ZERO) != null
                || MonthText.parse(text) != null
                || !DateText.range(text).isEmpty();
    }

    private static @Nullable DateText parse(String text, DataOptions options, LocalDate dayZero) {
        return options.dates()
                .format()
                .flatMap(format -> format.parse(text))
                .orElseGet(() -> DateText.parse(text, dayZero));
    }

    static String notADate(String text, String column) {
        return text.startsWith(Row.UNSAVED_FORMULA)
                ? NumberColumn.unsaved(text)
                : Wording.quote(text) + " in " + column
                        + " is not a date like the others; mend it, or empty the cell to leave the row out";
    }

    /** How the weeks proved to be numbered, if the column holds their labels. */
    public Optional<WeekNumbering> numbering() {
        return numbering;
    }

    public Edge edge() {
        boolean ends =
                weeks.size() > 0 || (!entries.isEmpty() && entries.get(0).from() != null) || ColumnWords.isEnd(name);
        return ends ? Edge.LAST : ColumnWords.isStart(name) ? Edge.FIRST : Edge.UNSAID;
    }

    /** The settings under which another column would be read as this one was. */
    public DataOptions.Dates asRead() {
        Optional<DateFormat> format = Optional.ofNullable(order)
                .flatMap(known -> DateFormat.of(
                        switch (known) {
                            case DAY_FIRST -> "dd/MM/yyyy";
                            case MONTH_FIRST -> "MM/dd/yyyy";
                            case YEAR_FIRST -> "yyyy-MM-dd";
                        }));
        return new DataOptions.Dates(
                options.dates().format().or(() -> format),
                options.dates().year(),
                numbering,
                monthly ? Optional.of(TimeStep.MONTH) : numbering.map(any -> TimeStep.WEEK));
    }

    /** The days of releases, with periods numbered as in the column of dates. A month's release counts from its last day. */
    public int[] resolveLike(DateColumn other) {
        numbering = other.numbering;
        monthly = other.monthly && weeks.size() > 0;
        int[] days = resolve();
        return monthly
                ? Arrays.stream(days)
                        .map(day -> Timeline.MONTHLY.epochDay(Timeline.MONTHLY.containing(day)))
                        .toArray()
                : days;
    }

    /** The epoch day of each distinct text: a week's last, and a month's first, as a release within the month may report it. */
    public int[] resolve() {
        if (weeks.size() == 0) {
            monthly = !ids.isEmpty() && months.size() == ids.size() && (entries.size() < ids.size() || namesMonths());
            return monthly ? firstDays(months.stream()) : resolveDates();
        }
        monthly = monthly || (numbering.isEmpty() && weeks.areMonths(options.dates()));
        weeks.placeSeasons(monthly ? TimeStep.MONTH : TimeStep.WEEK);
        if (monthly) {
            return firstDays(weeks.months());
        }
        numbering = numbering.or(options.dates()::weeks).or(weeks::shown);
        if (numbering.isEmpty()) {
            assumptions.add("nothing shows how the weeks are numbered, so they are taken as "
                    + WeekNumbering.ISO.describe() + "; for the CDC's, pass --weeks mmwr");
            numbering = Optional.of(WeekNumbering.ISO);
        }
        return weeks.ends(numbering.get());
    }

    private int[] firstDays(Stream<YearMonth> all) {
        int[] days = all.mapToInt(month -> (int) month.atDay(1).toEpochDay()).toArray();
        Limit.DAYS.check(FieldOrder.span(Arrays.stream(days)), file);
        return days;
    }

    /** Whether texts such as Jan-19 are months, and not days without a year. */
    private boolean namesMonths() {
        return options.dates().year().isEmpty()
                && new FieldOrder(file, options).areCloserAsMonths(months, entries, Order.DAY_FIRST);
    }

    private int[] resolveDates() {
        Order decided = order != null ? order : new FieldOrder(file, options).decide(entries);
        order = decided;
        int[] years = missingYears(decided);
        int[] days = new int[entries.size()];
        int earliest = 0;
        int latest = 0;
        for (int i = 0; i < days.length; i++) {
            DateEntry entry = entries.get(i);
            LocalDate date = entry.date().resolve(decided, years[i]);
            if (date == null || date.getYear() < 1000 || date.getYear() > 9999) {
                String reading = entry.date().order() == null ? ", read " + Wording.name(decided) : "";
                throw new BadInputException(
                        file, entry.line(), "there is no date " + Wording.quote(entry.text()) + reading + "; mend it");
            }
            if (!entry.spansOnePeriod(date, decided)) {
                throw new BadInputException(
                        file,
                        entry.line(),
                        Wording.quote(entry.text())
                                + " is neither a week nor a month; write its first and last day, as in 2024-09-30/2024-10-06");
            }
            days[i] = (int) date.toEpochDay();
            earliest = days[i] < days[earliest] ? i : earliest;
            latest = days[i] > days[latest] ? i : latest;
            if (days[latest] - days[earliest] > Limit.DAYS.most) {
                throw new BadInputException(
                        file,
                        entry.line(),
                        Limit.DAYS.problem() + ": " + entries.get(earliest).quoted() + " to "
                                + entries.get(latest).quoted());
            }
        }
        return days;
    }

    /** Dates without a year span less than one, and begin after the longest stretch of the calendar that has none. */
    private int[] missingYears(Order decided) {
        int[] places = new int[entries.size()];
        for (int i = 0; i < places.length; i++) {
            DateEntry entry = entries.get(i);
            if (!entry.date().hasYear() && options.dates().year().isEmpty()) {
                throw new BadInputException(
                        file,
                        entry.line(),
                        Wording.quote(entry.text()) + " has no year; give the first date's, as in --year 2020"
                                + (months.size() == entries.size()
                                        ? ", or if it is a month, pass --period month"
                                        : ""));
            }
            LocalDate inLeapYear = entry.date().hasYear() ? null : entry.date().resolve(decided, 2000);
            places[i] = inLeapYear == null ? 0 : inLeapYear.getDayOfYear();
        }
        int[] sorted = Arrays.stream(places).filter(place -> place > 0).sorted().toArray();
        int start = 0;
        // The turn of the year wins a tie, even against the extra day left by a missing 29 February.
        int longest = sorted.length == 0 ? 0 : sorted[0] + 366 - sorted[sorted.length - 1] + 1;
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] - sorted[i - 1] > longest) {
                longest = sorted[i] - sorted[i - 1];
                start = sorted[i];
            }
        }
        int first = start;
        return Arrays.stream(places)
                .map(place -> options.dates().year().orElse(0) + (place < first ? 1 : 0))
                .toArray();
    }
}
