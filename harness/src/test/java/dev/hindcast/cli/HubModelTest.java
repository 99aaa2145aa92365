package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.where;
import static dev.hindcast.testing.MadeUpHub.value;
import static dev.hindcast.testing.MadeUpHub.week;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.MadeUpHub;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The model type hub, where dates, codes or kinds could be taken wrongly. */
class HubModelTest {
    private static final String UNDATED = "origin_date,horizon,location,output_type,output_type_id,value\n";

    @TempDir
    Path folder;

    private Cli onItaly(String submission, String settings) {
        Fixtures.write(folder, "team/2020-04-06-team.csv", submission);
        return Cli.ok(
                "run",
                Cli.onExample(
                        folder,
                        "locations: {include: [Italy]}\norigins: {from: 2020-04-06, to: 2020-04-06}\nhorizons: 14\n"
                                + "models: [flat, {type: hub, path: team" + settings + "}]"),
                "--out",
                folder);
    }

    private Cli onWeeks(String target, String submission, String settings) {
        Fixtures.write(folder, "data.csv", MadeUpHub.finalValues("date,location,new_cases", "%s,%s,%s"));
        Fixtures.write(folder, "team/file.csv", submission);
        String scenario = "data: {file: data.csv}\nlocations: {include: ['01']}\ntarget: " + target
                + "\nmodels: [flat, {type: hub, path: team" + settings + "}]";
        return Cli.of("run", Fixtures.write(folder, "study.yaml", scenario), "--out", folder);
    }

    private List<List<String>> forecasts() {
        return where(Csv.read(folder.resolve("forecasts.csv")), "model", "hub").stream()
                .map(row -> row.all("origin", "horizon", "point"))
                .toList();
    }

    @Test
    void aCodeThatMatchesNoLocationIsNamed() {
        Fixtures.write(folder, "codes.csv", "location,location_name\n1,Italy\n");

        assertThat(onItaly(UNDATED + "2020-04-06,1,01,median,NA,140000", ", locations: codes.csv")
                        .err())
                .contains("match no location of the data", "codes.csv", "1 code, 01");
    }

    @Test
    void newCountsTakenForTotalsAreCounted() {
        assertThat(onItaly(UNDATED + "2020-04-06,1,Italy,median,NA,3000\n2020-04-06,2,Italy,median,NA,3800", "")
                        .err())
                .contains("2 forecasts of 2 raised to the last total", "may be new counts");
    }

    @Test
    void aTargetDateSaysWhatTheHorizonCounts() {
        String dated = """
                origin_date,horizon,target_date,location,output_type,output_type_id,value
                2020-04-06,1,2020-04-13,Italy,median,NA,159000
                2020-04-06,2,2020-04-20,Italy,median,NA,181000
                """;

        assertThat(onItaly(dated, "").err()).doesNotContain("hub:");
        assertThat(forecasts())
                .containsExactly(List.of("2020-04-06", "7", "159000"), List.of("2020-04-06", "14", "181000"));
        assertThat(onItaly(dated + "2020-04-06,3,2020-04-16,Italy,median,NA,170000", "")
                        .err())
                .contains("1 forecast with a date that disagrees with the horizon");
        assertThat(onItaly(UNDATED + "2020-04-06,1,Italy,median,NA,159000", "").err())
                .contains("no unit stated", "taken to count days");
    }

    @Test
    void theOlderLayoutsWeeksAheadFromAMonday() {
        LocalDate monday = week(10).plusDays(2);
        String older = "forecast_date,target,target_end_date,location,type,quantile,value\n"
                + "%s,1 wk ahead inc case,%s,01,point,NA,7\n%1$s,2 wk ahead inc case,%s,01,point,NA,8\n"
                        .formatted(monday, week(11), week(12))
                + "%s,1 wk ahead cum case,%s,01,point,NA,9000\n%1$s,5 day ahead inc case,%2$s,01,point,NA,1\n"
                        .formatted(monday, week(11));

        onWeeks("new-cases", older, "");
        assertThat(forecasts())
                .containsExactly(List.of(week(10).toString(), "1", "7"), List.of(week(10).toString(), "2", "8"));
        onWeeks("cases\nperiod: week", older, "");
        assertThat(forecasts()).containsExactly(List.of(week(10).toString(), "1", "9000"));
    }

    @Test
    void aForecastOfItsOwnWeekBelongsToTheWeekBefore() {
        onWeeks("new-cases", MadeUpHub.rows(11, 0), ", target: wk inc hosp");

        assertThat(forecasts())
                .isEqualTo(IntStream.rangeClosed(1, 3)
                        .mapToObj(ahead -> List.of(week(10).toString(), "" + ahead, "" + (int) value("01", 10 + ahead)))
                        .toList());
        assertThat(onWeeks("new-cases", MadeUpHub.rows(11, -205), ", target: wk inc hosp")
                        .err())
                .contains("1 forecast of 3 clipped at 0");
    }

    @Test
    void anotherKindOrPeriodIsRefused() {
        onWeeks("cases\nperiod: week", MadeUpHub.rows(11, 0), ", target: wk inc hosp")
                .refuses("names new counts");
        String days = MadeUpHub.HEADER
                + "%s,inc case,6,%s,01,median,NA,1\n%1$s,inc case,7,%s,01,median,NA,1\n"
                        .formatted(week(10), week(11).minusDays(1), week(11));
        onWeeks("new-cases", days, "").refuses("its forecasts are of days");
    }
}
