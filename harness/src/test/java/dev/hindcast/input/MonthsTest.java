package dev.hindcast.input;

import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonthsTest {
    @TempDir
    Path folder;

    /** Fourteen months from November 1999, which cross a century and a leap day. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            date        | yyyy-MM
            date        | yyyyMM
            period      | MM/yyyy
            when        | MMM-yy
            date        | yy-MMM
            month       | MMMM yyyy
            time        | yyyy'M'MM
            year,month  | yyyy,M
            Month,Year  | MMMM,yyyy
            date        | yyyy-MM-15
            date        | 01/MM/yyyy
            date        | MM/01/yy
            time_period | yyyy-MM
            """)
    void everyWayOfWritingAMonthGivesItsLastDay(String header, String pattern) {
        Reading.of(table(header, pattern, YearMonth.of(1999, 11), 14), "")
                .says("Dates: 1999-11-30 to 2000-12-31", "monthly new counts", "an absent month is a gap");
    }

    @Test
    void aNameAndTwoDigitsAreAMonthOnlyIfTheyMakeNoRunOfDays() {
        Reading.of(table("date", "MMM-yy", YearMonth.of(2001, 1), 200), "").says("2001-01-31 to 2017-08-31");
        Reading.of(Fixtures.write(folder, "data.csv", "date,new_cases\nJan-19,1\nJan-20,1\nJan-21,1"), "")
                .advised("has no year")
                .says("2020-01-19 to 2020-01-21");
    }

    @Test
    void aFewNumberedMonthsNeedASetting() {
        Path file = table("date", "yyyy-MM", YearMonth.of(2019, 1), 5);
        Reading.of(file, "").advised("for months").says("2019-01-31 to 2019-05-31");
    }

    private Path table(String header, String pattern, YearMonth first, int months) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        return Fixtures.write(
                folder,
                "data.csv",
                IntStream.range(0, months)
                        .mapToObj(month -> format.format(first.plusMonths(month)) + ",5")
                        .collect(Collectors.joining("\n", header + ",new_cases\n", "")));
    }
}
