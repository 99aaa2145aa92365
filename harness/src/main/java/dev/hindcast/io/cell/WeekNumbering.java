package dev.hindcast.io.cell;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/** A way of numbering the weeks of a year. */
public enum WeekNumbering {
    ISO("ISO weeks, which end on Sunday"),
    /** The CDC's, and the epidemiological weeks of the Americas. */
    MMWR("MMWR weeks, which end on Saturday"),
    /** Week 1 starts on 1 January, and the last day or two of the year belong to week 52. */
    ANNUAL("weeks counted from each 1 January");

    private final String description;

    WeekNumbering(String description) {
        this.description = description;
    }

    public String describe() {
        return description;
    }

    /** The last day of a week, of which the year must have that many. */
    public LocalDate end(int year, int week) {
        if (this == ANNUAL) {
            return LocalDate.ofYearDay(year, 7 * Math.min(week, 52));
        }
        // In both, week 1 is the one that holds 4 January.
        return LocalDate.of(year, 1, 4)
                .with(TemporalAdjusters.nextOrSame(this == ISO ? DayOfWeek.SUNDAY : DayOfWeek.SATURDAY))
                .plusWeeks(week - 1L);
    }

    public boolean has(int year, int week) {
        return end(year, week).isBefore(end(year + 1, 1));
    }
}
