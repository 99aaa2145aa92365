package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.cell.DateFormat;
import dev.hindcast.input.cell.DateText;
import dev.hindcast.input.cell.DateText.Order;
import dev.hindcast.input.table.Limit;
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

    private final Path file;
    private final DataOptions options;
    private final Map<String, Integer> ids = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private @Nullable Order order;

    /** {@code hint} is the order that other columns show, if any do. */
    public DateColumn(Path file, DataOptions options, @Nullable Order hint) {
        this.file = file;
        this.options = options;
        order = options.dateFormat().map(DateFormat::order).orElse(hint);
    }

    /** The text's index in the array that {@link #resolve} returns, or -1 if it is no date. */
    public int add(String text, int line) {
        Integer known = ids.get(text);
        if (known != null) {
            return known;
        }
        DateText date = parse(text, options);
        if (date == null) {
            return -1;
        }
        Limit.DATE_TEXTS.check(entries.size() + 1L, file, line);
        ids.put(text, entries.size());
        entries.add(new Entry(text, date, line));
        return entries.size() - 1;
    }

    static @Nullable DateText parse(String text, DataOptions options) {
        return options.dateFormat().flatMap(format -> format.parse(text)).orElseGet(() -> DateText.parse(text));
    }

    static String notADate(String text, String column) {
        return Wording.quote(text) + " in " + column + " is not a date; write it as 2020-03-31, or set date-format";
    }

    /** The epoch day of each distinct text. */
    public int[] resolve() {
        Order decided = order != null ? order : decideOrder();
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
                        file, entry.line(), "there is no date " + Wording.quote(entry.text()) + reading);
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
                            + " the month; mend the file, or set date-format");
        }
        Optional<Entry> ambiguous = open.stream()
                .filter(e -> e.date().first() != e.date().second() && fits(e, Order.DAY_FIRST))
                .findFirst();
        if (notDayFirst == null && notMonthFirst == null && ambiguous.isPresent()) {
            throw new BadInputException(
                    file,
                    ambiguous.get().line(),
                    "cannot tell whether " + Wording.quote(ambiguous.get().text())
                            + " has the day or the month first; set date-format to dd/MM/yyyy or MM/dd/yyyy");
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
            if (!entry.date().hasYear() && options.year().isEmpty()) {
                throw new BadInputException(
                        file,
                        entry.line(),
                        Wording.quote(entry.text()) + " has no year; set year (or pass --year) to the first date's");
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
                .map(place -> options.year().orElse(0) + (place < first ? 1 : 0))
                .toArray();
    }

    private static String quote(Entry entry) {
        return Wording.quote(entry.text()) + " (line " + entry.line() + ")";
    }
}
