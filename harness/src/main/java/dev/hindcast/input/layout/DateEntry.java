package dev.hindcast.input.layout;

import dev.hindcast.io.cell.DateText;
import dev.hindcast.io.cell.DateText.Order;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A date as a column has it, or the last day of a range that begins on {@code from}. */
record DateEntry(String text, DateText date, @Nullable DateText from, int line) {
    boolean spansOnePeriod(LocalDate last, Order order) {
        LocalDate first =
                from == null ? last : from.resolve(order, last.minusDays(6).getYear());
        return last.equals(first)
                || last.minusDays(6).equals(first)
                || (last.getDayOfMonth() == last.lengthOfMonth()
                        && last.withDayOfMonth(1).equals(first));
    }

    boolean fits(Order order) {
        LocalDate day = date.resolve(order, 2000);
        return day != null && spansOnePeriod(day, order);
    }

    String quoted() {
        return Wording.quote(text) + " (line " + line + ")";
    }
}
