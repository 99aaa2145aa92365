package dev.hindcast.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Target;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> tables() {
        return Stream.of(
                arguments("a single series", "date,cases\n2020-03-01,1\n2020-03-03,4", "", "all 2020-03-01 1 - 4"),
                arguments(
                        "a row commented out",
                        "location,date,cases,deaths\nA,2020-03-01,1,0\n# A,2020-03-02,9,0\nA,2020-03-03,4,0",
                        "",
                        "A 2020-03-01 1 - 4"),
                arguments("a named one", "Day,Confirmed\n2020-03-01,1", "location: Spain", "Spain 2020-03-01 1"),
                arguments(
                        "absent as zero",
                        "date,cases\n2020-03-01,1\n2020-03-03,4",
                        "absent: zero",
                        "all 2020-03-01 1 1 4"),
                arguments("daily", "date,cases\n2020-03-01,1\n2020-03-03,4", "counts: daily", "all 2020-03-01 1 1 5"),
                arguments(
                        "daily with gaps",
                        "date,new_cases\n2020-03-01,1\n2020-03-03,4",
                        "absent: gap",
                        "all 2020-03-01 1 - 5"),
                arguments("ECDC", """
                        dateRep,day,month,year,cases,deaths,countriesAndTerritories,geoId,popData2019
                        04/03/2020,4,3,2020,-1,0,Namibia,NA,2494524
                        02/03/2020,2,3,2020,5,0,Namibia,NA,2494524
                        """, "", "Namibia 2020-03-02 5 5 4"),
                arguments("JHU global", """
                        Province/State,Country/Region,Lat,Long,1/22/20,1/23/20
                        Anhui,China,31.8,117.2,1,9
                        Beijing,China,40.2,116.4,14,22
                        ,"Korea, South",35.9,127.8,1,1
                        """, "", "China 2020-01-22 15 31 | Korea, South 2020-01-22 1 1"),
                arguments(
                        "JHU by province",
                        "Province_State,Country_Region,Lat,Long,1/22/20,1/23/20\nAnhui,China,0,0,1,9\nNA,Peru,0,0,2,3",
                        "columns: {location: Province_State}",
                        "Anhui 2020-01-22 1 9 | Peru (no province) 2020-01-22 2 3"),
                arguments("JHU US", """
                        UID,iso2,iso3,code3,FIPS,Admin2,Province_State,Country_Region,Lat,Long_,Combined_Key,1/22/20,1/23/20
                        84008001,US,USA,840,8001.0,Adams,Colorado,US,39.8,-104.3,"Adams, Colorado, US",0,2
                        """, "", "Adams, Colorado, US 2020-01-22 0 2"),
                arguments("Our World in Data", """
                        iso_code,continent,location,date,total_cases,new_cases,total_deaths,new_deaths,population
                        CUW,North America,Curaçao,2020-03-13,,,,,164100.0
                        CUW,North America,Curaçao,2020-03-14,1.0,1.0,,,164100.0
                        CUW,North America,Curaçao,2020-03-15,3.0,2.0,,,164100.0
                        """, "", "Curaçao 2020-03-14 1 3"),
                arguments(
                        "NYT counties",
                        "date,county,state,fips,cases,deaths\n2020-03-01,Adams,Colorado,08001,1,0\n2020-03-01,Adams,Idaho,16003,2,0",
                        "",
                        "Adams, Colorado 2020-03-01 1 | Adams, Idaho 2020-03-01 2"),
                arguments(
                        "NYT by code",
                        "date,county,state,fips,cases,deaths\n2020-03-01,Adams,Colorado,08001,1,0",
                        "columns: {location: fips}",
                        "08001 2020-03-01 1"),
                arguments(
                        "NYT states",
                        "date,state,fips,cases,deaths\n2020-03-01,NO,08,7,0\n2020-03-01,NA,09,1,0",
                        "",
                        "NA 2020-03-01 1 | NO 2020-03-01 7"),
                arguments(
                        "locations across",
                        "\"\",Day,B,A\n1,2020.03.01,1,2\n2,2020.03.02,NA,3",
                        "",
                        "A 2020-03-01 2 3 | B 2020-03-01 1"),
                arguments(
                        "other headers",
                        "data,stato,denominazione_regione,totale_casi\n2020-02-24T18:00:00,ITA,Lazio,3",
                        "columns: {date: data, location: denominazione_regione, cases: totale_casi}",
                        "Lazio 2020-02-24 3"),
                arguments(
                        "a row of totals",
                        "Province/State,Country/Region,3/13/20,3/14/20\n,Peru,1,2\nTotal,,1,2",
                        "",
                        "Peru 2020-03-13 1 2"),
                arguments("a row of units", "onset,place,cases\n,,(people)\n2020-03-01,A,1", "", "A 2020-03-01 1"),
                arguments("a split date", "year,month,day,cases\n2020,3,1,5\n2020,3,2,6", "", "all 2020-03-01 5 6"),
                arguments(
                        "no year",
                        "Day,Confirmed\n1-january,3\n31-december,2\n,,\n* PCR only.",
                        "year: 2020",
                        "all 2020-12-31 2 3"),
                arguments(
                        "a stated order",
                        "date,cases\n01/03/2020,1\n2/3/20,2",
                        "date-format: dd/MM/yyyy",
                        "all 2020-03-01 1 2"),
                arguments("an odd pattern", "date,cases\n01032020,1", "date-format: ddMMyyyy", "all 2020-03-01 1"),
                arguments(
                        "two-digit years first",
                        "date,cases\n20-03-11,1\n20-03-12,2\n20-03-13,3",
                        "",
                        "all 2020-03-11 1 2 3"),
                arguments("a repeated row", "date,cases\n2020-03-01,1\n2020-03-01,1.0", "", "all 2020-03-01 1"),
                arguments(
                        "fractions",
                        "date;cases\n2020-03-01;0,5\n2020-03-02;1,234\n2020-03-03;1.234",
                        "",
                        "all 2020-03-01 0.5 1.234 1234"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("tables")
    void reads(String name, String text, String settings, String expected) {
        assertThat(Tables.read(Fixtures.write(folder, "data.csv", text), settings))
                .isEqualTo(expected);
    }

    @Test
    void readsAWorkbookPastItsCoverSheet() throws IOException {
        Path file = folder.resolve("data.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var workbook = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("About").value(0, 0, "Counts by county");
            var sheet = workbook.newWorksheet("Data");
            sheet.value(1, 0, "Date");
            sheet.value(1, 1, "Location");
            sheet.value(1, 2, "Cases");
            for (int day = 0; day < 2; day++) {
                sheet.value(2 + day, 0, Fixtures.START.plusDays(day));
                sheet.value(2 + day, 1, "08001");
                sheet.value(2 + day, 2, day == 0 ? 1.234 : 2000);
            }
            sheet.style(2, 0).format("dd/mm/yyyy").set();
        }
        assertThat(Tables.read(file, "")).isEqualTo("08001 2020-03-01 1.234 2000");
    }

    @Test
    void joinsAFileForEachMeasure() {
        Map<Measure, Path> files = Map.of(
                Measure.CASES, Fixtures.write(folder, "c.csv", "date,A,B\n2020-03-01,10,20"),
                Measure.DEATHS, Fixtures.write(folder, "d.csv", "date,B,A\n2020-03-01,2,1"),
                Measure.RECOVERED,
                        Fixtures.write(folder, "r.csv", "location,date,recovered\nA,2020-03-01,3\nB,2020-03-01,4"));
        assertThat(Tables.describe(DataSet.read(files, DataOptions.NONE, Target.ACTIVE)))
                .isEqualTo("A 2020-03-01 6 | B 2020-03-01 14");
    }

    static Stream<Arguments> faults() {
        String head = "date,location,cases\n2020-03-01,A,1\n";
        return Stream.of(
                arguments("", "line 1: the file is empty"),
                arguments("date,location,cases\n", "line 1: there are no rows"),
                arguments("date,location,tests\n2020-03-01,A,1", "line 1: no column of cases"),
                arguments("a,b\n1,2", "line 1: found no header"),
                arguments(head + "2020-03-02,A,many", "line 3: 'many' in cases is not a count"),
                arguments(head + "2020-03-02,A,1e999", "line 3: '1e999'"),
                arguments(head + "2020-02-30,A,2", "line 3: there is no date '2020-02-30'"),
                arguments(head + "yesterday,A,2", "line 3: 'yesterday' in date is not a date"),
                arguments(head + "2020-03-02,A", "line 3: the row has 2 cells"),
                arguments(head + "2020-03-02;A;2", "line 3"),
                arguments(head + "oops\n2020-03-02,A,2", "line 3"),
                arguments(head + "2020-03-02,A,1,234", "line 3: the row has 4 cells"),
                arguments(head + "2020-03-02,\"A,2\n2020-03-03,A,3\n", "line 3: a quotation mark is left open"),
                arguments(head + "2020-03-01,A,2", "1 (line 2) and 2 (line 3)"),
                arguments(head + "2220-03-01,A,2", "line 3: over the limit of 18,263 days"),
                arguments("date,A,B\n2020-03-01,1,#DIV/0!\n2020-03-02,1,2", "line 2: '#DIV/0!'"),
                arguments("date,A,A\n2020-03-01,1,2", "1 (line 2, column 2) and 2 (line 2, column 3)"),
                arguments(
                        "country,3/13/20,3/14/20,3/14/2020\nA,1,2,3", "2 (line 2, column 3) and 3 (line 2, column 4)"),
                arguments("date,cases,cases\n2020-03-01,1,2", "line 2: columns 2 and 3"),
                arguments(
                        "date,cases\n01/03/2020,1\n02/03/2020,2",
                        "line 2: cannot tell whether '01/03/2020' has the day or the month first; set date-format"),
                arguments("date,cases\n13/03/2020,1\n03/14/2020,2", "line 3: the dates mix orders"),
                arguments("date,cases\n1 March,1", "line 2: '1 March' has no year"),
                arguments("date;cases\n2020-03-01;1.5\n2020-03-02;2,5", "line 3: cases mixes decimal marks"),
                arguments("as_of,date,cases\n2020-03-01,2020-03-02,1", "line 2: as_of 2020-03-01 is before"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void refuses(String text, String message) {
        assertThatThrownBy(() -> Tables.read(Fixtures.write(folder, "data.csv", text), ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("data.csv, line ", message);
    }

    @Test
    void refusesAMistypedColumnAndNoticesDailyDeathsBesideTotalCases() {
        Path file = Fixtures.write(folder, "data.csv", "date,casos,muertes\n2020-03-01,1,0");
        assertThatThrownBy(() -> Tables.read(file, "columns: {cases: casos, deaths: muerte}"))
                .hasMessageContaining("did you mean 'muertes'?");
        Path mixed = Fixtures.write(
                folder,
                "mixed.csv",
                Fixtures.table(30, List.of("A"), (place, day) -> 100 * day + "," + day * 37 % 90)
                        .replace("cases", "cases,deaths"));
        assertThat(DataSet.read(mixed, DataOptions.NONE, Target.DEATHS).warnings())
                .anyMatch(warning ->
                        warning.contains("'deaths' keep falling") && warning.contains("taken as new counts"));
    }

    @Test
    void noticesLookAlikeNamesAndAStrayByte() throws IOException {
        Path file = Fixtures.write(folder, "data.csv", "date,Curaçao,CURACAO\n2020-03-01,1,2\n");
        assertThat(Tables.load(file, "").warnings()).singleElement().asString().contains("'CURACAO' and 'Curaçao'");
        Files.write(file, new byte[] {'#', (byte) 0xe9}, StandardOpenOption.APPEND);
        assertThatThrownBy(() -> Tables.load(file, "")).hasMessageContaining("line 3: a character is damaged");
    }

    @Test
    void warnsWhenAPartOfASumStops() {
        DataSet data = Tables.load(
                Fixtures.write(
                        folder,
                        "data.csv",
                        "Province/State,Country/Region,3/13/20,3/14/20,3/15/20\nA,X,1,2,3\nB,X,1,1,"),
                "");
        assertThat(Tables.describe(data)).isEqualTo("X 2020-03-13 2 3");
        assertThat(data.warnings()).singleElement().asString().contains("B in X on 2020-03-14");
    }

    @Test
    void refusesWhatIsOverALimitOrNoTable() throws IOException {
        Path file = folder.resolve("data.csv");
        Map<String, byte[]> contents = Map.of(
                "10,000,000 rows", ("date,cases" + "\n".repeat(10_100_000)).getBytes(UTF_8),
                "bytes in one line", "x".repeat(2_200_000).getBytes(UTF_8),
                "20,000 columns", ("date" + ",a".repeat(20_001)).getBytes(UTF_8),
                "20,000,000 counts", ("date" + ",a".repeat(3000) + "\n2020-03-01,1".repeat(7000)).getBytes(UTF_8),
                "not a text file", new byte[] {1, 2, 3, 4, 0, 5});
        for (Map.Entry<String, byte[]> content : contents.entrySet()) {
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
                out.write(content.getValue());
            }
            assertThatThrownBy(() -> Tables.read(file, ""))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(content.getKey());
        }
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 12));
        assertThatThrownBy(() -> Tables.read(file, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot read it");
    }
}
