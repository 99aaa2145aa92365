package dev.hindcast.hub.replay;

import static dev.hindcast.testing.MadeUpHub.week;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hindcast.hub.config.Round;
import dev.hindcast.series.Timeline;
import dev.hindcast.testing.MadeUpHub;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which day, period and horizons each round of a hub stands for. */
class RoundCalendarTest {
    private static final String DUE = "{\"relative_to\": \"reference_date\", \"start\": -6, \"end\": -3}";
    private static final String OPEN = "{\"start\": \"2000-01-01\", \"end\": \"2900-12-31\"}";

    private MadeUpHub hub;

    @BeforeEach
    void makeHub(@TempDir Path folder) {
        hub = MadeUpHub.usual(folder);
    }

    private Season season(String lines) {
        return hub.load(lines).season().orElseThrow();
    }

    private static int origin(Season season, int round) {
        return season.calendar().rounds().entrySet().stream()
                .filter(entry -> entry.getValue().date().equals(week(round)))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** Returns the days from the round of week 11 to the last day whose releases our models see in it. */
    private long deadline(String lines) {
        Season season = season(lines);
        return ChronoUnit.DAYS.between(week(11), season.calendar().timeline().deadline(origin(season, 11)));
    }

    private List<Integer> horizons(String lines) {
        RoundCalendar calendar = season(lines).calendar();
        return List.of(calendar.timeline().horizonNumber(1), calendar.timeline().horizonNumber(calendar.horizons()));
    }

    private void submitAll(String team, UnaryOperator<String> edit) {
        MadeUpHub.ROUNDS.subList(0, 4).forEach(round -> hub.submit(team, round, edit.apply(MadeUpHub.rows(round, 0))));
    }

    private static UnaryOperator<String> without(String horizons) {
        return text -> text.replaceAll(".*hosp,(" + horizons + "),.*\n", "");
    }

    @Test
    void aRoundFollowsThePeriodBeforeItsFirstHorizon() {
        Season season = season("");
        Timeline timeline = season.calendar().timeline();
        int origin = origin(season, 11);

        assertThat(List.of(timeline.date(origin), timeline.originDate(origin), timeline.date(origin + 1)))
                .containsExactly(week(10), week(11), week(11));
        assertThat(season.rounds().values())
                .extracting(Round::date)
                .containsExactly(week(10), week(11), week(12), week(13));
        assertThat(timeline.deadline(origin - 5)).as("a period without a round").isEqualTo(week(6).minusDays(3));
        assertThat(timeline.deadline(origin - 10)).as("the data's first period").isEqualTo(week(1).minusDays(3));
    }

    /** A release dated by its last week cannot have been out on that day. A window of over six days is no deadline. */
    @ParameterizedTest
    @CsvSource({"0, -3, -3", "0, -1, -1", "0, 0, -1", "0, 2, -1", "4, -3, -3", "4, 0, 0", "4, 6, 6", "4, 7, -1"})
    void theDeadlineIsTheEndOfTheWindow(int releaseDelay, int end, int expected) {
        hub.write("target-data/time-series.csv", MadeUpHub.timeSeries(releaseDelay));
        hub.tasks(text -> text.replace("\"end\": -3", "\"end\": " + end));

        assertThat(deadline("")).isEqualTo(expected);
    }

    @Test
    void withAFirstHorizonBeforeZeroOnlyHorizonZeroIsWithheld() {
        hub.tasks(text -> text.replace("\"end\": -3", "\"end\": 2"));

        assertThat(deadline("first-horizon: -1")).isEqualTo(-1);
    }

    /** The other task id lists the Monday before each round, with or without one more, earlier date. */
    @ParameterizedTest
    @CsvSource({"-5, 2, '', -3", "2, -4, '', -2", "-5, 2, '\"2020-01-06\",', -3"})
    void aWindowIsRelativeToTheTaskIdThatItNames(int daysToForecastDate, int end, String more, int expected) {
        String dates = MadeUpHub.ROUNDS.stream()
                .map(round -> "\"" + week(round).plusDays(daysToForecastDate) + "\"")
                .collect(Collectors.joining(","));
        hub.tasks(text -> text.replace(
                        "\"target\": {\"req",
                        "\"forecast_date\": {\"optional\": [" + more + dates + "]}, \"target\": {\"req")
                .replace(DUE, "{\"relative_to\": \"forecast_date\", \"end\": " + end + "}"));

        assertThat(deadline("")).isEqualTo(expected);
    }

    /** With horizons from 1, the round's date is the last observed week's, which comes out some days later. */
    @ParameterizedTest
    @CsvSource({"0, 0", "4, 4", "6, 6", "7, -1"})
    void anOpenWindowWaitsForTheWeekBeforeTheFirstHorizonButNotForTheFirstHorizon(int releaseDelay, int expected) {
        hub.write("target-data/time-series.csv", MadeUpHub.timeSeries(releaseDelay));
        hub.tasks(text -> text.replace(DUE, OPEN));

        assertThat(deadline("first-horizon: 1")).isEqualTo(expected);
        assertThat(season("").notes()).anyMatch(note -> note.contains("no deadline for 4 rounds"));
    }

    @Test
    void theScenariosDeadlineServesOnlyWhereTheHubGivesNone() {
        assertThat(deadline("deadline: -5")).isEqualTo(-3);
        assertThat(season("deadline: -5").data().warnings())
                .anyMatch(warning -> warning.startsWith("deadline is not used"));

        hub.tasks(text -> text.replace(DUE, OPEN));

        assertThat(deadline("deadline: -5")).isEqualTo(-5);
        assertThat(season("deadline: -5").notes()).isEmpty();
    }

    @Test
    void nothingAfterTheRoundsLastDataDateIsSeen() {
        hub.tasks(text -> text.replace("\"model_tasks\"", "\"last_data_date\": \"" + week(9) + "\", \"model_tasks\""));

        assertThat(deadline("")).isEqualTo(-8);
    }

    @ParameterizedTest
    @CsvSource({"-3, 11", "3, 11", "4, 12"})
    void aRoundThatIsMovedByUpToThreeDaysKeepsItsWeek(int moved, int week) throws IOException {
        LocalDate day = week(11).plusDays(moved);
        Files.delete(hub.submit("hub-baseline", 12, ""));
        Files.delete(hub.submit("lab-right", 12, ""));
        hub.tasks(text -> text.replace(week(11).toString(), day.toString()));
        hub.write("model-output/lab-right/" + day + "-lab-right.csv", MadeUpHub.HEADER);
        Season season = season("");

        assertThat(season.rounds().get(origin(season, 10) + week - 10).date()).isEqualTo(day);
    }

    @Test
    void noSingleTeamChoosesTheHorizons() {
        assertThat(horizons("")).containsExactly(0, 2);

        submitAll(
                "hub-baseline",
                text -> text + text.substring(text.indexOf('\n') + 1).replace("hosp,2,", "hosp,9,"));
        assertThat(horizons("")).as("one team adds a horizon").containsExactly(0, 2);
        submitAll(
                "lab-right",
                text -> text + text.substring(text.indexOf('\n') + 1).replace("hosp,2,", "hosp,9,"));
        assertThat(horizons("")).as("all add one that tasks.json does not list").containsExactly(0, 2);

        submitAll("hub-baseline", without("2"));
        submitAll("lab-other", text -> text);
        assertThat(horizons(""))
                .as("the baseline drops one that most teams forecast")
                .containsExactly(0, 2);
        submitAll("lab-other", without("2"));
        assertThat(horizons("")).as("most teams drop it").containsExactly(0, 1);
        hub.tasks(text -> text.replace("null, \"optional\": [-1, 0, 1, 2]", "[2], \"optional\": [-1, 0, 1]"));
        assertThat(horizons("")).as("but the hub requires it").containsExactly(0, 2);
    }

    @Test
    void anOptionalHorizonZeroCountsOnlyIfTheBaselineForecastsIt() {
        submitAll("hub-baseline", without("-1|0"));
        submitAll("lab-other", text -> text);

        assertThat(horizons("")).containsExactly(1, 2);
    }

    /** Two teams date horizon 0 a week before the round, and outvote a third. It had passed, so the study starts at 1. */
    @Test
    void mostTeamsDecideWhatDateAHorizonStandsFor() {
        for (int round = 10; round <= 13; round++) {
            String aWeekEarlier = MadeUpHub.rows(round - 1, 0)
                    .replaceAll("(?m)^" + week(round - 1), week(round).toString());
            hub.submit("lab-right", round, aWeekEarlier);
            hub.submit("lab-other", round, aWeekEarlier);
        }
        Season season = season("");

        assertThat(horizons("")).containsExactly(1, 2);
        assertThat(season.calendar().timeline().date(origin(season, 11) + 1)).isEqualTo(week(11));
    }

    @Test
    void withoutDatesARoundOnAnotherWeekdayFollowsTheWeekThatEndedBeforeIt() throws IOException {
        hub.editSubmissions(text -> text.replace("target_end_date,", "").replaceAll(",2024-\\d\\d-\\d\\d,", ","));
        hub.write(
                "target-data/time-series.csv",
                "date,location,observation\n2024-03-14,01,1\n2024-03-21,01,1\n2024-03-28,01,1\n");
        Season season = season("");

        assertThat(season.calendar().timeline().date(origin(season, 11) + 1)).isEqualTo(week(11).minusDays(2));
        assertThat(season.calendar().timeline().originDate(origin(season, 11))).isEqualTo(week(11));
        assertThat(season.notes()).anyMatch(note -> note.contains("ends on the thursday before"));
    }

    /** Moves the date of every submitted target. */
    private void moveTargets(int days) throws IOException {
        hub.editSubmissions(text -> Pattern.compile("(?<=,)2024-\\d\\d-\\d\\d")
                .matcher(text)
                .replaceAll(date -> LocalDate.parse(date.group()).plusDays(days).toString()));
    }

    @Test
    void theTeamsDatesMayPutHorizonZeroInTheWeekThatEndsAfterTheRound() throws IOException {
        moveTargets(5);
        hub.write(
                "target-data/time-series.csv",
                "date,location,observation\n2024-03-14,01,1\n2024-03-21,01,1\n2024-03-28,01,1\n");
        Season season = season("");

        assertThat(season.calendar().timeline().date(origin(season, 11) + 1)).isEqualTo(week(11).plusDays(5));
    }

    @Test
    void targetsOnAnotherWeekdayThanTheDataAreRefused() throws IOException {
        moveTargets(2);

        assertThatThrownBy(() -> season("")).hasMessageContaining("on a saturday, but the submissions' on a monday");
    }

    @Test
    void theTeamsDatesDecideNothingWhereTheHubDeclaresNoneAndItsRoundsEndAWeek() throws IOException {
        moveTargets(7);
        hub.tasks(text -> text.replaceAll("\"target_end_date\".*", ""));
        Season season = season("");

        assertThat(season.calendar().timeline().date(origin(season, 11) + 1)).isEqualTo(week(11));
    }

    @Test
    void deadlinesReachBackToTheFirstPeriodOfTheData() {
        Season season = season("");
        Timeline timeline = season.calendar().timeline();

        assertThat(timeline.deadline(origin(season, 10) - 9)).isEqualTo(week(1).minusDays(3));
        assertThat(timeline.deadline(origin(season, 10) - 10))
                .as("before the data")
                .isEqualTo(week(0));
        assertThat(season.notes()).noneMatch(note -> note.contains("no deadline"));
    }

    /** Rounds every other week for two years, the last of them in week 13. */
    @Test
    void theDefaultStudyIsAtMostAYear() {
        List<Integer> earlier = IntStream.iterate(-89, round -> round < 10, round -> round + 2)
                .boxed()
                .toList();
        String dates =
                earlier.stream().map(round -> "\"" + week(round) + "\", ").collect(Collectors.joining());
        hub.tasks(text -> text.replace("\"optional\": [\"2024", "\"optional\": [" + dates + "\"2024"));
        earlier.forEach(round -> hub.submit("hub-baseline", round, MadeUpHub.rows(round, 0)));
        Season season = season("");

        assertThat(season.rounds().firstEntry().getValue().date()).isEqualTo(week(13 - 52));
        assertThat(season.notes()).anyMatch(note -> note.contains("origins.from adds the 25 rounds from " + week(-89)));
        assertThat(season("origins: {from: " + week(-89) + "}").rounds()).hasSize(earlier.size() + 4);
    }

    @Test
    void aRequiredHorizonBeforeZeroIsNotScored() {
        hub.tasks(text -> text.replace("null, \"optional\": [-1, 0, 1, 2]", "[-1], \"optional\": [0, 1, 2]"));

        assertThat(horizons("")).containsExactly(0, 2);
    }

    @Test
    void whereNoTeamForecastsAheadEveryAllowedHorizonIsScored() throws IOException {
        hub.editSubmissions(without("0|1|2"));

        assertThat(horizons("")).containsExactly(0, 2);
    }
}
