package dev.hindcast.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.cli.Cli;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small invented files, each modelled on a published one that is easily misread. */
class MisreadingsTest {
    private static final Path CASES = Path.of("src/test/resources/dev/hindcast/input/cases");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            blank-location-refused.csv       |                 | 590  | Alder | 40 rows with no location
            deaths-read-as-cases.csv         |                 | 590  | 01    | Target: deaths
            iso-week-refused.csv             | --horizons 7    | 1530 | Alder | ISO weeks
            measures-as-locations.csv        | --target deaths | 139  | all   | deaths = Verstorbene_gesamt
            negative-total-scored.csv        |                 | 590  | Alder | '-999,999' on line 27
            recovered-reset-to-zero.csv      |                 | 5900 | Alder | from 3930 to 0 on 2021-03-29 (line 30)
            release-date-as-date.csv         |                 | 590  | 07    | 2021-03-01 to 2021-04-09
            release-date-as-date-refused.csv |                 | 590  | 07    | date = target_end_date
            total-row-summed.csv             |                 | 1770 | Alder | 'Total'
            undated-row-refused.csv          |                 | 800  | Alder | 1 row with no date
            wide-with-label-refused.csv      |                 | 1770 | Cedar | Locations: 3
            withdrawn-value-kept.csv         |                 | 590  | Alder | 1 day from 2021-03-21
            plain.xlsx                       |                 | 1521 | Town  | 2020-03-01 to 2020-03-30
            hidden-first.xlsx                |                 | 1521 | Town  | 2020-03-01 to 2020-03-30
            hidden-first.xlsx                | --sheet 1       | 678  | Town  | workbook
            strict.xlsx                      |                 | 1521 | Town  | 2020-03-01 to 2020-03-30
            iso-dates.xlsx                   |                 | 1521 | Town  | 2020-03-01 to 2020-03-30
            no-styles.xlsx                   |                 | 1521 | Town  | 2020-03-01 to 2020-03-30
            merged-location.xlsx             |                 | 1522 | South | (North; South)
            workbook-1904.xlsx               |                 | 1521 | Town  | 2020-03-01 to 2020-03-30
            month-column-as-weeks.csv        |                 | 68   | Alder | 2019-01-31 to 2022-12-31
            monthly-read-as-daily.csv        |                 | 68   | Alder | monthly new counts
            one-stray-weekly-date.csv        |                 | 300  | Alder | 2024-11-26 in Alder is taken as 2024-11-30
            patient-name-as-location.csv     |                 | 100  | Alder | (Alder; Birch)
            places-across-with-measures.csv  |                 | 880  | Birch | (Alder; Birch)
            places-across-with-measures.csv  | --target deaths | 58   | Birch | (Alder; Birch)
            season-read-as-totals.csv        |                 | 520  | Alder | weekly new counts
            thousands-lost-zero.csv          |                 | 300  | Alder | '1.214' on line 11; '1.02' on line 12
            week-as-date-range.csv           |                 | 300  | Alder | 2024-10-06 to 2025-01-19
            parquet-empty-v2-page.parquet    |                 | 4780 | all   | 2022-01-01 to 2022-02-09
            parquet-float16.parquet          |                 | 4780 | all   | 2022-01-01 to 2022-02-09
            parquet-lz4.parquet              |                 | 4780 | all   | 2022-01-01 to 2022-02-09
            parquet-berlin.parquet           |                 | 219  | all   | 2022-01-01 to 2024-04-13
            parquet-london.parquet           |                 | 19140 | all  | 2022-01-01 to 2022-04-30
            """)
    void isReadRightly(String file, String flags, String last, String location, String finding) {
        Reading.of(CASES.resolve(file), flags == null ? "" : flags)
                .endsAt(last, location)
                .says(finding);
    }

    @Test
    void theAdviceGivesTheRightAnswer() {
        Reading.of(CASES.resolve("equal-rows-dropped.csv"), "")
                .advised("age and sex")
                .endsAt("800", "Alder");
        Reading.of(CASES.resolve("strata-refused.csv"), "")
                .advised("age and sex")
                .endsAt("1160", "Alder");
        Reading.of(CASES.resolve("deaths-read-as-cases.csv"), "--target cases")
                .result()
                .refuses("--target deaths");
        Reading.of(CASES.resolve("renamed-location.csv"), "")
                .advised("share 25 identical days")
                .says("20 origins in 1 location");
    }

    @Test
    void ratesAreNeverAddedUpOnAdvice() {
        Reading first = Reading.of(CASES.resolve("advice-sums-indicators.csv"), "--column Inzidenz");
        assertThat(first.result().err()).doesNotContain("--repeats sum");
        first.advised("Erkrankung").endsAt("3003", "Alder");
        Reading.of(first.file(), "--column Inzidenz --repeats sum").says("rates are added up over Erkrankung");
    }

    /** The name of the key that holds Arrow's schema is overwritten, which leaves a file as Spark or DuckDB would write it. */
    @Test
    void localMidnightsWithNoZoneAreNoticed() throws IOException {
        String bytes = Files.readString(CASES.resolve("parquet-london.parquet"), StandardCharsets.ISO_8859_1);
        Path file = Files.writeString(
                folder.resolve("data.parquet"),
                bytes.replace("ARROW:schema", "OTHER:schema"),
                StandardCharsets.ISO_8859_1);
        Reading.of(file, "--repeats last").says("a day early");
    }

    @Test
    void aSeasonGivesEachWeekItsYear() {
        Reading.of(CASES.resolve("season-and-week.csv"), "").says("2021-10-10 to 2023-05-21");
    }

    @Test
    void lettersThatThePublisherLostDoNotChangeTheEncoding() {
        Reading.of(CASES.resolve("valid-utf8-called-1252.csv"), "")
                .says("UTF-8 text", "Ald\uFFFDr", "letters were lost");
    }

    @Test
    void weeklyLumpsAreSummedAsAdvised() {
        Reading.of(CASES.resolve("weekly-lumps-in-days.csv"), "")
                .advised("the reports are weekly")
                .says("weekly new cases", "Dates: 2023-01-08");
    }

    @Test
    void anAbsentStratumLeavesAGap() {
        Reading.of(CASES.resolve("stratum-absent-undercount.csv"), "--repeats sum")
                .says("1 week from 2024-11-09", "to 2024-12-14", "65+ in Alder");
    }

    @Test
    void aTotalThatRestartsGivesTheNewCasesOfItsFirstWeek() throws IOException {
        assertThat(forecasts("year-to-date-reset.csv", "--target", "new-cases"))
                .anyMatch(observed("2022-01-09", 101))
                .noneMatch(row -> row.contains("-5221"));
    }

    @Test
    void incrementsAreAddedAsAdvised() throws IOException {
        Reading.of(CASES.resolve("triangle-of-increments.csv"), "")
                .advised("taken to replace")
                .says("each release adds");
        assertThat(forecasts("triangle-of-increments.csv", "--revisions", "add"))
                .anyMatch(observed("2024-02-17", 138 + 69 + 23));
    }

    @Test
    void theCurrentWeekIsForecastWhereWeeksAreDatedByTheirStart() throws IOException {
        assertThat(forecasts("week-start-horizons.csv"))
                .filteredOn(row -> row.contains("2025-02-21,1,"))
                .isNotEmpty()
                .allMatch(observed("2025-02-22", 213));
    }

    @Test
    void aQuietRunSaysWhatItAssumed() {
        assertThat(Cli.ok("run", scenario("triangle-of-increments.csv"), "--quiet", "--out", folder.resolve("out"))
                        .out())
                .contains("--revisions add");
    }

    private Path scenario(String file) {
        return Fixtures.write(
                folder, "s.yaml", "data: {file: '" + CASES.resolve(file).toAbsolutePath() + "'}\nmodels: flat");
    }

    private List<String> forecasts(String file, String... flags) throws IOException {
        Cli.ok(Stream.concat(Stream.of("run", scenario(file), "--out", folder.resolve("out")), Stream.of(flags))
                .toArray());
        return Files.readAllLines(folder.resolve("out/forecasts.csv"));
    }

    private static Predicate<String> observed(String date, int value) {
        return row -> row.contains("," + date + "," + value + ",");
    }

    @Test
    void whatCannotBeReadIsRefusedWhereItStands() {
        Cli.of("check", CASES.resolve("last-date-column-dropped.csv")).refuses("'4/9/202' in column 44");
        Cli.of("check", CASES.resolve("formula-uncached.xlsx")).refuses("line 22", "no saved value in C22");
        Cli.of("check", CASES.resolve("plain.xlsx"), "--sheet", "Dat").refuses("did you mean");
        Cli.of("check", CASES.resolve("strata-refused.csv"), "--where", "age=yuong")
                .refuses("did you mean 'young'");
    }

    @Test
    void aRunSaysInOneLineWhatItRead() {
        Path scenario = scenario("iso-week-refused.csv");
        assertThat(Cli.ok("run", scenario, "--out", folder.resolve("out")).err().lines())
                .first()
                .asString()
                .contains("as weekly running totals of cases in 1 location", "ISO weeks");
    }

    @Test
    void standardInputIsReadLikeAFile() throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Process process = new ProcessBuilder(Cli.command(List.of(), "check", "-"))
                .redirectInput(CASES.resolve("plain.xlsx").toFile())
                .redirectErrorStream(true)
                .redirectOutput(out.toFile())
                .start();
        assertThat(process.waitFor()).isZero();
        assertThat(Files.readString(out)).contains("the largest last value is 1521");
    }
}
