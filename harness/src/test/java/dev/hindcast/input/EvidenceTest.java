package dev.hindcast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A reading is taken in silence only where the others do not fit. */
class EvidenceTest {
    private static final LocalDate SATURDAY = LocalDate.of(2024, 10, 5);

    @TempDir
    Path folder;

    /** A table, its flags, the values that result, and part of the one assumption, if there is one. */
    static Stream<Arguments> tables() {
        return Stream.of(
                arguments(weeks("cases", "100 300 600 900 850 700"), "", "100 300 600 900 850 700", "though they fall"),
                arguments(
                        weeks("cases", "100 300 600 900 850 700 500"),
                        "",
                        "100 300 600 900 850 700 500",
                        "cannot be running totals"),
                arguments(weeks("cases", "100 300 600 900"), "", "100 300 600 900", "a season on the rise"),
                arguments(weeks("cum_cases", "100 300 600 900 850"), "", "100 300 600 900 850", ""),
                arguments(
                        weeks("cum_cases", "500 600 700 800 90 200"),
                        "",
                        "500 600 700 800 890 1000",
                        "start again on 2024-11-02"),
                arguments(weeks("cum_cases", "500 600 700 800 0 0 900"), "", "500 600 700 800 0 0 900", ""),
                arguments(weeks("cum_cases", "500 510 520 5300 540 550"), "", "500 510 520 5300 540 550", ""),
                arguments(
                        "month,cum_cases\n2021-10,50\n2021-11,50\n2021-12,51\n2022-01,20\n2022-02,30",
                        "",
                        "50 50 51 71 81",
                        "start again"),
                arguments(
                        weeks("new_cases", "1 2 3 4 5 6 7") + "\n2024-10-22,9",
                        "",
                        "1 2 3 4 5 6 7",
                        "2024-10-22 in all is left out"),
                arguments(
                        "date,new_cases\n2024-01-01,1\n2024-02-01,2\n2024-02-27,3\n2024-04-01,4\n2024-05-01,5\n2024-06-01,6",
                        "",
                        "1 2 3 4 5 6",
                        "is taken as 2024-03-01"),
                arguments(
                        "start_date,end_date,Dengue Cases\n2024-01-01,2024-01-31,9\n2024-02-01,2024-02-29,1\n2024-03-01,2024-03-31,8\n2024-04-01,2024-04-30,7\n2024-05-01,2024-05-31,2",
                        "",
                        "9 1 8 7 2",
                        "taken as new counts"),
                arguments("iso_week,new_cases\n2024-W01,1\n2024-W04,2", "", "1 - - 2", ""),
                arguments("month,new_cases\n2024-01,1\n2024-04,2", "", "1 - - 2", ""),
                arguments(
                        "date,new_cases\n2024-01-01/2024-01-31,1\n2024-02-01/2024-02-29,2\n2024-03-01/2024-03-31,3",
                        "",
                        "1 2 3",
                        ""),
                arguments("week,new_cases\n30/12/2024 - 05/01/2025,1\n06/01/2025 - 12/01/2025,2", "", "1 2", ""),
                arguments("week,new_cases\n30 Dec - 5 Jan 2025,1\n6 Jan - 12 Jan 2025,2", "", "1 2", ""),
                arguments("season,month,new_cases\n21/22,Jan,3\n21/22,Nov,1\n21/22,Dec,2", "", "1 2 3", ""),
                arguments("Place,Nov 2023,Dec 2023,Jan 2024\nA,1,2,3", "counts=new", "1 2 3", ""),
                arguments("District,11.2023,12.2023,01.2024\nA,1,2,3", "counts=new", "1 2 3", ""),
                arguments(
                        "onset,as_of,sex\n2024-03-01,2024-03-02,f\n2024-03-01,2024-03-03,f",
                        "",
                        "1",
                        "--revisions add"),
                arguments(strata("20 30 40", "50 - 60"), "repeats=sum", "70 - 100", "has a gap"),
                arguments(strata("20 30 40", "1 - 2"), "repeats=sum", "21 30 42", "taken as zero"),
                arguments(strata("20 30 40", "1 - 2"), "repeats=sum absent=gap", "21 - 42", ""),
                arguments(strata("20 30 - -", "- - 40 50"), "repeats=sum", "20 30 40 50", ""),
                arguments(
                        "date,report_date,cases\n2024-10-05,2024-10-05,5\n2024-10-05,2024-10-12,\n2024-10-05,2024-10-19,2\n2024-10-12,2024-10-12,4\n2024-10-12,2024-10-19,<5\n2024-10-12,2024-10-26,1\n2024-10-19,2024-10-19,3",
                        "revisions=add",
                        "7 - 3",
                        ""),
                arguments(
                        "onset,report_date,sex\n2024-03-01,2024-03-02,f\n2024-03-01,2024-03-02,m\n2024-03-01,2024-03-05,m\n2024-03-03,2024-03-05,f",
                        "revisions=add",
                        "3 3 4",
                        ""),
                arguments(
                        "date,as_of,new_cases\n2025-01-05,2025-01-17,1\n2025-01-12,2025-01-24,2",
                        "",
                        "1 2",
                        "may be the first"),
                arguments(
                        "month,as_of,new_cases\n2025-01,2025-01-20,1\n2025-01,2025-02-03,2\n2025-02,2025-03-03,3",
                        "",
                        "2 3",
                        ""),
                arguments("onset,name\n2024-03-01,Ann\n2024-03-01,Bo\n2024-03-02,Cy", "", "2 3", ""),
                arguments(
                        "onset,state,province\n2024-03-01,released,A\n2024-03-01,isolated,A\n2024-03-02,deceased,A",
                        "",
                        "2 3",
                        ""),
                arguments(
                        "onset,country,district\n2024-03-01,Peru,A\n2024-03-01,Peru,B",
                        "",
                        "2",
                        "--columns location=district"),
                arguments(weeks("location,new_cases", "Zo\u00eb,1 Zoe\u0308,2"), "", "1 2", ""));
    }

    @ParameterizedTest(name = "[{index}] {2}")
    @MethodSource("tables")
    void readsAndSaysWhatItAssumed(String table, String settings, String values, String assumption) {
        DataSet data = Tables.loadForAnyTarget(
                write(table),
                Arrays.stream(settings.split(" "))
                        .filter(pair -> !pair.isEmpty())
                        .map(pair -> pair.split("="))
                        .collect(Collectors.toMap(pair -> "data." + pair[0], pair -> pair[1])));
        assertThat(Tables.describe(data).split(" ", 3)[2]).isEqualTo(values);
        assertThat(data.assumptions())
                .hasSize(assumption.isEmpty() ? 0 : 1)
                .allMatch(said -> said.contains(assumption));
    }

    @Test
    void aStrayDateInOneLocationMovesNoOther() {
        String table =
                "date,location,new_cases" + rows("A,", "1 2 3 4 5 6") + rows("B,", "1 2 - 4 5 6") + "\n2024-10-21,B,3";
        Reading.of(write(table), "").says("2024-10-05 to 2024-11-09", "2024-10-21 in B is taken as 2024-10-19");
    }

    @Test
    void aLocationThatCountsOnIsNotRestartedWithTheOthers() {
        Reading.of(write(weeks("A,B,C", "50,50,900 60,60,910 70,70,920 80,80,930 9,9,940 20,20,950")), "")
                .says("start again")
                .endsAt("950", "C");
    }

    @Test
    void whatFitsNoReadingIsRefused() {
        Reading.of(write("year,month,new_cases\n2021,12,1\n2021,13,1"), "")
                .result()
                .refuses("line 3", "no month");
        Reading.of(write("week,new_cases\n2021-03-01/2021-03-14,1"), "")
                .result()
                .refuses("line 2", "neither a week nor a month");
        Reading.of(write("month,new_cases\n2021-01,1\n2021-02,1"), "--period week")
                .result()
                .refuses("--period month");
        Reading.of(write(weeks("new_cases", "1 2")), "--revisions add").result().refuses("--columns as_of=HEADER");
        Reading.of(write(weeks("cases_male,cases_female", "1,2 3,4")), "")
                .result()
                .refuses("no column of cases");
    }

    @Test
    void seasonsThatFillTheYearBeginWhereTheirRowsDo() {
        String header = "season,iso_week,new_cases\n";
        Reading.of(
                        write(header
                                + season(
                                        IntStream.concat(IntStream.rangeClosed(27, 52), IntStream.rangeClosed(1, 26)))),
                        "")
                .says("2021-07-11 to 2022-07-03");
        Reading.of(write(header + season(IntStream.rangeClosed(1, 52))), "")
                .result()
                .refuses("in which week a season begins");
    }

    @Test
    void aHeaderMayNameAPlaceOnEitherSideOfItsMeasure() {
        Reading.of(write(weeks("New York new cases,New Jersey new cases", "1,2 3,4")), "")
                .says("(New Jersey; New York)", "weekly new counts");
        Reading.of(write(weeks("cases_New_York,cases (Ohio)", "1,2 3,4")), "").says("(New_York; Ohio)");
    }

    @Test
    void adviceOffersOnlyWhatIsLikelyToBeRight() {
        Reading.of(write(weeks("rainfall,mean_temperature,malaria_cases,location", "1,2,3,A")), "")
                .result()
                .refuses("--columns cases=malaria_cases");
        Reading.of(write(weeks("rainfall,mean_temperature,location", "1,2,A")), "")
                .result()
                .refuses("--column HEADER", "cases=HEADER");
        String rows = "%1$s,5 ".repeat(6) + "%2$s,5 ".repeat(6);
        assertThat(Reading.of(write(weeks("location,new_cases", rows.formatted("Guam", "Turkmenistan"))), "")
                        .says("Guam")
                        .result()
                        .out())
                .doesNotContain("--rename");
        Reading.of(write(weeks("location,new_cases", rows.formatted("Macau", "Macau_SAR"))), "")
                .says("--rename Macau=Macau_SAR");
    }

    @Test
    void aZipIsReadForItsOneTable() throws IOException {
        Path file = folder.resolve("data.zip");
        try (var zip = FileSystems.newFileSystem(file, Map.of("create", "true"))) {
            Files.writeString(zip.getPath("README.txt"), "Weekly counts");
            Files.writeString(zip.getPath("a.csv"), weeks("new_cases", "1 2"));
        }
        Reading.of(file, "").endsAt("2", "all");
        try (var zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("b.csv"), weeks("new_cases", "1 3"));
        }
        Reading.of(file, "").result().refuses("a.csv; b.csv", "--sheet");
        Reading.of(file, "--sheet b.csv").endsAt("3", "all");
    }

    private Path write(String table) {
        return Fixtures.write(folder, "data.csv", table);
    }

    private static String season(IntStream weeks) {
        return weeks.mapToObj(week -> "2021-22," + week + ",5").collect(Collectors.joining("\n"));
    }

    private static String strata(String young, String old) {
        return "date,age,new_cases" + rows("young,", young) + rows("old,", old);
    }

    private static String weeks(String header, String cells) {
        return "date," + header + rows("", cells);
    }

    /** A row a week, and none for a dash. */
    private static String rows(String label, String cells) {
        String[] each = cells.strip().split(" ", -1);
        return IntStream.range(0, each.length)
                .filter(week -> !each[week].equals("-"))
                .mapToObj(week -> "\n" + SATURDAY.plusWeeks(week) + "," + label + each[week])
                .collect(Collectors.joining());
    }
}
