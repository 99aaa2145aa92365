package dev.hindcast.hub.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.testing.MadeUpHub;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The origins and deadlines of a monthly hub, with rounds in March and May 2023. A month's value is its number. */
class MonthlyCalendarTest {
    private static final List<YearMonth> ROUNDS = List.of(YearMonth.of(2023, 3), YearMonth.of(2023, 5));
    private static final int OPEN = 400;

    @TempDir
    Path folder;

    private int roundDay = 10;
    /** The days from a round's date to the end of its window. */
    private int due = 0;
    /** The months from a round's date to the month that the team dates horizon 0 in. */
    private int offset = 0;

    private String horizons = "\"required\": [0, 1]";
    private String roundFields = "";
    private boolean declaresEnd = true;
    private Function<YearMonth, LocalDate> valueDate = YearMonth::atEndOfMonth;
    private Function<YearMonth, LocalDate> releaseDate =
            month -> month.plusMonths(1).atDay(5);

    private RoundCalendar calendar;

    private Season load(String lines) {
        MadeUpHub hub = new MadeUpHub(folder);
        hub.write("hub-config/tasks.json", """
                {"rounds": [{"round_id_from_variable": true, "round_id": "reference_date", %s
                  "submissions_due": {"relative_to": "reference_date", "start": -9, "end": %d},
                  "model_tasks": [{
                    "task_ids": {"reference_date": {"optional": ["%s", "%s"]}, "target": {"required": ["dengue"]},
                      "horizon": {%s}, %s "location": {"optional": ["A"]}},
                    "output_type": {"quantile": {"output_type_id": {"required": [0.5]}, "value": {"type": "double"}}},
                    "target_metadata": [{"target_id": "dengue", "target_keys": {"target": "dengue"},
                      "target_type": "continuous", "is_step_ahead": true, "time_unit": "month"}]}]}]}
                """.formatted(
                        roundFields,
                        due,
                        ROUNDS.get(0).atDay(roundDay),
                        ROUNDS.get(1).atDay(roundDay),
                        horizons,
                        declaresEnd ? "\"target_end_date\": {\"optional\": null}," : ""));
        StringBuilder data = new StringBuilder("as_of,target_end_date,location,target,observation\n");
        YearMonth first = YearMonth.of(2022, 9);
        for (int release = 0; release < 12; release++) {
            for (int i = 0; i <= release; i++) {
                YearMonth month = first.plusMonths(i);
                data.append("%s,%s,A,dengue,%d\n"
                        .formatted(
                                releaseDate.apply(first.plusMonths(release)),
                                valueDate.apply(month),
                                month.getMonthValue()));
            }
        }
        hub.write("target-data/time-series.csv", data.toString());
        for (YearMonth round : ROUNDS) {
            StringBuilder rows = new StringBuilder(MadeUpHub.HEADER);
            for (int horizon = 0; horizon <= 1; horizon++) {
                rows.append("%s,dengue,%d,%s,A,quantile,0.5,1\n"
                        .formatted(
                                round.atDay(roundDay), horizon, valueDate.apply(round.plusMonths(offset + horizon))));
            }
            hub.write("model-output/a-team/" + round.atDay(roundDay) + "-a-team.csv", rows.toString());
        }
        Season season = hub.load(lines).season().orElseThrow();
        calendar = season.calendar();
        return season;
    }

    /** The origin of the round in March. */
    private int march() {
        return calendar.rounds().firstKey();
    }

    private static double lastValueSeen(Season season, int origin) {
        return season.data().series().get(0).at(origin).orElseThrow().last();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, 0, 2023-03-31",
        "31, 0, 0, 2023-03-31",
        "10, 0, 1, 2023-04-30",
        "10, 0, -1, 2023-02-28",
        "10, -1, 0, 2023-02-28",
        "10, -1, 1, 2023-03-31",
        "10, 1, 0, 2023-04-30"
    })
    void horizonsCountFromTheMonthThatTheTeamsCallZero(int day, int months, int firstHorizon, LocalDate firstTarget) {
        roundDay = day;
        offset = months;
        load("first-horizon: " + firstHorizon);

        assertThat(calendar.timeline().date(march() + 1)).isEqualTo(firstTarget);
        assertThat(calendar.timeline().horizonNumber(1)).isEqualTo(firstHorizon);
        assertThat(calendar.rounds().keySet()).containsExactly(march(), march() + 2);
        assertThat(calendar.rounds().keySet().stream().map(calendar.timeline()::originDate))
                .containsExactly(LocalDate.of(2023, 3, day), LocalDate.of(2023, 5, day));
    }

    @Test
    void whereTheHubDeclaresNoTargetDateHorizonZeroIsTheRoundsOwnMonth() {
        declaresEnd = false;
        offset = -1;
        load("");

        assertThat(calendar.timeline().date(march() + 1)).isEqualTo("2023-03-31");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-1, 1"})
    void anOptionalHorizonZeroIsLeftOutIfItsMonthHadPassed(int months, int firstHorizon) {
        horizons = "\"optional\": [0, 1]";
        offset = months;
        load("");

        assertThat(calendar.timeline().horizonNumber(1)).isEqualTo(firstHorizon);
    }

    /** February comes out on 5 March and March on 5 April. A window of thirty days or more is no deadline. */
    @ParameterizedTest
    @CsvSource({"-6, 2023-03-04, 1", "-5, 2023-03-05, 2", "29, 2023-04-08, 2", "30, 2023-03-09, 2"})
    void theDeadlineIsTheEndOfTheWindowAndNeverShowsHorizonZero(int end, LocalDate deadline, double lastMonthSeen) {
        due = end;
        Season season = load("");

        assertThat(calendar.timeline().deadline(march())).isEqualTo(deadline);
        assertThat(lastValueSeen(season, march())).isEqualTo(lastMonthSeen);
    }

    /** A release dated 1 March that holds March cannot have been out by 10 March. */
    @ParameterizedTest
    @ValueSource(ints = {0, -1})
    void aReleaseDatedByItsLastMonthIsWithheldFromThatMonthsFirstDay(int firstHorizon) {
        valueDate = month -> month.atDay(1);
        releaseDate = valueDate;
        Season season = load("first-horizon: " + firstHorizon);

        assertThat(calendar.timeline().deadline(march())).isEqualTo("2023-02-28");
        assertThat(lastValueSeen(season, march())).isEqualTo(2);
    }

    /** February comes out so many days after its end. From 31 March on, a release could hold March. */
    @ParameterizedTest
    @CsvSource({"5, 2023-03-09", "20, 2023-03-20", "30, 2023-03-30", "31, 2023-03-09"})
    void anOpenWindowWaitsForTheMonthBeforeTheFirstHorizon(int delay, LocalDate deadline) {
        due = OPEN;
        releaseDate = month -> month.atEndOfMonth().plusDays(delay);
        load("");

        assertThat(calendar.timeline().deadline(march())).isEqualTo(deadline);
    }

    @Test
    void nothingAfterTheLastDataDateIsSeen() {
        roundFields = "\"last_data_date\": \"2023-01-31\",";
        Season season = load("");

        assertThat(calendar.timeline().deadline(march())).isEqualTo("2023-02-27");
        assertThat(lastValueSeen(season, march())).isEqualTo(1);
    }

    /** The deadlines from December to May. February's being its last day must not move the earlier ones to theirs. */
    @ParameterizedTest
    @CsvSource({"10, 10, 10", "28, 28, 28", "30, 28, 30", "31, 28, 30"})
    void aMonthWithoutARoundIsDueOnTheSameDayAsTheNextRound(int day, int inFebruary, int inApril) {
        roundDay = day;
        load("");

        assertThat(IntStream.rangeClosed(march() - 3, march() + 2).mapToObj(calendar.timeline()::deadline))
                .containsExactly(
                        LocalDate.of(2022, 12, day),
                        LocalDate.of(2023, 1, day),
                        LocalDate.of(2023, 2, inFebruary),
                        LocalDate.of(2023, 3, day),
                        LocalDate.of(2023, 4, inApril),
                        LocalDate.of(2023, 5, day));
    }

    @Test
    void aHorizonZeroThatHadPassedStaysIfItIsTheOnlyOne() {
        horizons = "\"optional\": [0]";
        offset = -1;
        load("");

        assertThat(List.of(calendar.timeline().horizonNumber(1), calendar.horizons()))
                .containsExactly(0, 1);
    }
}
