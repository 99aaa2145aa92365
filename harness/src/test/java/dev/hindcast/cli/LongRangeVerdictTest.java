package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static dev.hindcast.testing.Csv.where;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The baseline and the unfinished waves, on bell-shaped waves that peak on day 55 to 64 of 2021. */
class LongRangeVerdictTest {
    private static final LocalDate NEW_YEAR = LocalDate.parse("2021-01-01");

    @TempDir
    Path folder;

    /** Places 0 to 9 have a wave that ends. In the others it only halves, and is higher than ever in December. */
    private static String waves(int places) {
        StringBuilder data = new StringBuilder("date,location,cases\n");
        for (int place = 0; place < places; place++) {
            int peak = 55 + place % 10;
            long total = 0;
            for (int day = 0; day < 365; day++) {
                double bell = 500 * Math.exp(-Math.pow((day - peak) / 20.0, 2));
                double floor = place >= 10 && day > peak ? 250 + 900 * Math.exp((day - 365) / 25.0) : 0;
                total += Math.round(Math.max(bell, floor));
                data.append(NEW_YEAR.plusDays(day) + "," + place + "," + total + "\n");
            }
        }
        return data.toString();
    }

    /** Returns what the terminal, README.md and report.html say. */
    private List<String> run(String data, String origins) {
        Fixtures.write(folder, "data.csv", data);
        Path scenario = Fixtures.write(
                folder,
                "study.yaml",
                "data: {file: data.csv}\nlong-range: true\nmodels: [{id: gompertz, type: gompertz, since: wave}]\norigins: "
                        + origins);
        String terminal = Cli.ok("run", scenario, "--out", out("")).out();
        return List.of(terminal, Fixtures.read(out("README.md")), Fixtures.read(out("report.html")));
    }

    private Path out(String name) {
        return folder.resolve("out").resolve(name);
    }

    private Csv.Line peaks(String model, Object lead) {
        return only(Csv.read(out("long-range.csv")), "model", model, "quantity", "peak_date", "lead", lead);
    }

    /**
     * Until the peak, the last whole week is the highest, and its middle is 3 days before the origin. The origins from
     * day 45 lie 3, 4, 5, 6, 0, 1, 2, 3, 4 and 5 days before the ten peaks, and whole weeks from there. Of these, 26 are
     * before a peak, by a median of 9.5 days.
     */
    @Test
    void theHighestWeekSoFarIsScoredAndTheOriginsBeforeThePeakAreJudgedApart() {
        List<String> texts = run(waves(10), "{from: 2021-02-15, to: 2021-04-15, step: 7}");
        assertThat(Stream.<Object>of(1, 0, -1, -2, "before", "after", "all")
                        .map(lead -> peaks("highest-so-far", lead).number("median_error")))
                .containsExactly(13.5, 6.5, 0.0, 0.0, 12.5, 0.0, 0.0);
        assertThat(peaks("highest-so-far", "all").all("n", "coverage_95")).containsExactly("90", "");
        assertThat(peaks("gompertz", "before").all("n", "baseline_median_error"))
                .containsExactly("26", "12.5");
        assertThat(peaks("gompertz", "after").all("n", "baseline_median_error")).containsExactly("64", "0");
        assertThat(texts)
                .allSatisfy(text -> assertThat(text)
                        .contains("Before the peak, gompertz dated it worse than highest-so-far", "against 13."));
    }

    @Test
    void anUnfinishedWaveThatHasPassedTheIntervalIsAMiss() {
        List<String> texts = run(waves(20), "{from: 2021-03-29, to: 2021-03-29}");
        assertThat(where(Csv.read(out("long-range-unfinished.csv")), "model", "gompertz", "quantity", "peak_date"))
                .hasSize(10)
                .allSatisfy(row -> {
                    assertThat(row.get("reached")).isEqualTo("2021-12-28");
                    assertThat(LocalDate.parse(row.get("widened_upper"))).isBefore("2021-12-01");
                });
        assertThat(peaks("gompertz", "all")
                        .all("widened_n", "widened_coverage_95", "widened_unfinished_n", "widened_coverage_95_at_most"))
                .containsExactly("10", "1", "10", "0.5");
        assertThat(peaks("gompertz", "before").all("n", "coverage_95_at_most", "widened_coverage_95_at_most"))
                .containsExactly("0", "0", "0");
        assertThat(texts)
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "held 100% in finished waves and at most 50% in all waves",
                                "Of 20 waves, 10 had not finished"));
    }

    /** Every total is published ten days late, so the highest week known at an origin before the peak is 13 days old. */
    @Test
    void theBaselineSeesOnlyWhatHadBeenPublished() {
        StringBuilder late = new StringBuilder("as_of,date,location,cases\n");
        waves(1).lines()
                .skip(1)
                .forEach(line ->
                        late.append(LocalDate.parse(line.substring(0, 10)).plusDays(10) + "," + line + "\n"));
        run(late.toString(), "{from: 2021-02-15, to: 2021-03-07, step: 5}");
        assertThat(where(Csv.read(out("long-range-forecasts.csv")), "model", "highest-so-far"))
                .extracting(row ->
                        ChronoUnit.DAYS.between(LocalDate.parse(row.get("value")), LocalDate.parse(row.get("origin"))))
                .containsExactly(13L, 13L, 13L, 13L, 13L);
    }

    @Test
    void aRunWithoutTheBaselineKeepsItsTablesAndChartsAndSaysWhatItLacks() {
        run(waves(1), "{from: 2021-03-29, to: 2021-03-29}");
        Fixtures.write(out(""), "long-range.csv", """
                model,quantity,lead,n,median_error,coverage_95,withheld,bias,brier,median_width,widened_n,widened_coverage_95,widened_median_width,waves,unfinished_waves
                gompertz,peak_date,all,90,17,0.12,0,5.5,,3,90,1,121,10,4
                gompertz,peak_date,0,90,17,0.12,0,5.5,,3,90,1,121,10,4
                """);
        Cli.ok("report", out(""));
        assertThat(Fixtures.read(out("report.html")))
                .contains(
                        ">17 days<",
                        ">121 days<",
                        "Peak date: coverage",
                        "It has no baseline",
                        "leaves out 4 unfinished waves")
                .doesNotContain("Peak date: vs baseline");
    }
}
