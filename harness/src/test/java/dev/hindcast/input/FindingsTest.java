package dev.hindcast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.series.Series;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is read otherwise than it is written is said, and its line named. */
class FindingsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> tables() {
        return Stream.of(
                arguments(
                        "date,new_cases\n2020-03-01,5\n2020-03-01,5\n2020-03-02,1",
                        "",
                        "all 2020-03-01 5 6",
                        "1 row identical to another, counted once"),
                arguments(
                        "date,new_cases\n2020-03-01,5\n2020-03-01,5\n2020-03-02,1",
                        "repeats: sum",
                        "all 2020-03-01 10 11",
                        "identical to another, and added"),
                arguments("date,sex,cases\n2020-03-01,f,5\n2020-03-01,m,5", "", "all 2020-03-01 5", "differ in sex"),
                arguments(
                        "date,new_cases\n2020-03-01,5\n2020-03-02,1 to 4\n2020-03-04,*\n2020-03-05,2",
                        "",
                        "all 2020-03-01 5 - 5 - 7",
                        "2 values of new_cases suppressed, and taken as missing (the first '1 to 4' on line 3)"),
                arguments(
                        "date,sex,new_cases\n2020-03-01,f,5\n2020-03-01,m,6\n2020-03-02,f,<5\n2020-03-02,m,6\n2020-03-03,m,1",
                        "repeats: sum",
                        "all 2020-03-01 11 - 12",
                        "'<5' on line 4"),
                arguments(
                        "date,new_cases\n2020-03-01,5\n2020-03-02,-9999\n2020-03-03,-1",
                        "",
                        "all 2020-03-01 5 - 4",
                        "'-9999' on line 3"),
                arguments(
                        "date,new_cases\n2020-03-01,5\n2020-03-02,9999\n2020-03-03,9999\n2020-03-04,9999",
                        "",
                        "all 2020-03-01 5",
                        "3 values of new_cases taken as a code"),
                arguments(
                        "date,cases\n2020-03-01,5\n2020-03-02,-1\n2020-03-03,6",
                        "",
                        "all 2020-03-01 5 - 6",
                        "below zero, taken as missing ('-1' on line 3)"),
                arguments(
                        "date,location,cases\n2020-03-01,Old,50\n2020-03-02,New,52",
                        "",
                        "New 2020-03-02 52 | Old 2020-03-01 50",
                        "--rename Old=New"),
                arguments(
                        "date,location,cases\n2020-03-01,Old,50\n2020-03-02,New,52",
                        "rename: {Old: New, Odl: New}",
                        "New 2020-03-01 50 52",
                        "unknown location 'Odl'"),
                arguments(
                        "date,state,cases\n2020-03-01,Ohio,5\n2020-03-01,NA,2",
                        "",
                        "Ohio 2020-03-01 5",
                        "1 row with NA for a location"),
                arguments(
                        "Province/State,Country/Region,3/13/20,3/14/20,3/15/20\nA,X,1,2,3\nB,X,2,2,4\nC,X,3,4,7",
                        "",
                        "X 2020-03-13 6 8 14",
                        "'C' matches the sum of the other parts"),
                arguments(
                        "date,sex,new_cases\n2020-03-01,f,NA\n2020-03-01,m,6",
                        "repeats: sum",
                        "all 2020-03-01 6",
                        "left out of the sums (on line 2)"),
                arguments("year,week,cases\n2021,10,5", "", "all 2021-03-14 5", "pass --weeks mmwr"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("tables")
    void readsAndSays(String text, String settings, String expected, String warning) {
        DataSet data = Tables.load(Fixtures.write(folder, "data.csv", text), settings);
        assertThat(Tables.describe(data)).isEqualTo(expected);
        assertThat(data.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void noticesAMistypedYearAndAnAggregate() {
        String table = Fixtures.table(30, List.of("A", "B", "World"), (place, day) -> 100 + day);
        Reading.of(Fixtures.write(folder, "data.csv", table + "\n2021-03-31,A,130"), "")
                .says("is the year mistyped? ('2021-03-31' on line ", "locations.exclude): World");
    }

    @Test
    void findsASecondLabelFarDownTheFile() {
        String cases = Fixtures.table(300, List.of("A"), (place, day) -> "cum case," + day)
                .replace("cases", "target,value");
        Reading.of(Fixtures.write(folder, "data.csv", cases + "\n2020-12-26,A,cum death,9000"), "")
                .endsAt("299", "A")
                .says("only target = cum case");
    }

    @Test
    void sumsStrataReleaseByRelease() {
        Series series = Tables.load(Fixtures.write(folder, "data.csv", """
                                as_of,date,sex,cases
                                2020-03-01,2020-03-01,f,10
                                2020-03-01,2020-03-01,m,20
                                2020-03-03,2020-03-01,m,25
                                """), "repeats: sum")
                .series()
                .get(0);
        assertThat(lastKnown(series, 2)).isEqualTo(30);
        assertThat(lastKnown(series, 3)).isEqualTo(35);
    }

    @Test
    void aFolderOfSnapshotsIsVintages() throws IOException {
        Path snapshots = Files.createDirectory(folder.resolve("snapshots"));
        Fixtures.write(snapshots, "cases_2020-03-02.csv", "date,A\n01/03/2020,10\n02/03/2020,20");
        Fixtures.write(snapshots, "cases_20200304.csv", "date,A\n01/03/2020,10\n02/03/2020,25\n03/03/2020,999");
        Fixtures.write(snapshots, "cases_2020-03-14.csv", "date,A\n02/03/2020,25\n04/03/2020,40\n13/03/2020,50");
        Fixtures.write(snapshots, "latest.csv", "date,A\n13/03/2020,50");
        DataSet data = Tables.load(snapshots, "");
        Series series = data.series().get(0);
        assertThat(lastKnown(series, 3)).isEqualTo(20);
        assertThat(lastKnown(series, 4)).isEqualTo(999);
        assertThat(Tables.describe(data)).isEqualTo("A 2020-03-01 10 25 - 40 - - - - - - - - 50");
        assertThat(String.join("\n", data.warnings())).contains("latest.csv", "A in cases_2020-03-14.csv");

        Fixtures.write(snapshots, "cases_2020-03-05.csv", "date,A\n2020-03-06,10");
        assertThatThrownBy(() -> Tables.load(snapshots, "")).hasMessageContaining("after the day in its name");
    }

    @Test
    void aWorkbookMayCountItsDatesFrom1904() throws IOException {
        Path file = folder.resolve("data.xlsx");
        Path from1900 = Path.of("src/test/resources/dev/hindcast/input/cases/plain.xlsx");
        try (var zip = FileSystems.newFileSystem(Files.copy(from1900, file))) {
            Path part = zip.getPath("xl/workbook.xml");
            Files.writeString(part, Files.readString(part).replaceFirst("<workbookPr", "$0 date1904=\"1\""));
        }
        // The two systems lie 1,462 days apart.
        assertThat(Tables.read(file, "")).startsWith("Town " + Fixtures.START.plusDays(1462) + " 100 121");
    }

    private static double lastKnown(Series series, int dayOfMarch) {
        return series.knownOn(LocalDate.of(2020, 3, dayOfMarch)).orElseThrow().last();
    }
}
