package dev.hindcast.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.cli.Cli;
import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeeksTest {
    @TempDir
    Path folder;

    /** The dates are those of the ISO 8601 and MMWR calendars: 2014 has 53 weeks in the CDC's alone, 2015 in ISO's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            week      | 2020-W52 2020-W53 2021-W01 |              | ISO  | 2020-12-27 to 2021-01-10
            week      | 2020-W52 2020-W53 2021-W01 | --weeks mmwr | MMWR | 2020-12-26 to 2021-01-09
            date      | 201452 201453 201501       |              | MMWR | 2014-12-27 to 2015-01-10
            year,week | 2015,52 2015,53 2016,1     |              | ISO  | 2015-12-27 to 2016-01-10
            year,week | 2015,51 2015,52 2016,1     |              | MMWR | 2015-12-26 to 2016-01-09
            epiweek   | 202101 202102 202103       |              | MMWR | 2021-01-09 to 2021-01-23
            Jahr,KW   | 2021,1 2021,2 2021,3       |              | ISO  | 2021-01-10 to 2021-01-24
            """)
    void labelsGiveTheWeeksLastDay(String header, String labels, String flags, String numbering, String dates) {
        Reading.of(table(header, labels), flags == null ? "" : flags)
                .says(numbering + " weeks", "Dates: " + dates, "weekly new counts");
    }

    @Test
    void labelsThatMayBeMonthsOrCannotBeWeeksAreRefusedWithAdvice() {
        Reading.of(table("date", "202101 202102 202103"), "")
                .advised("a week or a month")
                .says("2021-01-10 to 2021-01-24");
        Reading.of(table("week", "201452 201453 201501"), "--weeks iso")
                .result()
                .refuses("line 3", "--weeks mmwr");
        Reading.of(table("week", "201751 201752 201753 201801"), "")
                .advised("no week 53")
                .advised("more than one value")
                .says("2017-12-23 to 2018-01-07");
    }

    @Test
    void weeksThatRestartEachYearLeaveNoGap() {
        String dates = IntStream.range(0, 8 * 52)
                .mapToObj(week -> LocalDate.of(2000 + week / 52, 1, 1)
                        .plusWeeks(week % 52)
                        .toString())
                .collect(Collectors.joining(" "));
        Reading reading =
                Reading.of(table("week_start_date", dates), "").says("2000-01-01 to 2007-12-24", "weekly new");
        assertThat(reading.result().out()).doesNotContain("gaps, which");
    }

    @Test
    void thePublicWeeklyFilesAreRead() {
        Path data = Fixtures.publicData("flusight-2025-06", "fluview-2010-20");
        Reading.of(data.resolve("flusight-2025-06.csv"), "").says("weekly new counts", "Locations: 53");
        Reading.of(data.resolve("fluview-ilinet.csv"), "--column '%UNWEIGHTED ILI'")
                .says("weekly levels", "MMWR weeks", "2010-10-09 to 2020-02-22");
        Path scenario = Fixtures.write(folder, "s.yaml", "data: {dataset: fluview-2010-20}");
        assertThat(Cli.ok("check", scenario, "--data-dir", data).out()).contains("Locations: 50", "weekly new counts");
    }

    private Path table(String header, String labels) {
        return Fixtures.write(folder, "data.csv", header + ",new_cases\n" + labels.replace(" ", ",5\n") + ",5");
    }
}
