package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.cell.DateFormat;
import dev.hindcast.input.cell.DateText;
import dev.hindcast.input.cell.DateText.Order;
import dev.hindcast.input.cell.WeekNumbering;
import dev.hindcast.input.cell.WeekText;
import dev.hindcast.input.table.Limit;
import dev.hindcast.input.table.Row;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The dates of a column or a header. Each distinct text is parsed once, and the whole decides the order of fields. */
public final class DateColumn {
    private record Entry(String text, DateText date, int line) {}

    /**
     * What the rest of the table shows.
     *
     * @param weeks whether the header says that they are weeks
     * @param keys the table's headers, as they are compared
     */
    public record Hints(Optional<Order> order, boolean weeks, String name, List<String> keys) {}

    final List<String> warnings = new ArrayList<>();

    private final WeekLabels weeks;
    private final Path file;
    private final DataOptions options;
    private final Map<String, Integer> ids = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private @Nullable Order order;
    private Optional<WeekNumbering> numbering = Optional.empty();

    public DateColumn(Path file, DataOptions options) {
        this(file, options, new Hints(Optional.empty(), false, "", List.of()));
    }

    DateColumn(Path file, DataOptions options, Hints hints) {
        this.file = file;
        this.options = options;
        order = options.dates().format().map(DateFormat::order).or(hints::order).orElse(null);
        weeks = new WeekLabels(file, hints);
    }

    /** The text's index in the array that {@link #resolve} returns, or -1 if it is no date. */
    public int add(String text, int line) {
        Integer known = ids.get(text);
        if (known != null) {
            return known;
        }
        DateText date = parse(text, options);
        WeekText week = date == null && entries.isEmpty() ? WeekText.parse(text) : null;
        if (week != null) {
            ids.put(text, weeks.size());
            weeks.add(text, week, line);
            return weeks.size() - 1;
        }
        if (date == null || weeks.size() > 0) {
            return -1;
        }
        Limit.DATE_TEXTS.check(entries.size() + 1L, file, line);
        ids.put(text, entries.size());
        entries.add(new Entry(text, date, line));
        return entries.size() - 1;
    }

    static @Nullable DateText parse(String text, DataOptions options) {
        return options.dates().format().flatMap(format -> format.parse(text)).orElseGet(() -> DateText.parse(text));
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
                options.dates().format().or(() -> format), options.dates().year(), numbering);
    }

    /** As {@link #resolve}, with weeks numbered as in another column. */
    public int[] resolveLike(DateColumn other) {
        numbering = weeks.size() > 0 ? other.numbering : numbering;
        return resolve();
    }

    /** The epoch day of each distinct text; for a week's label, its last. */
    public int[] resolve() {
        if (weeks.size() == 0) {
            return resolveDates();
        }
        numbering = numbering.or(options.dates()::weeks).or(weeks::shown);
        if (numbering.isEmpty()) {
            warnings.add("nothing shows how the weeks are numbered, so they are taken as "
                    + WeekNumbering.ISO.describe() + "; for the CDC's, pass --weeks mmwr");
            numbering = Optional.of(WeekNumbering.ISO);
        }
        return weeks.ends(numbering.get());
    }

    private int[] resolveDates() {
        Order decided = order != null ? order : decideOrder();
        order = decided;
        int[] years = missingYears(decided);
        int[] days = new int[entries.size()];
        int earliest = 0;
        int latest = 0;
        for (int i = 0; i < days.length; i++) {
            Entry entry = entries.get(i);
            LocalDate date = entry.date().resolve(decided, years[i]);
            if (date == null || date.getYear() < 1000 || date.getYear() > 9999) {
                String reading = entry.date().order() == null ? ", read " + Wording.name(decided) : "";
                throw new BadInputException(
                        file, entry.line(), "there is no date " + Wording.quote(entry.text()) + reading + "; mend it");
            }
            days[i] = (int) date.toEpochDay();
            earliest = days[i] < days[earliest] ? i : earliest;
            latest = days[i] > days[latest] ? i : latest;
            if (days[latest] - days[earliest] > Limit.DAYS.most) {
                throw new BadInputException(
                        file,
                        entry.line(),
                        Limit.DAYS.problem() + ": " + quote(entries.get(earliest)) + " to "
                                + quote(entries.get(latest)));
            }
        }
        return days;
    }

    private Order decideOrder() {
        List<Entry> open =
                entries.stream().filter(e -> e.date().order() == null).toList();
        if (open.isEmpty()) {
            return Order.YEAR_FIRST;
        }
        Entry notDayFirst = firstFitting(open, Order.MONTH_FIRST, Order.DAY_FIRST);
        Entry notMonthFirst = firstFitting(open, Order.DAY_FIRST, Order.MONTH_FIRST);
        if (isYearFirst(open)) {
            return Order.YEAR_FIRST;
        }
        if (notDayFirst != null && notMonthFirst != null) {
            throw new BadInputException(
                    file,
                    Math.max(notDayFirst.line(), notMonthFirst.line()),
                    "the dates mix orders: " + quote(notMonthFirst) + " has the day first and " + quote(notDayFirst)
                            + " the month; mend whichever is wrong");
        }
        Optional<Entry> ambiguous = open.stream()
                .filter(e -> e.date().first() != e.date().second() && fits(e, Order.DAY_FIRST))
                .findFirst();
        if (notDayFirst == null && notMonthFirst == null && ambiguous.isPresent()) {
            throw new BadInputException(
                    file,
                    ambiguous.get().line(),
                    "cannot tell whether " + Wording.quote(ambiguous.get().text())
                            + " has the day or the month first; set date-format, with --date-format dd/MM/yyyy or --date-format MM/dd/yyyy");
        }
        return notDayFirst != null ? Order.MONTH_FIRST : Order.DAY_FIRST;
    }

    /** 20-03-15 may be 15 March 2020. It is if the column then spans days or weeks a date, and otherwise years. */
    private static boolean isYearFirst(List<Entry> open) {
        if (open.size() < 3 || !open.stream().allMatch(e -> e.date().hasYear() && fits(e, Order.YEAR_FIRST))) {
            return false;
        }
        return open.stream().map(e -> e.date().third()).distinct().count()
                > 2 * open.stream().map(e -> e.date().first()).distinct().count();
    }

    private static @Nullable Entry firstFitting(List<Entry> open, Order fitting, Order notFitting) {
        return open.stream()
                .filter(e -> fits(e, fitting) && !fits(e, notFitting))
                .findFirst()
                .orElse(null);
    }

    private static boolean fits(Entry entry, Order order) {
        return entry.date().resolve(order, 2000) != null;
    }

    /** Dates without a year span less than one, and begin after the longest stretch of the calendar that has none. */
    private int[] missingYears(Order decided) {
        int[] places = new int[entries.size()];
        for (int i = 0; i < places.length; i++) {
            Entry entry = entries.get(i);
            if (!entry.date().hasYear() && options.dates().year().isEmpty()) {
                throw new BadInputException(
                        file,
                        entry.line(),
                        Wording.quote(entry.text()) + " has no year; give the first date's, as in --year 2020");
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

    private static String quote(Entry entry) {
        return Wording.quote(entry.text()) + " (line " + entry.line() + ")";
    }
}
