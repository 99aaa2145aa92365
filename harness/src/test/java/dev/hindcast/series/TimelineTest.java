package dev.hindcast.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimelineTest {
    @Test
    void monthsAreDatedByTheirLastDayThroughLeapYearsAndBefore1970() {
        for (LocalDate day = LocalDate.of(1967, 11, 1); day.getYear() < 1973; day = day.plusDays(1)) {
            int month = Timeline.MONTHLY.containing(day.toEpochDay());
            assertThat(month).isEqualTo(12 * (day.getYear() - 1970) + day.getMonthValue() - 1);
            assertThat(Timeline.MONTHLY.date(month))
                    .isEqualTo(YearMonth.from(day).atEndOfMonth());
        }
        assertThat(IntStream.of(1, 365, 366, 731).map(TimeStep.MONTH::spanning)).containsExactly(1, 12, 12, 24);
    }

    @Test
    void reportsOnAnyDayOfEachMonthAreMonthlyButThoseEveryFourWeeksAreNot() {
        assertThat(MonthlyDates.areMonthly(List.of(new int[] {14, 45, 73, 134})))
                .isTrue();
        assertThat(MonthlyDates.areMonthly(List.of(new int[] {14, 42, 70, 98}))).isFalse();
        assertThat(MonthlyDates.areMonthly(List.of(new int[] {14, 45, 46, 73, 104})))
                .isFalse();
    }

    private static int day(String date) {
        return (int) LocalDate.parse(date).toEpochDay();
    }

    @ParameterizedTest
    @EnumSource
    void aDayFallsInTheWeekThatEndsOnOrAfterIt(DayOfWeek ends) {
        Timeline weeks = Timeline.weeksEnding(ends);
        LocalDate.of(1969, 12, 1).datesUntil(LocalDate.of(1970, 2, 1)).forEach(date -> {
            assertThat(weeks.date(weeks.containing(date.toEpochDay())))
                    .isEqualTo(date.with(TemporalAdjusters.nextOrSame(ends)));
            assertThat(weeks.date(weeks.lastBy(date.toEpochDay())))
                    .isEqualTo(date.with(TemporalAdjusters.previousOrSame(ends)));
        });
    }

    @Test
    void weeksThatRestartEveryYearKeepTheirDatesAndLeaveNoGap() {
        int[] days = IntStream.rangeClosed(2001, 2020)
                .flatMap(year -> IntStream.range(0, 52).map(week ->
                        (int) LocalDate.of(year, 1, 1).plusWeeks(week).toEpochDay()))
                .toArray();
        Timeline weeks = WeeklyDates.timeline(List.of(days)).orElseThrow();
        int first = weeks.containing(days[0]);
        assertThat(IntStream.range(first, first + days.length)
                        .map(weeks::epochDay)
                        .toArray())
                .isEqualTo(days);
        assertThat(weeks.lastBy(day("2004-12-31"))).isEqualTo(first + 4 * 52 - 1);
    }

    @Test
    void locationsThatReportOnOtherWeekdaysShareWeeksThatEndAfterEachReport() {
        int[] mondays = {day("2021-03-01"), day("2021-03-08"), day("2021-03-15")};
        int[] thursdays = {day("2021-03-04"), day("2021-03-11"), day("2021-03-18"), day("2021-03-25")};
        Timeline weeks = WeeklyDates.timeline(List.of(mondays, thursdays)).orElseThrow();
        assertThat(weeks.date(weeks.containing(mondays[1]))).isEqualTo("2021-03-11");
    }

    @Test
    void daysAndMonthsAreNotWeeks() {
        assertThat(WeeklyDates.areWeekly(List.of(new int[] {10, 11, 18, 25, 32})))
                .isFalse();
        assertThat(WeeklyDates.areWeekly(List.of(new int[] {0, 31, 59, 90}))).isFalse();
        assertThat(WeeklyDates.areWeekly(List.of(new int[] {10, 17, 31, 38}))).isTrue();
    }
}
