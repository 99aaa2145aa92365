package dev.hindcast.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.cli.Cli;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    void whatCannotBeReadIsRefusedWhereItStands() {
        Cli.of("check", CASES.resolve("last-date-column-dropped.csv")).refuses("'4/9/202' in column 44");
        Cli.of("check", CASES.resolve("formula-uncached.xlsx")).refuses("line 22", "no saved value in C22");
        Cli.of("check", CASES.resolve("plain.xlsx"), "--sheet", "Dat").refuses("did you mean");
        Cli.of("check", CASES.resolve("strata-refused.csv"), "--where", "age=yuong")
                .refuses("did you mean 'young'");
    }

    @Test
    void aRunSaysInOneLineWhatItRead() {
        Path scenario = Fixtures.write(
                folder,
                "s.yaml",
                "data: {file: '" + CASES.resolve("iso-week-refused.csv").toAbsolutePath() + "'}\nmodels: flat");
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
