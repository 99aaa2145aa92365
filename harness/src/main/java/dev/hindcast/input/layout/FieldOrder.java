package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.DateText.Order;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides from all the dates of a column whether the day, the month or the year comes first. */
record FieldOrder(Path file, DataOptions options) {
    Order decide(List<DateEntry> entries) {
        List<DateEntry> open =
                entries.stream().filter(e -> e.date().order() == null).toList();
        if (open.isEmpty()) {
            return Order.YEAR_FIRST;
        }
        DateEntry notDayFirst = firstFitting(open, Order.MONTH_FIRST, Order.DAY_FIRST);
        DateEntry notMonthFirst = firstFitting(open, Order.DAY_FIRST, Order.MONTH_FIRST);
        List<Order> byMonth = Stream.of(Order.DAY_FIRST, Order.MONTH_FIRST)
                .filter(one ->
                        open.size() > 2 && open.stream().allMatch(e -> e.date().hasYear()))
                .filter(one -> Stream.of(Order.values())
                        .allMatch(other -> other == one
                                || areCloserAsMonths(
                                        dates(open, one).stream()
                                                .map(YearMonth::from)
                                                .toList(),
                                        open,
                                        other)))
                .toList();
        if (byMonth.size() == 1) {
            return byMonth.get(0);
        }
        if (isYearFirst(open)) {
            return Order.YEAR_FIRST;
        }
        if (notDayFirst != null && notMonthFirst != null) {
            throw new BadInputException(
                    file,
                    Math.max(notDayFirst.line(), notMonthFirst.line()),
                    "the dates mix orders: " + notMonthFirst.quoted() + " has the day first and " + notDayFirst.quoted()
                            + " the month; mend whichever is wrong");
        }
        Optional<DateEntry> ambiguous = open.stream()
                .filter(e -> e.date().first() != e.date().second() && e.fits(Order.DAY_FIRST))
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
    private static boolean isYearFirst(List<DateEntry> open) {
        if (open.size() < 3 || !open.stream().allMatch(e -> e.date().hasYear() && e.fits(Order.YEAR_FIRST))) {
            return false;
        }
        return open.stream().map(e -> e.date().third()).distinct().count()
                > 2 * open.stream().map(e -> e.date().first()).distinct().count();
    }

    private static @Nullable DateEntry firstFitting(List<DateEntry> open, Order fitting, Order notFitting) {
        return open.stream()
                .filter(e -> e.fits(fitting) && !e.fits(notFitting))
                .findFirst()
                .orElse(null);
    }
    /** Whether texts that can be read either way fill a run of months better than they fill a run of days. */
    boolean areCloserAsMonths(List<YearMonth> asMonths, List<DateEntry> texts, Order asDays) {
        long length = span(asMonths.stream().mapToInt(month -> 12 * month.getYear() + month.getMonthValue())) + 1;
        List<LocalDate> days = dates(texts, asDays);
        return asMonths.size() == texts.size()
                && Set.copyOf(asMonths).size() == texts.size()
                && (days.size() < texts.size()
                        || options.dates().period().equals(Optional.of(TimeStep.MONTH))
                        || (2L * texts.size() > length
                                && length <= span(days.stream().mapToInt(day -> (int) day.toEpochDay()))));
    }

    static long span(IntStream numbers) {
        IntSummaryStatistics all = numbers.summaryStatistics();
        return (long) all.getMax() - all.getMin();
    }

    private static List<LocalDate> dates(List<DateEntry> texts, Order order) {
        return texts.stream()
                .flatMap(entry -> Stream.ofNullable(entry.date().resolve(order, 2000)))
                .toList();
    }
}
