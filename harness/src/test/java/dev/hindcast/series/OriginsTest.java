package dev.hindcast.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dates and deadlines of origins. Week w ends on epoch day 7 w, a Thursday. */
class OriginsTest {
    private static final Timeline WEEKS = Timeline.weeksEnding(DayOfWeek.THURSDAY);

    /** Origins come three days after their weeks, but that of week 11 on its last day and that of week 12 six days after. */
    private static final Timeline UNEVEN = WEEKS.with(new Timeline.Rounds(3, 1, Map.of(), Map.of(11, 0, 12, 6)));

    @Test
    void anOriginIsDatedByItsOwnShiftOrElseTheUsualOne() {
        assertThat(IntStream.rangeClosed(10, 13).map(UNEVEN::originDay)).containsExactly(73, 77, 90, 94);
        assertThat(UNEVEN.deadline(12)).isEqualTo(LocalDate.ofEpochDay(90));
    }

    @ParameterizedTest
    @CsvSource({"72, 9, 10", "73, 10, 10", "76, 10, 11", "77, 11, 11", "89, 11, 12", "90, 12, 12", "91, 12, 13"})
    void aDayLiesBetweenTwoOriginsOrOnOne(int day, int last, int next) {
        assertThat(UNEVEN.lastOriginBy(LocalDate.ofEpochDay(day))).isEqualTo(last);
        assertThat(UNEVEN.firstOriginFrom(LocalDate.ofEpochDay(day))).isEqualTo(next);
    }

    @Test
    void anOriginMayBeDatedBeforeItsPeriod() {
        Timeline early = WEEKS.with(new Timeline.Rounds(-10, 1, Map.of()));

        assertThat(early.lastOriginBy(LocalDate.ofEpochDay(60))).isEqualTo(10);
        assertThat(early.firstOriginSeeing(5, 60)).isEqualTo(10);
    }

    /** Horizon 0 is the week after the origin's if it is the first, and the second week after if -1 is. */
    @ParameterizedTest
    @CsvSource({"1, 99, 10", "0, 99, 10", "-1, 99, 11", "-2, 99, 12", "-1, 76, 10", "0, 69, 9"})
    void anOriginSeesNoWeekAfterItsDeadlineAndNoneFromHorizonZeroOn(int firstHorizon, int deadline, int lastSeen) {
        Timeline rounds = WEEKS.with(new Timeline.Rounds(0, firstHorizon, Map.of(10, deadline)));

        assertThat(rounds.lastSeenAt(10)).isEqualTo(lastSeen);
    }

    /** The origins 10, 11 and 12 are dated on the days 77, 84 and 91. The first is due three days early, the second late. */
    @ParameterizedTest
    @CsvSource({"10, 70, 10", "10, 74, 10", "10, 75, 11", "10, 90, 11", "10, 91, 12", "10, 92, 13", "12, 70, 12"})
    void aReleaseIsFirstSeenAtTheNextDeadline(int week, int released, int origin) {
        Timeline rounds = WEEKS.with(new Timeline.Rounds(7, 0, Map.of(10, 74, 11, 90)));

        assertThat(rounds.firstOriginSeeing(week, released)).isEqualTo(origin);
    }

    @Test
    void aDeadlineOnTheNextOriginsDateStillSeesThatDaysRelease() {
        assertThat(WEEKS.with(new Timeline.Rounds(0, 1, Map.of(10, 77))).firstOriginSeeing(9, 77))
                .isEqualTo(10);
    }

    @Test
    void aWeekIsNamedByItsLastDayAloneAndAMonthByAnyOfItsDays() {
        assertThat(IntStream.range(0, 99).filter(day -> WEEKS.isDated(10, day))).containsExactly(70);
        assertThat(IntStream.range(0, 99).filter(day -> Timeline.MONTHLY.isDated(1, day)))
                .as("February 1970")
                .hasSize(28)
                .startsWith(31);
    }

    /** Gaps of 2, 10 and 11 days are nearest to one, one and two weeks. */
    @Test
    void unevenlyDatedWeeksKeepTheirDatesAndTheirOrder() {
        Timeline weeks = Timeline.weeksDated(new int[] {70, 72, 82, 93, 100});

        assertThat(IntStream.rangeClosed(9, 16).map(weeks::epochDay)).containsExactly(63, 70, 72, 82, 89, 93, 100, 107);
        assertThat(IntStream.of(69, 71, 72, 81, 82, 92, 93).map(weeks::lastBy))
                .containsExactly(9, 10, 11, 11, 12, 13, 14);
    }
}
