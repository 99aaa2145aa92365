package dev.hindcast.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeStepTest {
    private static int day(LocalDate date) {
        return (int) date.toEpochDay();
    }

    @ParameterizedTest
    @CsvSource({
        "DAY, 2024-02-28, 2, 2024-03-01",
        "WEEK, 2024-01-06, -2, 2023-12-23",
        "MONTH, 2024-01-15, 1, 2024-02-15",
        "MONTH, 2024-01-30, 1, 2024-02-29",
        "MONTH, 2023-02-28, 1, 2023-03-31",
        "MONTH, 2024-02-28, 1, 2024-03-28",
        "MONTH, 2024-04-30, -4, 2023-12-31"
    })
    void aMonthKeepsItsDayAndTheEndOfAMonthStaysAnEnd(TimeStep step, LocalDate from, int periods, LocalDate to) {
        assertThat(step.plus(day(from), periods)).isEqualTo(day(to));
    }

    @ParameterizedTest
    @CsvSource({
        "WEEK, 2024-01-06, 2024-01-19, 1",
        "WEEK, 2024-01-06, 2024-01-20, 2",
        "WEEK, 2024-01-06, 2024-01-05, -1",
        "MONTH, 2024-01-15, 2024-03-14, 1",
        "MONTH, 2024-01-15, 2024-03-15, 2",
        "MONTH, 2024-01-15, 2024-01-14, -1",
        "MONTH, 2024-01-30, 2024-02-29, 1",
        "MONTH, 2024-04-30, 2024-05-30, 0",
        "MONTH, 2024-04-30, 2024-05-31, 1"
    })
    void onlyWholePeriodsLieBetweenTwoDays(TimeStep step, LocalDate from, LocalDate to, long periods) {
        assertThat(step.between(day(from), day(to))).isEqualTo(periods);
    }

    @ParameterizedTest
    @CsvSource({"DAY, 14, 14", "WEEK, 0, 0", "WEEK, 1, 1", "WEEK, 14, 2", "WEEK, 15, 3", "MONTH, 367, 13"})
    void partOfAPeriodCountsAsOneInASpan(TimeStep step, int days, int periods) {
        assertThat(step.spanning(days)).isEqualTo(periods);
    }
}
