package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A hub whose value is 100 in January 2021 and one more in each month after it. Its one team is always right. */
class MonthlyHubTest {
    private static final YearMonth FIRST = YearMonth.of(2021, 1);

    @TempDir
    Path folder;

    private static LocalDate day(int month, int dayOfMonth) {
        YearMonth own = FIRST.plusMonths(month);
        return own.atDay(Math.min(dayOfMonth, own.lengthOfMonth()));
    }

    private static String listed(int from, int to, int dayOfMonth) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(month -> "\"" + day(month, dayOfMonth) + "\"")
                .collect(Collectors.joining(","));
    }

    /** Rounds fall in the months 24 to 30, and each asks for its own month and the next. */
    private Path hub(int roundDay, int valueDay, int firstHorizon) {
        Path hub = folder.resolve("hub");
        Fixtures.write(hub, "hub-config/tasks.json", """
                {"rounds": [{"round_id_from_variable": true, "round_id": "reference_date",
                  "submissions_due": {"relative_to": "reference_date", "start": -5, "end": 0},
                  "model_tasks": [{
                    "task_ids": {"reference_date": {"optional": [%s]}, "target": {"required": ["dengue"]},
                      "horizon": {"required": [%d, %d]}, "target_end_date": {"optional": [%s]}, "location": {"optional": ["A"]}},
                    "output_type": {"quantile": {"output_type_id": {"required": [0.25, 0.5, 0.75]}, "value": {"type": "double"}}},
                    "target_metadata": [{"target_id": "dengue", "target_keys": {"target": "dengue"},
                      "target_type": "continuous", "is_step_ahead": true, "time_unit": "month"}]}]}]}
                """.formatted(
                        listed(24, 30, roundDay), firstHorizon, firstHorizon + 1, listed(24, 31, valueDay)));
        Fixtures.write(
                hub,
                "target-data/time-series.csv",
                IntStream.range(0, 30)
                        .mapToObj(month -> day(month, valueDay) + ",A,dengue," + (100 + month))
                        .collect(Collectors.joining("\n", "target_end_date,location,target,observation\n", "\n")));
        for (int month = 24; month < 28; month++) {
            StringBuilder rows = new StringBuilder(
                    "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value\n");
            for (int ahead = 0; ahead < 2; ahead++) {
                for (int level = 1; level <= 3; level++) {
                    rows.append("%s,dengue,%d,%s,A,quantile,%s,%d\n"
                            .formatted(
                                    day(month, roundDay),
                                    firstHorizon + ahead,
                                    day(month + ahead, valueDay),
                                    level / 4.0,
                                    98 + level + month + ahead));
                }
            }
            Fixtures.write(hub, "model-output/a-exact/" + day(month, roundDay) + "-a-exact.csv", rows.toString());
        }
        return hub;
    }

    @ParameterizedTest
    @CsvSource({"1,1,0", "15,1,1", "10,31,0", "27,15,1"})
    void teamsAndOurModelsMeetOnTheSameMonths(int roundDay, int valueDay, int firstHorizon) {
        Path hub = hub(roundDay, valueDay, firstHorizon);
        Path scenario = Fixtures.write(folder, "s.yaml", "data: {hub: hub}\nmodels: [teams, flat]\n");
        List<Csv.Line> rows = Csv.read(Cli.run(scenario, folder.resolve("out")).resolve("forecasts.csv"));

        assertThat(Csv.where(rows, "model", "a-exact"))
                .hasSize(8)
                .allSatisfy(row -> assertThat(row.get("point")).isEqualTo(row.get("observed")));
        assertThat(Csv.where(rows, "model", "flat", "origin", day(25, roundDay).toString()).stream()
                        .map(row -> row.all("horizon", "date", "point", "observed")))
                .containsExactly(
                        List.of("" + firstHorizon, "2023-02-28", "124", "125"),
                        List.of("" + (firstHorizon + 1), "2023-03-31", "124", "126"));

        Path next = folder.resolve("next");
        Cli.ok("forecast", hub, "--model", "flat", "--origin", day(30, roundDay), "--out", next);
        assertThat(
                        Csv.read(next.resolve("model-output/hindcast-flat/" + day(30, roundDay) + "-hindcast-flat.csv"))
                                .stream()
                                .map(row -> row.get("target_end_date"))
                                .distinct())
                .containsExactly(day(30, valueDay).toString(), day(31, valueDay).toString());
    }
}
