package dev.hindcast.series;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;

/** The time from one value of a series to the next, with its calendar arithmetic. Days are epoch days. */
public enum TimeStep {
    DAY(1, "daily"),
    WEEK(7, "weekly"),
    /** Dated by its last day. */
    MONTH(30, "monthly");

    private final int days;
    private final String adjective;

    TimeStep(int days, String adjective) {
        this.days = days;
        this.adjective = adjective;
    }

    /** The usual length of a period, for rules of thumb. Dates come from {@link #plus}. */
    public int days() {
        return days;
    }

    /** Such as {@code weekly}. */
    public String adjective() {
        return adjective;
    }

    /** Returns the fewest periods that last so many days. Twelve months last any year. */
    public int spanning(int someDays) {
        return this == MONTH ? (12 * someDays + 365) / 366 : (someDays + days - 1) / days;
    }

    /** Returns the day so many periods after another, or before it if they are negative. */
    public int plus(int day, int periods) {
        if (this != MONTH) {
            return day + periods * days;
        }
        LocalDate date = LocalDate.ofEpochDay(day);
        LocalDate moved = date.plusMonths(periods);
        boolean endsMonth = date.getDayOfMonth() == date.lengthOfMonth();
        return (int) (endsMonth ? moved.withDayOfMonth(moved.lengthOfMonth()) : moved).toEpochDay();
    }

    /** Returns the most periods that can be added to {@code from} without passing {@code to}. */
    public long between(int from, long to) {
        if (this != MONTH) {
            return Math.floorDiv(to - from, days);
        }
        LocalDate last = LocalDate.ofEpochDay(to);
        YearMonth first = YearMonth.from(LocalDate.ofEpochDay(from));
        long months = first.until(YearMonth.from(last), ChronoUnit.MONTHS);
        int dayOfMonth = LocalDate.ofEpochDay(from).getDayOfMonth();
        int due =
                dayOfMonth == first.lengthOfMonth() ? last.lengthOfMonth() : Math.min(dayOfMonth, last.lengthOfMonth());
        return last.getDayOfMonth() < due ? months - 1 : months;
    }
}
